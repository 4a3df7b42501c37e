package org.madinlp.text.table;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.madinlp.text.Normalizer;

/**
 * What stands above a table's data: titles, and then perhaps a header.
 *
 * @param titles how many of the rows that are not empty are titles
 * @param width the number of columns
 */
record TableHead(int titles, boolean hasHeader, int width) {
  private static final int MOST_TITLES = 10;

  /** A number, an amount, a date or a time. */
  private static final Pattern NUMBER =
      Pattern.compile("(?=.*\\d)[\\d\\p{Punct}\\s₩−년월일시분초원점개오전후APMTZEe]+");

  private static final Pattern HAS_DIGIT = Pattern.compile("(?s).*\\d.*");

  /** A few words that end as no sentence does. 개요 and 수요 are nouns. */
  private static final Pattern NAME =
      Pattern.compile("(?:[^\\s.?!~]{1,20} ?){1,3}+(?<![다죠ㄱ-ㅣ])(?<![^개수필주]요)|[\\w.]+");

  /** Finds the head of a sample of sound rows, none of them empty. */
  static TableHead of(List<RawRow> rows, TableOptions options) {
    int width = commonestWidth(rows);
    int named = rowThatNames(rows, options);
    if (named >= 0) {
      return new TableHead(named, true, rows.get(named).cells().size());
    }
    int fullest = rows.stream().mapToInt(RawRow::filled).max().orElse(0);
    // A title has one cell, or a label and its value, in a table of many more.
    int titles = leading(rows, row -> fullest > 1 && row.filled() <= (fullest > 3 ? 2 : 1));
    titles = fullest == 1 ? titlesOfOneColumn(rows) : titles;
    // Names of groups of columns may stand above the header, which is then fuller.
    if (titles + 2 < rows.size()
        && rows.get(titles).filled() < rows.get(titles + 1).filled()
        && votes(rows.subList(titles, rows.size())) > 0
        && votes(rows.subList(titles + 1, rows.size())) > 1) {
      titles++;
    }
    List<RawRow> rest = rows.subList(titles, rows.size());
    boolean hasHeader =
        Objects.requireNonNullElseGet(options.hasHeader(), () -> startsWithHeader(rest));
    if (hasHeader) {
      return new TableHead(titles, true, rest.get(0).cells().size());
    }
    // With no header to show where the data begins, a sparse row is data.
    int bare = leading(rows, row -> fullest > 1 && row.filled() == 1 && !row.cell(0).isBlank());
    return new TableHead(bare, false, width);
  }

  /** Here only comment marks, or the one empty row of the table, set titles off from a header. */
  private static int titlesOfOneColumn(List<RawRow> rows) {
    int[] gaps =
        IntStream.range(1, rows.size())
            .filter(row -> rows.get(row).line() > rows.get(row - 1).lastLine() + 1)
            .toArray();
    int titles =
        gaps.length == 1 && gaps[0] <= 3 && gaps[0] < rows.size() - 1
            ? gaps[0]
            : leading(rows, row -> row.cell(0).startsWith("# "));
    return titles < rows.size() && isName(rows.get(titles).cell(0)) ? titles : 0;
  }

  private static int leading(List<RawRow> rows, Predicate<RawRow> isTitle) {
    int count = (int) rows.stream().takeWhile(isTitle).count();
    return count <= MOST_TITLES ? count : 0;
  }

  private static int commonestWidth(List<RawRow> rows) {
    Map<Integer, Long> counts =
        rows.stream().collect(groupingBy(r -> r.cells().size(), counting()));
    long most = Collections.max(counts.values());
    return rows.stream()
        .mapToInt(row -> row.cells().size())
        .filter(width -> Objects.equals(counts.get(width), most))
        .reduce((first, later) -> first == 1 ? later : first)
        .orElseThrow();
  }

  /** The row that has the column which the user named, or -1. */
  private static int rowThatNames(List<RawRow> rows, TableOptions options) {
    String name = options.column();
    if (name == null || TextColumn.isNumber(name) || Objects.equals(options.hasHeader(), false)) {
      return -1;
    }
    // A title may be the very name, but the header is fuller.
    int best = -1;
    for (int row = 0; row < Math.min(rows.size(), MOST_TITLES + 1); row++) {
      if (TextColumn.indexOf(name, rows.get(row).cells()) >= 0
          && (best < 0 || rows.get(row).filled() > rows.get(best).filled())) {
        best = row;
      }
    }
    return best;
  }

  /** If the columns cannot tell, the look of the first row decides. */
  private static boolean startsWithHeader(List<RawRow> rows) {
    int votes = votes(rows);
    return votes > 0
        || (votes == 0 && rows.get(0).cells().stream().allMatch(c -> c.isBlank() || isName(c)));
  }

  private static boolean isName(String cell) {
    String text = Normalizer.normalize(cell).text().strip();
    return NAME.matcher(text).matches() && !NUMBER.matcher(text).matches();
  }

  /** How many more columns have a first cell that is unlike their others than one like them. */
  private static int votes(List<RawRow> rows) {
    RawRow first = rows.get(0);
    List<RawRow> body = rows.subList(1, rows.size());
    return IntStream.range(0, first.cells().size())
        .map(
            column ->
                vote(
                    Normalizer.normalize(first.cell(column)).text().strip(),
                    TextColumn.filledCells(body, column)))
        .sum();
  }

  /** 1 if a cell is unlike those below it, -1 if it is like them, and 0 if that is open. */
  private static int vote(String cell, List<String> below) {
    if (cell.isEmpty() || below.isEmpty()) {
      return 0;
    } else if (below.contains(cell) && !isMost(below, NUMBER.asMatchPredicate())) {
      // Joined files repeat their header, but not as often as a label comes.
      return isMost(below, other -> Collections.frequency(below, other) > 1) ? -1 : 0;
    } else if (isMost(below, NUMBER.asMatchPredicate())) {
      return NUMBER.matcher(cell).matches() ? -1 : 1;
    } else if (isMost(below, TextColumn::hasKorean)) {
      return TextColumn.hasKorean(cell) ? 0 : 1;
    } else if (isMost(below, HAS_DIGIT.asMatchPredicate())) {
      return HAS_DIGIT.matcher(cell).matches() ? -1 : 1;
    }
    return TextColumn.hasKorean(cell) ? 1 : 0;
  }

  private static boolean isMost(List<String> cells, Predicate<String> test) {
    return 2 * cells.stream().filter(test).count() > cells.size();
  }
}
