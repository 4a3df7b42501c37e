package org.madinlp.text.table;

import org.jspecify.annotations.Nullable;

/**
 * What the user said of a table. What is null is found out from its first rows.
 *
 * @param column the name of the column of text, or its number from 1
 * @param areOffered whether the command has these options, so that an error may advise them
 */
public record TableOptions(
    @Nullable String column, @Nullable Boolean hasHeader, boolean areOffered) {
  /** For a command that has no options for tables. */
  public static final TableOptions NONE = new TableOptions(null, null, false);
}
