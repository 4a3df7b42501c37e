package org.madinlp.cli.common;

import org.jspecify.annotations.Nullable;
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

  public TableOptions options() {
    return new TableOptions(column, hasHeader, /* areOffered= */ true);
  }
}
