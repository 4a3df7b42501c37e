package org.madinlp.text.table;

import org.jspecify.annotations.Nullable;

/** The rows of a file in order, the empty and the bad ones too. */
interface RowSource {
  /** How many lines or rows are read ahead to find out how a table is laid out. */
  int SAMPLE_SIZE = 200;

  /** The sample stops early at so many characters. */
  int SAMPLE_LENGTH = 1 << 20;

  /** The next row, or null after the last. */
  @Nullable RawRow next();
}
