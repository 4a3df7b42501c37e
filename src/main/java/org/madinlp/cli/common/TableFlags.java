package org.madinlp.cli.common;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.madinlp.format.batch.InputFormat;
import org.madinlp.format.batch.InputOptions;
import org.madinlp.text.table.TableOptions;
import picocli.CommandLine.Option;

/** The options of the commands that read their text from tables. */
public final class TableFlags {
  @Option(
      names = "--column",
      paramLabel = "NAME|N",
      description = "A table's column of text. Default: the one column that has Korean text.")
  private @Nullable String column;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether a table has a row of column names. Default: detected.")
  private @Nullable Boolean hasHeader;

  /**
   * How to read documents in a format and an encoding; null detects either.
   *
   * @throws UsageException if a column is named of what is no table
   */
  public InputOptions inputOptions(@Nullable InputFormat format, @Nullable Charset encoding) {
    if (column != null && format != null && !format.isTable()) {
      throw new UsageException("--column needs a table: --input-format csv, tsv or jsonl");
    }
    return new InputOptions(format, encoding, options());
  }

  public TableOptions options() {
    return new TableOptions(column, hasHeader, /* areOffered= */ true);
  }
}
