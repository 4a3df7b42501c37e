package org.madinlp.treebank.format;

import java.util.List;
import org.madinlp.sentence.Morpheme;

/** Appends values to a line of a treebank. */
final class Cells {
  private Cells() {}

  /**
   * Appends text with a space for each character that some reader takes for a column or line end.
   */
  static StringBuilder append(StringBuilder out, String text) {
    int begin = out.length();
    out.append(text);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '\u0085' || c == '\u2028' || c == '\u2029') {
        out.setCharAt(begin + i, ' ');
      }
    }
    return out;
  }

  static void appendTags(StringBuilder out, List<Morpheme> morphemes) {
    for (int i = 0; i < morphemes.size(); i++) {
      if (i > 0) {
        out.append('+');
      }
      out.append(morphemes.get(i).tag().name());
    }
  }
}
