package org.madinlp.text.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.BadInputException;
import org.madinlp.text.LineReader;
import org.madinlp.text.TextReader;

/**
 * Streams a table's rows of data, each with the cell that is to be analysed. Titles, headers and
 * empty rows are passed over, and a bad row comes with its fault. Not thread-safe.
 */
public final class TableReader {
  private static final String UNDECODABLE = "\uFFFD";

  private final String file;
  private final RowSource source;
  private final Consumer<String> warnings;
  private final Deque<RawRow> ahead = new ArrayDeque<>();
  private List<String> header = List.of();
  private List<String> names = List.of();
  private int textColumn;
  private long rowNumber;
  private @Nullable BadInputException badBytes;
  private boolean hasWarnedOfKeys;

  private TableReader(TextReader text, TableFormat format, Consumer<String> warnings) {
    this.file = text.name();
    this.warnings = warnings;
    text.skipFaults(fault -> badBytes = fault);
    LineReader lines = new LineReader(text);
    this.source =
        format == TableFormat.JSONL
            ? new JsonRows(lines)
            : DelimitedRows.detect(lines, /* prefersTabs= */ format == TableFormat.TSV);
  }

  /**
   * Reads the first rows of an open text to find its header and its column of text. The caller
   * closes the text.
   *
   * @throws BadInputException if that column cannot be told
   */
  public static TableReader open(
      TextReader text, TableFormat format, TableOptions options, Consumer<String> warnings) {
    TableReader table = new TableReader(text, format, warnings);
    table.readHead(options);
    return table;
  }

  /** The names of the columns. One that has none is called by its number: {@code column 2}. */
  public List<String> columns() {
    return IntStream.range(0, names.size())
        .mapToObj(i -> names.get(i).isBlank() ? "column " + (i + 1) : names.get(i))
        .toList();
  }

  /** The next row of data, or null after the last. */
  public @Nullable TableRow next() {
    RawRow row;
    // Files that were joined with cat have a header at each seam.
    do {
      row = ahead.isEmpty() ? nextFilled() : ahead.remove();
    } while (row != null && header.size() > 1 && row.cells().equals(header));
    if (row == null) {
      return null;
    }
    rowNumber++;
    String fault = row.fault() != null ? row.fault() : faultOf(row);
    if (fault != null) {
      String cause = "row " + rowNumber + ": " + fault;
      return new TableRow(rowNumber, List.of(), "", new BadInputException(file, row.line(), cause));
    }
    List<String> cells = IntStream.range(0, names.size()).mapToObj(row::cell).toList();
    return new TableRow(rowNumber, cells, row.cell(textColumn), null);
  }

  private void readHead(TableOptions options) {
    int length = 0;
    for (RawRow row;
        ahead.size() < RowSource.SAMPLE_SIZE
            && length < RowSource.SAMPLE_LENGTH
            && (row = nextFilled()) != null; ) {
      ahead.add(row);
      length += row.cells().stream().mapToInt(cell -> cell.length() + 1).sum();
    }
    // Then it is the encoding that is wrong, and not some rows.
    if (badBytes != null && 2 * ahead.stream().filter(this::hasBadBytes).count() >= ahead.size()) {
      throw badBytes;
    }
    List<RawRow> sound = soundRows();
    if (source instanceof JsonRows json) {
      names = json.keys();
    } else if (!sound.isEmpty()) {
      skip(TableHead.of(sound, options), sound);
    }
    if (!names.isEmpty()) {
      textColumn = new TextColumn(file, names, soundRows(), options).choose(warnings);
    } else if (!ahead.isEmpty()) {
      RawRow first = ahead.element();
      throw new BadInputException(file, first.line(), String.valueOf(first.fault()));
    }
  }

  private void skip(TableHead head, List<RawRow> sound) {
    List<RawRow> titles = new ArrayList<>(sound.subList(0, head.titles()));
    if (head.hasHeader()) {
      header = sound.get(head.titles()).cells();
      names = header;
      ahead.remove(sound.get(head.titles()));
    } else {
      names = Collections.nCopies(head.width(), "");
      // If the text is in the first column, a row with nothing else may be data.
      List<RawRow> data = sound.subList(head.titles(), sound.size());
      if (TextColumn.filledCells(data, 0).stream().anyMatch(TextColumn::hasKorean)) {
        titles.removeIf(row -> row.cells().size() == head.width());
      }
    }
    titles.forEach(ahead::remove);
  }

  private List<RawRow> soundRows() {
    return ahead.stream().filter(row -> row.fault() == null).toList();
  }

  private @Nullable RawRow nextFilled() {
    RawRow row = source.next();
    while (row != null && row.isEmpty()) {
      row = source.next();
    }
    return row;
  }

  private @Nullable String faultOf(RawRow row) {
    int size = row.cells().size();
    boolean isTooWide = IntStream.range(names.size(), size).anyMatch(i -> !row.cell(i).isBlank());
    if (hasBadBytes(row)) {
      return "some of its bytes are not in the file's encoding";
    } else if (source instanceof JsonRows) {
      if (isTooWide && !hasWarnedOfKeys) {
        hasWarnedOfKeys = true;
        warnings.accept(file + ":" + row.line() + ": keys that the first rows lack are left out");
      }
      return row.lacks(textColumn) ? "it has no key '" + names.get(textColumn) + "'" : null;
    } else if (isTooWide || row.lacks(textColumn)) {
      return "it has "
          + size
          + (size == 1 ? " cell" : " cells")
          + ", and the table "
          + names.size();
    }
    return null;
  }

  private boolean hasBadBytes(RawRow row) {
    return badBytes != null && row.cells().stream().anyMatch(cell -> cell.contains(UNDECODABLE));
  }
}
