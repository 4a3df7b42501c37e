package org.madinlp.format.batch;

import org.jspecify.annotations.Nullable;
import org.madinlp.text.table.TableFormat;

/** A value of {@code --input-format}. */
public enum InputFormat {
  TEXT,
  LINES,
  KLUE,
  CONLLU,
  CSV,
  TSV,
  JSONL,
  HTML;

  static InputFormat of(TableFormat table) {
    return valueOf(table.name());
  }

  /** Whether the file gives the words, and perhaps their morphemes. */
  boolean isTreebank() {
    return this == KLUE || this == CONLLU;
  }

  public boolean isTable() {
    return table() != null;
  }

  /** How the table is written, or null if this is none. */
  @Nullable TableFormat table() {
    return switch (this) {
      case CSV -> TableFormat.CSV;
      case TSV -> TableFormat.TSV;
      case JSONL -> TableFormat.JSONL;
      default -> null;
    };
  }
}
