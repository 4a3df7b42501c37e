package org.madinlp.treebank.format;

import static java.util.stream.Collectors.joining;

import java.util.List;

/**
 * Undoes the quotes that a spreadsheet puts round a treebank's cells. A treebank has quotes of its
 * own and escapes none, so a CSV reader would damage every file that no spreadsheet saved.
 */
final class SpreadsheetQuotes {
  private static final int FORM = 1;
  private static final int LEMMA = 2;

  private SpreadsheetQuotes() {}

  static String undo(String line) {
    if (line.indexOf('"') < 0) {
      return line;
    }
    List<String> cells = WordLine.split(line, '\t');
    List<String> quoted = cells.stream().filter(cell -> cell.contains("\"")).toList();
    boolean isSpreadsheets =
        quoted.stream().allMatch(SpreadsheetQuotes::isWrapped)
            && (line.startsWith("\"")
                || quoted.stream().anyMatch(cell -> inside(cell).contains("\""))
                || (!line.startsWith("#") && isForCommas(cells, quoted)));
    return !isSpreadsheets
        ? line
        : cells.stream()
            .map(cell -> cell.contains("\"") ? inside(cell).replace("\"\"", "\"") : cell)
            .collect(joining("\t"));
  }

  /** Excel also wraps a cell with a comma. A word's own quotes would be morphemes. */
  private static boolean isForCommas(List<String> cells, List<String> quoted) {
    if (cells.size() <= LEMMA || !quoted.stream().allMatch(cell -> cell.contains(","))) {
      return false;
    }
    String lemma = cells.get(LEMMA);
    return cells.get(FORM).equals("\",\"")
        || !(lemma.startsWith("\" ") || lemma.startsWith("\"+") || lemma.equals(WordLine.BLANK));
  }

  private static boolean isWrapped(String cell) {
    return cell.length() >= 2
        && cell.startsWith("\"")
        && cell.endsWith("\"")
        && !inside(cell).replace("\"\"", "").contains("\"");
  }

  private static String inside(String cell) {
    return cell.substring(1, cell.length() - 1);
  }
}
