package org.madinlp.treebank.format;

import java.util.List;
import java.util.regex.Pattern;

/** Tells which words of a CoNLL-U sentence have no space between them. */
public final class Spacing {
  private static final String OPENING = "([{<‘“「『《〈";
  private static final String CLOSING = ")]}>’”」』》〉.,!?:;…%";
  private static final String STRAIGHT_QUOTES = "\"'`";

  /** The first tag of a word that cannot start an eojeol: a particle, ending, suffix or copula. */
  private static final Pattern BOUND =
      Pattern.compile("(?:j\\w+|e[a-z]+|xs\\w|su|JK\\w|J[XC]|E[PFC]|ET[NM]|XS\\w|VCP)(?:\\+.*)?");

  private Spacing() {}

  /**
   * By {@code SpaceAfter=No}; by Korean spelling where the sentence has neither that nor a text.
   */
  public static boolean[] touchesNext(RawSentence block) {
    List<WordLine> rows = block.rows();
    boolean[] touches = new boolean[rows.size()];
    boolean stated = block.comment("text").isPresent();
    for (int i = 0; i < rows.size(); i++) {
      touches[i] = !rows.get(i).spaceAfter();
      stated |= touches[i];
    }
    for (RawSentence.Aside aside : block.asides()) {
      if (!aside.isComment()) {
        joinRange(aside, rows, touches);
      }
    }
    if (!stated) {
      restore(rows, touches);
    }
    return touches;
  }

  /** The words of a range touch if they spell it (do + n't), and not otherwise (de + el). */
  private static void joinRange(RawSentence.Aside aside, List<WordLine> rows, boolean[] touches) {
    List<String> columns = WordLine.split(aside.line(), '\t');
    String id = columns.get(0);
    int dash = id.indexOf('-');
    int last = dash < 0 ? 0 : Integer.parseInt(id.substring(dash + 1));
    if (last <= aside.position() || last > rows.size()) {
      return;
    }
    int spelled = 0;
    for (int i = aside.position();
        i < last && columns.get(1).startsWith(rows.get(i).form(), spelled);
        i++) {
      spelled += rows.get(i).form().length();
      if (i > aside.position()) {
        touches[i - 1] = true;
      }
    }
    touches[last - 1] |= aside.line().contains("SpaceAfter=No");
  }

  private static void restore(List<WordLine> rows, boolean[] touches) {
    boolean inQuote = false;
    for (int i = 0; i < rows.size(); i++) {
      WordLine row = rows.get(i);
      boolean opens = isOneOf(row, OPENING);
      boolean closes = isOneOf(row, CLOSING);
      if (isOneOf(row, STRAIGHT_QUOTES)) {
        opens = row.xpos().equals("sl") || (!row.xpos().equals("sr") && !inQuote);
        closes = !opens;
        inQuote = opens;
      }
      touches[i] |= opens;
      if (i > 0) {
        touches[i - 1] |= closes || row.form().equals("(") || BOUND.matcher(row.xpos()).matches();
      }
    }
  }

  private static boolean isOneOf(WordLine row, String marks) {
    return row.form().chars().allMatch(c -> marks.indexOf(c) >= 0);
  }
}
