package org.madinlp.treebank.format;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.BadInputException;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;

/** Streams the sentences of a treebank uninterpreted. The first word line tells the format. */
public final class RawSentenceReader implements AutoCloseable {
  /** Stops a file without blank lines, or one that is no treebank, from filling the heap. */
  private static final int MAX_LINES = 1_000_000;

  private static final int KLUE_COLUMNS = 6;
  private static final int CONLLU_COLUMNS = 10;
  private static final int MAX_DIGITS = 9;
  private static final int MAX_QUOTED = 30;
  private static final Pattern RANGE_OR_EMPTY_NODE = Pattern.compile("\\d{1,9}[-.]\\d{1,9}");

  private final String name;
  private final LineReader lines;
  private final List<String> trailingComments = new ArrayList<>();
  private int columnCount;

  private RawSentenceReader(String name, LineReader lines) {
    this.name = name;
    this.lines = lines;
  }

  /** Opens a treebank; without a charset, the encoding is detected. */
  public static RawSentenceReader open(Source source, @Nullable Charset charset) {
    return new RawSentenceReader(source.name(), LineReader.open(source, charset));
  }

  /** All sentences of a treebank. */
  public static List<RawSentence> readAll(Source source, @Nullable Charset charset) {
    try (RawSentenceReader reader = open(source, charset)) {
      List<RawSentence> blocks = new ArrayList<>();
      for (RawSentence block; (block = reader.read()) != null; ) {
        blocks.add(block);
      }
      return blocks;
    }
  }

  /**
   * The next sentence, or null at the end.
   *
   * @throws BadInputException if a line is malformed
   */
  public @Nullable RawSentence read() {
    List<WordLine> rows = new ArrayList<>();
    List<RawSentence.Aside> asides = new ArrayList<>();
    for (String raw; (raw = lines.readLine()) != null; ) {
      String line = SpreadsheetQuotes.undo(raw);
      if (line.isBlank()) {
        if (!rows.isEmpty()) {
          break;
        }
      } else if (rows.size() + asides.size() == MAX_LINES) {
        throw lines.error("a sentence has more than " + MAX_LINES + " lines");
      } else if (line.startsWith("#")) {
        asides.add(new RawSentence.Aside(rows.size(), line));
      } else {
        List<String> columns = columns(line);
        if (columnCount == CONLLU_COLUMNS && isRangeOrEmptyNode(columns.get(0))) {
          asides.add(new RawSentence.Aside(rows.size(), line));
        } else {
          rows.add(row(columns, rows.size() + 1));
        }
      }
    }
    if (rows.isEmpty()) {
      keepTrailingComments(asides);
      return null;
    }
    requireHeadsInside(rows);
    return new RawSentence(
        columnCount == KLUE_COLUMNS ? TreebankFormat.KLUE : TreebankFormat.CONLLU, rows, asides);
  }

  /** The comments after the last sentence, once {@link #read()} has returned null. */
  public List<String> trailingComments() {
    return Collections.unmodifiableList(trailingComments);
  }

  @Override
  public void close() {
    lines.close();
  }

  private void keepTrailingComments(List<RawSentence.Aside> asides) {
    for (RawSentence.Aside aside : asides) {
      if (!aside.isComment()) {
        throw lines.error("the file ends in a sentence that has no word");
      }
      trailingComments.add(aside.line());
    }
  }

  private List<String> columns(String line) {
    List<String> columns = WordLine.split(line, '\t');
    // Spreadsheets and editors leave tabs and spaces at the end of a line.
    int wanted = columnCount == 0 ? CONLLU_COLUMNS : columnCount;
    while (columns.size() > wanted && columns.get(columns.size() - 1).isBlank()) {
      columns.remove(columns.size() - 1);
    }
    int count = columns.size();
    if (columnCount == 0 && count < CONLLU_COLUMNS) {
      while (count > KLUE_COLUMNS && columns.get(count - 1).isBlank()) {
        count--;
      }
    }
    if (columnCount == 0 && (count == KLUE_COLUMNS || count == CONLLU_COLUMNS)) {
      columnCount = count;
    }
    if (count != columnCount) {
      String expected = columnCount == 0 ? "6 (KLUE-DP) or 10 (CoNLL-U)" : "" + columnCount;
      throw lines.error("expected " + expected + " columns between tabs, found " + count);
    }
    return columns;
  }

  private static boolean isRangeOrEmptyNode(String id) {
    return number(id) < 0 && RANGE_OR_EMPTY_NODE.matcher(id).matches();
  }

  private WordLine row(List<String> columns, int expectedId) {
    if (number(columns.get(0).strip()) != expectedId) {
      throw lines.error("expected word number " + expectedId + ", found " + quote(columns.get(0)));
    }
    String form = columns.get(1).strip();
    if (form.isEmpty()) {
      throw lines.error("the word has no form");
    }
    List<String> c = columns.stream().map(v -> v.isBlank() ? WordLine.BLANK : v.strip()).toList();
    String none = WordLine.BLANK;
    long line = lines.lineNumber();
    return columnCount == KLUE_COLUMNS
        ? new WordLine(
            form, c.get(2), none, c.get(3), none, head(c.get(4)), c.get(5), none, none, line)
        : new WordLine(
            form,
            c.get(2),
            c.get(3),
            c.get(4),
            c.get(5),
            head(c.get(6)),
            c.get(7),
            c.get(8),
            c.get(9),
            line);
  }

  private int head(String column) {
    if (column.equals(WordLine.BLANK)) {
      return WordLine.NO_HEAD;
    }
    int head = number(column);
    if (head < 0) {
      throw lines.error("the head is not a word number: " + quote(column));
    }
    return head;
  }

  private void requireHeadsInside(List<WordLine> rows) {
    for (WordLine row : rows) {
      if (row.head() > rows.size()) {
        throw new BadInputException(
            name,
            row.line(),
            "head " + row.head() + " is outside the sentence, which ends at word " + rows.size());
      }
    }
  }

  /** The value of a few ASCII digits, or -1. */
  private static int number(String text) {
    boolean digits = text.chars().allMatch(c -> c >= '0' && c <= '9');
    return digits && !text.isEmpty() && text.length() <= MAX_DIGITS ? Integer.parseInt(text) : -1;
  }

  /** A value of the file, cut to fit in a message. */
  public static String quote(String value) {
    return "'" + (value.length() > MAX_QUOTED ? value.substring(0, MAX_QUOTED) + "…" : value) + "'";
  }
}
