package org.madinlp.treebank;

import java.util.List;
import java.util.Optional;
import org.madinlp.treebank.format.RawSentence;
import org.madinlp.treebank.format.Spacing;
import org.madinlp.treebank.format.TreebankFormat;
import org.madinlp.treebank.format.WordLine;

/** The text of a treebank sentence, and where each word starts in it. */
final class SentenceText {
  private final String text;
  private final int[] begins;

  private SentenceText(String text, int[] begins) {
    this.text = text;
    this.begins = begins;
  }

  /** The sentence's own text if it holds just the words; otherwise the words with their spaces. */
  static SentenceText of(RawSentence block) {
    if (block.format() == TreebankFormat.KLUE) {
      return join(block.rows(), new boolean[block.rows().size()]);
    }
    return block
        .comment("text")
        .flatMap(text -> find(block.rows(), text))
        .orElseGet(() -> join(block.rows(), Spacing.touchesNext(block)));
  }

  String text() {
    return text;
  }

  int begin(int row) {
    return begins[row];
  }

  private static Optional<SentenceText> find(List<WordLine> rows, String text) {
    int[] begins = new int[rows.size()];
    int position = 0;
    for (int i = 0; i < rows.size(); i++) {
      String form = rows.get(i).form();
      int previousEnd = position;
      while (position < text.length()
          && !text.startsWith(form, position)
          && isGap(text.charAt(position))) {
        position++;
      }
      boolean contradicted = i > 0 && position > previousEnd && !rows.get(i - 1).spaceAfter();
      if (contradicted || !text.startsWith(form, position)) {
        return Optional.empty();
      }
      begins[i] = position;
      position += form.length();
    }
    return position == text.length()
        ? Optional.of(new SentenceText(text, begins))
        : Optional.empty();
  }

  private static boolean isGap(char c) {
    return Character.isSpaceChar(c)
        || Character.isISOControl(c)
        || Character.getType(c) == Character.FORMAT;
  }

  private static SentenceText join(List<WordLine> rows, boolean[] touchesNext) {
    StringBuilder text = new StringBuilder();
    int[] begins = new int[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      if (i > 0 && !touchesNext[i - 1]) {
        text.append(' ');
      }
      begins[i] = text.length();
      text.append(rows.get(i).form());
    }
    return new SentenceText(text.toString(), begins);
  }
}
