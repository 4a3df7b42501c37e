package org.madinlp.text.table;

import java.util.Optional;
import org.madinlp.text.Source;

/** How a table is written down. */
public enum TableFormat {
  /** Cells between commas, or between whichever of semicolons, tabs and bars the file uses. */
  CSV,
  /** Cells between tabs. */
  TSV,
  /** A JSON object a line. */
  JSONL;

  /** The format that a file's extension names. */
  public static Optional<TableFormat> ofFile(String name) {
    return switch (Source.extensionOf(name)) {
      case "csv" -> Optional.of(CSV);
      case "tsv", "tab" -> Optional.of(TSV);
      case "jsonl", "ndjson" -> Optional.of(JSONL);
      default -> Optional.empty();
    };
  }
}
