package org.madinlp.format.writer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.Terminal;
import org.madinlp.treebank.format.PlainText;

/**
 * The format {@code tree}: a row for each token, so that no sentence wraps. The tree grows from the
 * left, and each head has one vertical line from which its dependents branch.
 */
public final class TerminalTreeWriter implements SentenceWriter {
  /** Deeper words get no branch; the number of their head still tells it. */
  private static final int MAX_DEPTH = 40;

  /** A wider cell shifts only its own row. */
  private static final int MAX_COLUMN_WIDTH = 30;

  private static final int UP = 1;
  private static final int DOWN = 2;
  private static final int LEFT = 4;
  private static final int RIGHT = 8;

  /** The character for each set of the four directions. */
  private static final String LINES = " │││─┘┐┤─└┌├─┴┬┼";

  @Override
  public String begin(Heading document) {
    return document.isAlone() ? "" : "==> " + Terminal.printable(document.name()) + " <==\n";
  }

  @Override
  public void append(OutputBuffer out, Sentence sentence, Heading document, long number) {
    List<Token> tokens = sentence.tokens();
    DependencyTree tree = sentence.dependencies().orElse(null);
    List<IntFunction<String>> columns = new ArrayList<>();
    int digits = Integer.toString(tokens.size()).length();
    columns.add(word -> padded(word, digits) + " " + PlainText.of(tokens.get(word - 1)));
    if (tree != null) {
      columns.add(word -> tree.relation(word) + "(" + tree.head(word) + ")");
    }
    columns.add(word -> morphemes(tokens.get(word - 1)));
    int[] widths = columns.stream().mapToInt(column -> width(column, tokens.size())).toArray();
    byte[][] branches = tree == null ? new byte[tokens.size() + 1][0] : branches(tree);

    out.text().append(Terminal.printable(PlainText.of(sentence))).append('\n');
    for (int word = 1; word <= tokens.size(); word++) {
      StringBuilder row = out.text();
      for (byte directions : branches[word]) {
        row.append(LINES.charAt(directions));
      }
      int padding = 1;
      for (int column = 0; column < widths.length; column++) {
        String cell = Terminal.printable(columns.get(column).apply(word));
        row.append(cell.isEmpty() ? "" : " ".repeat(padding)).append(cell);
        padding = 2 + Math.max(widths[column] - Terminal.width(cell), 0);
      }
      row.append('\n');
    }
    out.text().append('\n');
  }

  /** For each word and each cell left of it, the directions in which lines leave the cell. */
  private static byte[][] branches(DependencyTree tree) {
    int[] depths = IntStream.rangeClosed(1, tree.size()).map(word -> depth(tree, word)).toArray();
    int width = 2 * Math.min(Arrays.stream(depths).max().orElse(0), MAX_DEPTH) + 1;
    byte[][] cells = new byte[tree.size() + 1][width];
    for (int word = 1; word <= tree.size(); word++) {
      int depth = depths[word - 1];
      if (depth <= MAX_DEPTH) {
        for (int cell = 2 * depth; cell < width; cell++) {
          cells[word][cell] |= LEFT | RIGHT;
        }
        if (depth > 0) {
          join(cells, 2 * depth - 1, word, tree.head(word));
        }
      }
    }
    return cells;
  }

  /** Draws from a word toward its head, as far as the line that a sibling has drawn. */
  private static void join(byte[][] cells, int column, int word, int head) {
    int step = word < head ? 1 : -1;
    int forward = word < head ? DOWN : UP;
    int backward = word < head ? UP : DOWN;
    cells[word][column] |= RIGHT;
    for (int row = word; row != head && (cells[row][column] & forward) == 0; row += step) {
      cells[row][column] |= (byte) forward;
      cells[row + step][column] |= (byte) backward;
    }
  }

  /** The number of arcs up to the root, counted no further than one past the deepest drawn. */
  private static int depth(DependencyTree tree, int word) {
    int depth = 0;
    for (int head = tree.head(word); head != 0 && depth <= MAX_DEPTH; head = tree.head(head)) {
      depth++;
    }
    return depth;
  }

  private static int width(IntFunction<String> column, int words) {
    return IntStream.rangeClosed(1, words)
        .map(word -> Terminal.width(Terminal.printable(column.apply(word))))
        .filter(width -> width <= MAX_COLUMN_WIDTH)
        .max()
        .orElse(0);
  }

  private static String padded(int number, int digits) {
    return " ".repeat(digits - Integer.toString(number).length()) + number;
  }

  private static String morphemes(Token token) {
    return token.refined().stream().map(Morpheme::toString).collect(Collectors.joining(" "));
  }
}
