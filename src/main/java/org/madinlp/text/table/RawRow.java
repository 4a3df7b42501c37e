package org.madinlp.text.table;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row as its file has it, be it a title, the header or data.
 *
 * @param line where it starts, from 1
 * @param absent the columns, from 0, whose keys a line of JSON lacks
 * @param fault why it cannot be read, in which case it has no cells
 */
public record RawRow(long line, List<String> cells, BitSet absent, @Nullable String fault) {
  static RawRow of(long line, List<String> cells) {
    return new RawRow(line, cells, new BitSet(0), null);
  }

  static RawRow bad(long line, String fault) {
    return new RawRow(line, List.of(), new BitSet(0), fault);
  }

  /** Whether it is sound and has only blank cells. */
  public boolean isEmpty() {
    return fault == null && filled() == 0;
  }

  /** The cell of a column, counted from 0; empty if the row is too short. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  long lastLine() {
    return line + cells.stream().flatMapToInt(String::chars).filter(c -> c == '\n').count();
  }

  boolean lacks(int column) {
    return column >= cells.size() || absent.get(column);
  }

  int filled() {
    return (int) cells.stream().filter(cell -> !cell.isBlank()).count();
  }
}
