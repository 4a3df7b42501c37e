package org.madinlp.format.writer;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Writes CSV that Excel opens rightly, and in which no text becomes a formula. A table is a {@link
 * #header} and then rows. {@link SentenceWriter.Heading#name} names a row's source.
 */
public final class SpreadsheetRows {
  /** Without this mark Excel reads UTF-8 as the system's code page. */
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  /** Spreadsheets skip spaces before the sign, and Korean ones take its full-width form too. */
  private static final Pattern FORMULA = Pattern.compile("[\t\r]|[\\p{Z}\\p{C}]*+[-=+@＝＋－＠]");

  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d[\\d,]*+(\\.\\d++)?%?");

  /** Other locales divide cells at a semicolon or a tab. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]");

  private SpreadsheetRows() {}

  /** What a table starts with. */
  public static String header(List<String> names) {
    return append(new StringBuilder().append(BYTE_ORDER_MARK), names).toString();
  }

  /** Appends a row. A cell that would be a formula gets an apostrophe before it. */
  public static StringBuilder append(StringBuilder out, List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      appendCell(out.append(i == 0 ? "" : ","), cells.get(i));
    }
    return out.append("\r\n");
  }

  private static void appendCell(StringBuilder out, String cell) {
    boolean isFormula =
        FORMULA.matcher(cell).lookingAt() && !NEGATIVE_NUMBER.matcher(cell).matches();
    String text = isFormula ? "'" + cell : cell;
    if (NEEDS_QUOTES.matcher(text).find()) {
      out.append('"').append(text.replace("\"", "\"\"")).append('"');
    } else {
      out.append(text);
    }
  }
}
