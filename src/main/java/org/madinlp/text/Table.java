package org.madinlp.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reads a rule file. Cells are separated by one or more tabs and trimmed. Blank lines and lines
 * that start with {@code #} are skipped, and a later cell that starts with {@code "# "} begins a
 * comment.
 */
@Internal
public final class Table {
  /** A line of a table, which knows where it came from. */
  public record Row(String file, long line, List<String> cells) {
    public Row {
      cells = List.copyOf(cells);
    }

    public int size() {
      return cells.size();
    }

    /** The cell in a column, counted from 0; the file is refused if the row is too short. */
    public String get(int column) {
      if (column >= cells.size()) {
        throw error("expected " + (column + 1) + " tab-separated columns, found " + cells.size());
      }
      return cells.get(column);
    }

    /** The space-separated items of a cell. */
    public List<String> words(int column) {
      return List.of(get(column).split(" +", -1));
    }

    /** An error on this row, for the caller to throw. */
    public BadInputException error(String cause) {
      return new BadInputException(file, line, cause);
    }
  }

  private Table() {}

  /** The rows of a resource, by its path under {@code org/madinlp}. */
  public static List<Row> shipped(String path) {
    return read(Source.shipped(path));
  }

  public static List<Row> read(Source source) {
    List<Row> rows = new ArrayList<>();
    try (LineReader lines = LineReader.open(source, null)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        List<String> cells = cellsOf(line);
        if (!cells.isEmpty() && !line.startsWith("#")) {
          rows.add(new Row(source.name(), lines.lineNumber(), cells));
        }
      }
    }
    return List.copyOf(rows);
  }

  private static List<String> cellsOf(String line) {
    return Arrays.stream(line.split("\t", -1))
        .map(String::strip)
        .filter(cell -> !cell.isEmpty())
        .takeWhile(cell -> !cell.startsWith("# "))
        .toList();
  }
}
