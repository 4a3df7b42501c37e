package org.madinlp.text.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.BadInputException;

/**
 * A row of data, which is one document.
 *
 * @param number its place among the rows of data, from 1
 * @param cells one for each column; none if it has a fault
 * @param text its cell in the column of text
 * @param fault why it cannot be read
 */
public record TableRow(
    long number, List<String> cells, String text, @Nullable BadInputException fault) {}
