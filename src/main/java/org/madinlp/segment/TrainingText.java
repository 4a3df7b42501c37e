package org.madinlp.segment;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.madinlp.segment.layout.Layout;
import org.madinlp.text.Hangul;

/**
 * A paragraph made of known sentences, written down in one of the ways that people write: with or
 * without stops, run together, hard-wrapped or one item a line.
 */
final class TrainingText {
  private static final List<String> SOFT_ENDS =
      List.of("..", "...", "…", "~", "~~", "^^", " ^^", "ㅋㅋ", " ㅎㅎ", "ㅠㅠ", "♥", " 😊", "~^^");

  /** How often a writer leaves a stop out; one is drawn for each paragraph. */
  private static final double[] OMISSION_RATES = {0, 0, 0.3, 0.6, 1, 1};

  private enum Form {
    RUNNING,
    WRAPPED,
    /** Broken by hand at any length. */
    RAGGED,
    ITEM_A_LINE
  }

  private final Random random;
  private final StringBuilder text = new StringBuilder();
  private final BitSet starts = new BitSet();
  private final Form form;
  private final int width;
  private final boolean wrapsInsideWords;
  private int column;

  /** Writes the sentences down, with some headings if the form has lines. */
  TrainingText(List<String> sentences, List<String> headings, Random random) {
    this.random = random;
    form = drawForm();
    width = 20 + random.nextInt(80);
    wrapsInsideWords = form == Form.WRAPPED && chance(0.15);
    double omissionRate = OMISSION_RATES[random.nextInt(OMISSION_RATES.length)];
    double headingRate = form == Form.RUNNING || headings.isEmpty() ? 0 : 0.5;
    for (String sentence : sentences) {
      while (chance(headingRate)) {
        addHeading(headings.get(random.nextInt(headings.size())));
      }
      headingRate = form == Form.ITEM_A_LINE ? headingRate : Math.min(headingRate, 0.05);
      boolean omitsStop = chance(form == Form.WRAPPED ? omissionRate / 4 : omissionRate);
      addSentence(omitsStop ? withoutStop(sentence) : sentence);
    }
  }

  String text() {
    return text.toString();
  }

  boolean startsSentence(int index) {
    return starts.get(index);
  }

  private Form drawForm() {
    double draw = random.nextDouble();
    if (draw < 0.6) {
      return Form.RUNNING;
    }
    return draw < 0.8 ? Form.WRAPPED : draw < 0.83 ? Form.RAGGED : Form.ITEM_A_LINE;
  }

  private void addHeading(String heading) {
    endLine();
    starts.set(text.length());
    append(stripStop(heading));
    endLine();
  }

  private void addSentence(String sentence) {
    if (form == Form.ITEM_A_LINE || (form != Form.RUNNING && chance(0.2))) {
      endLine();
    }
    String[] words = sentence.split(" +", -1);
    for (int i = 0; i < words.length; i++) {
      String word = disguise(words[i], i == words.length - 1);
      if (column > 0 && !(followsMark() && chance(i == 0 ? 0.08 : 0.01))) {
        separate(word);
      }
      if (i == 0) {
        starts.set(text.length());
      }
      append(word);
    }
  }

  /** Adds marks that end no sentence: a stop typed for a list dot, or a pause in mid-sentence. */
  private String disguise(String word, boolean isLast) {
    if (word.indexOf('·') > 0 && chance(0.5)) {
      return word.replace('·', '.');
    }
    boolean isBare = !word.isEmpty() && Hangul.isSyllable(word.charAt(word.length() - 1));
    return !isLast && isBare && chance(0.003) ? word + softEnd() : word;
  }

  private boolean followsMark() {
    return ".?!~…^".indexOf(text.charAt(text.length() - 1)) >= 0;
  }

  private void separate(String word) {
    boolean overflows = column + 1 + Layout.width(word, 0, word.length()) > width;
    boolean breaks =
        form == Form.WRAPPED ? overflows && !wrapsInsideWords : form == Form.RAGGED && chance(0.25);
    if (breaks || (wrapsInsideWords && column >= width)) {
      endLine();
    } else {
      text.append(' ');
      column++;
    }
  }

  private void append(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (wrapsInsideWords && i > 0 && column >= width && Hangul.isSyllable(word.charAt(i))) {
        endLine();
      }
      text.append(word.charAt(i));
      column += Layout.width(word, i, i + 1);
    }
  }

  private void endLine() {
    if (column > 0) {
      text.append('\n');
      column = 0;
    }
  }

  private String withoutStop(String sentence) {
    String bare = stripStop(sentence);
    return bare.length() < sentence.length() && chance(0.12) ? bare + softEnd() : bare;
  }

  /** Takes off a stop, question or exclamation mark, but not an ellipsis. */
  private static String stripStop(String sentence) {
    int end = sentence.length();
    while (end > 1 && ".?! ".indexOf(sentence.charAt(end - 1)) >= 0) {
      end--;
    }
    return sentence.startsWith("..", end) ? sentence : sentence.substring(0, end);
  }

  private String softEnd() {
    return SOFT_ENDS.get(random.nextInt(SOFT_ENDS.size()));
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
