package org.madinlp.text.table;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.LineReader;

/**
 * Streams the rows of CSV or TSV. Commons CSV gets the lines of one row at a time, so that a stray
 * quote costs only its own line, and not all those that it would swallow. Not thread-safe.
 */
public final class DelimitedRows implements RowSource {
  /** Of two that fit alike, the earlier is less likely to be punctuation. */
  private static final String DELIMITERS = "\t;,|";

  /** Stands for the delimiter of a table with one column. No text has this non-character. */
  private static final char NONE = '\uFFFF';

  /** Excel takes such a first line for the name of the delimiter. */
  private static final Pattern HINT = Pattern.compile("sep=[\t;,|]");

  private record Line(long number, String text) {}

  private final Supplier<@Nullable Line> source;
  private final Deque<Line> pending;
  private final char delimiter;
  private final CSVFormat format;

  /** A quote was followed up to this line and never closed, so none before it closes. */
  private long searchedUpTo;

  private DelimitedRows(List<Line> first, Supplier<@Nullable Line> rest, char delimiter) {
    this.pending = new ArrayDeque<>(first);
    this.source = rest;
    this.delimiter = delimiter;
    this.format = CSVFormat.RFC4180.builder().setDelimiter(delimiter).get();
  }

  /** Rows of cells between tabs. No line is read before its row is asked for. */
  public static DelimitedRows tabs(LineReader lines) {
    return new DelimitedRows(List.of(), () -> read(lines), '\t');
  }

  /** Rows of cells between the delimiter that best divides the first lines. */
  public static DelimitedRows detect(LineReader lines) {
    return detect(lines, /* prefersTabs= */ false);
  }

  /** The same, for a file that may be known to have tabs if it has any. */
  static DelimitedRows detect(LineReader lines, boolean prefersTabs) {
    List<Line> sample = new ArrayList<>();
    int length = 0;
    for (Line line;
        sample.size() < SAMPLE_SIZE && length < SAMPLE_LENGTH && (line = read(lines)) != null; ) {
      sample.add(line);
      length += line.text().length();
    }
    boolean hasHint = !sample.isEmpty() && HINT.matcher(sample.get(0).text()).matches();
    boolean hasTabs = prefersTabs && sample.stream().anyMatch(line -> line.text().contains("\t"));
    char delimiter =
        hasHint ? sample.remove(0).text().charAt(4) : hasTabs ? '\t' : delimiterOf(sample);
    return new DelimitedRows(sample, () -> read(lines), delimiter);
  }

  @Override
  public @Nullable RawRow next() {
    Line first = nextLine();
    if (first == null) {
      return null;
    }
    if (first.text().indexOf('"') < 0) {
      return split(first);
    }
    RowText row = new RowText(first);
    List<String> cells = parse(row, first.text());
    if (cells != null && !(row.lines.size() > 1 && swallowsRows(cells))) {
      return RawRow.of(first.number(), cells);
    }
    for (int i = row.lines.size() - 1; i > 0; i--) {
      pending.addFirst(row.lines.get(i));
    }
    // Most programs that write tabs escape nothing, and their quotes are text.
    return delimiter == '\t' || delimiter == NONE
        ? split(first)
        : RawRow.bad(first.number(), "a quoted cell is not closed, or text follows its quote");
  }

  private static char delimiterOf(List<Line> sample) {
    char best = NONE;
    long mostAlike = 0;
    for (int i = 0; i < DELIMITERS.length(); i++) {
      char candidate = DELIMITERS.charAt(i);
      DelimitedRows rows = new DelimitedRows(sample, () -> null, candidate);
      List<Integer> widths = new ArrayList<>();
      int undivided = 0;
      for (RawRow row; (row = rows.next()) != null; ) {
        if (row.cells().size() > 1) {
          widths.add(row.cells().size());
        } else if (!row.isEmpty()) {
          // Titles come before the first divided row, and count for little.
          undivided += widths.isEmpty() ? 1 : 4;
        }
      }
      if (4 * widths.size() > undivided) {
        long alike =
            Collections.max(widths.stream().collect(groupingBy(w -> w, counting())).values());
        best = alike > mostAlike ? candidate : best;
        mostAlike = Math.max(alike, mostAlike);
      }
    }
    return best;
  }

  private @Nullable List<String> parse(RowText row, String firstLine) {
    boolean isPadded = delimiter != '\t' && firstLine.contains(delimiter + " \"");
    CSVFormat padded = isPadded ? format.builder().setIgnoreSurroundingSpaces(true).get() : format;
    try (CSVParser parser = padded.parse(row)) {
      return parser.iterator().next().toList();
    } catch (IOException | UncheckedIOException e) {
      return null;
    }
  }

  /** Two stray quotes some rows apart look like one cell, but no real cell holds lines and tabs. */
  private boolean swallowsRows(List<String> cells) {
    return delimiter == '\t' && cells.stream().anyMatch(c -> c.contains("\n") && c.contains("\t"));
  }

  private RawRow split(Line line) {
    List<String> cells = new ArrayList<>();
    int begin = 0;
    for (int end; (end = line.text().indexOf(delimiter, begin)) >= 0; begin = end + 1) {
      cells.add(line.text().substring(begin, end));
    }
    cells.add(line.text().substring(begin));
    return RawRow.of(line.number(), cells);
  }

  private @Nullable Line nextLine() {
    return pending.isEmpty() ? source.get() : pending.remove();
  }

  private static @Nullable Line read(LineReader lines) {
    String text = lines.readLine();
    return text == null ? null : new Line(lines.lineNumber(), text);
  }

  /** The text of a row. It takes another line only when the parser is still inside quotes. */
  private final class RowText extends Reader {
    final List<Line> lines = new ArrayList<>();
    private String current = "";
    private int position;
    private int total;

    RowText(Line first) {
      add(first);
    }

    @Override
    public int read(char[] target, int offset, int length) {
      if (position == current.length() && !addNext()) {
        return -1;
      }
      int count = Math.min(length, current.length() - position);
      current.getChars(position, position + count, target, offset);
      position += count;
      return count;
    }

    @Override
    public void close() {}

    private boolean addNext() {
      long last = lines.get(lines.size() - 1).number();
      Line next = last <= searchedUpTo || total > LineReader.MAX_LINE_LENGTH ? null : nextLine();
      if (next == null) {
        searchedUpTo = Math.max(searchedUpTo, last);
        return false;
      }
      add(next);
      return true;
    }

    private void add(Line line) {
      lines.add(line);
      current = line.text() + "\n";
      position = 0;
      total += current.length();
    }
  }
}
