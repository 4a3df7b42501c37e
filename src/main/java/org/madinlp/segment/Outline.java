package org.madinlp.segment;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.madinlp.runtime.OutOfLine;
import org.madinlp.sentence.Token;
import org.madinlp.text.Hangul;

/**
 * What the marks of one sentence show of its structure: which of them pair, and where the headings
 * that open it end. Tokens count from 0, and need not be the tokenizer's own.
 */
public final class Outline {
  /** The partner of a token that has none. */
  public static final int NONE = Enclosures.NONE;

  private static final Pattern DIVISION = Pattern.compile("제\\d+(\\p{IsHangul})(?:의\\d+)?");

  private final int[] partners;
  private final boolean[] opensAside;
  private final boolean[] endsHeading;

  private Outline(int size) {
    partners = new int[size];
    Arrays.fill(partners, NONE);
    opensAside = new boolean[size];
    endsHeading = new boolean[size];
  }

  /** The outline of tokens in the order of their text. */
  public static Outline of(List<Token> tokens) {
    Outline outline = new Outline(tokens.size());
    if (!isPlain(tokens)) {
      outline.read(tokens);
    }
    return outline;
  }

  /** The mark that closes or opens the pair of which this token is one, or {@link #NONE}. */
  public int partner(int token) {
    return partners[token];
  }

  /** Whether a token opens a pair of brackets, and not a quotation or a title. */
  public boolean opensAside(int token) {
    return opensAside[token];
  }

  /** Whether a token is the last of a heading. The first starts the sentence, and others follow. */
  public boolean endsHeading(int token) {
    return endsHeading[token];
  }

  /** Most sentences have no mark but commas and their last, and need not be read again. */
  private static boolean isPlain(List<Token> tokens) {
    for (int i = 0; i + 1 < tokens.size(); i++) {
      char first = tokens.get(i).text().charAt(0);
      if (!Hangul.isSyllable(first) && first != ',' && (i == 0 || !Marks.isLatinOrDigit(first))) {
        return false;
      }
    }
    return true;
  }

  private void read(List<Token> tokens) {
    StringBuilder text = new StringBuilder();
    int[] begins = new int[tokens.size()];
    int[] ends = new int[tokens.size()];
    for (int i = 0; i < tokens.size(); i++) {
      text.append(i > 0 && tokens.get(i).begin() > tokens.get(i - 1).end() ? " " : "");
      begins[i] = text.length();
      ends[i] = text.append(tokens.get(i).text()).length();
    }
    Passage passage = OutOfLine.call(() -> Tokenizer.tokenize(text.toString()));
    Enclosures enclosures = OutOfLine.call(() -> new Enclosures(passage));
    for (int mark = 0; mark < passage.size(); mark++) {
      int partner = enclosures.partner(mark);
      if (partner > mark) {
        int opener = sameToken(passage, mark, begins, ends);
        int closer = sameToken(passage, partner, begins, ends);
        if (opener != NONE && closer != NONE) {
          partners[opener] = closer;
          partners[closer] = opener;
          opensAside[opener] = passage.kind(mark) == TokenKind.ASIDE;
        }
      }
    }
    for (int start = 0, end; ; start = end) {
      int from = start;
      end = OutOfLine.call(() -> headingEnd(passage, enclosures, from));
      if (end <= start) {
        break;
      }
      int last = Arrays.binarySearch(ends, passage.originalEnd(end - 1));
      if (last < 0 || last == tokens.size() - 1) {
        break;
      }
      endsHeading[last] = true;
    }
  }

  private static int sameToken(Passage passage, int token, int[] begins, int[] ends) {
    int found = Arrays.binarySearch(begins, passage.originalBegin(token));
    return found >= 0 && ends[found] <= passage.originalEnd(token) ? found : NONE;
  }

  /** The token after ①, 가., [속보], 제5조(목적) or 주의: that starts at a token; else that one. */
  private static int headingEnd(Passage passage, Enclosures enclosures, int start) {
    if (start >= passage.size()) {
      return start;
    }
    int end = ListMarkers.end(passage, start);
    if (end == start && ListMarkers.isLabel(passage, start)) {
      end = passage.is(start + 1, ':') ? start + 2 : start + 3;
    } else if (end == start) {
      int bracket = isDivision(passage, start) ? start + 1 : start;
      boolean isTitle =
          passage.kind(bracket) == TokenKind.ASIDE
              && enclosures.partner(bracket) > bracket
              && !passage.is(bracket + 1, WordClass.COMPANY);
      end = isTitle ? enclosures.partner(bracket) + 1 : start;
    }
    // A bullet may touch its text, but a hyphen that does is a word's: --force.
    boolean isBullet = passage.kind(start) == TokenKind.BULLET && passage.first(start) >= 0x80;
    boolean runsOn =
        (passage.isGlued(end) && !isBullet)
            || passage.is(end, WordClass.BOUND)
            || passage.is(end, WordClass.REFERENCE);
    return runsOn ? start : end;
  }

  private static boolean isDivision(Passage passage, int token) {
    Matcher matcher =
        DIVISION.matcher(passage.text()).region(passage.begin(token), passage.end(token));
    return matcher.matches()
        && WordClass.DIVISION.has(passage.text(), matcher.start(1), matcher.end(1));
  }
}
