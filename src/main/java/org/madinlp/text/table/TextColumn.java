package org.madinlp.text.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Normalizer;

/** Chooses the column of a table that is to be analysed. Columns count from 0. */
final class TextColumn {
  private static final Pattern KOREAN = Pattern.compile("\\p{IsHangul}");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  /** Korean that is no text: a date, a time, an amount, or a JSON array. */
  private static final Pattern DATA =
      Pattern.compile(
          "(?s)[^\\p{L}]*+(?:(?:[년월일시분초원점개]|오[전후]|\\(.\\))[^\\p{L}]*+){1,9}|\\[[\"{\\[].*]");

  /** A name, a label or a city. */
  private static final Pattern LABEL = Pattern.compile("[^\\s.?!]{1,6}(?<![다요])");

  private static final int MOST_LISTED = 20;

  private final String file;
  private final List<String> names;
  private final List<RawRow> sample;
  private final TableOptions options;

  TextColumn(String file, List<String> names, List<RawRow> sample, TableOptions options) {
    this.file = file;
    this.names = names;
    this.sample = sample;
    this.options = options;
  }

  static boolean hasKorean(String cell) {
    return KOREAN.matcher(cell).find();
  }

  static boolean isNumber(String column) {
    return NUMBER.matcher(column).matches();
  }

  /** The first cell that is this name, in any case and Unicode form; or -1. */
  static int indexOf(String name, List<String> cells) {
    String wanted = clean(name);
    return cells.contains(name)
        ? cells.indexOf(name)
        : IntStream.range(0, cells.size())
            .filter(i -> clean(cells.get(i)).equalsIgnoreCase(wanted))
            .findFirst()
            .orElse(-1);
  }

  static List<String> filledCells(List<RawRow> rows, int column) {
    return rows.stream().map(row -> clean(row.cell(column))).filter(c -> !c.isEmpty()).toList();
  }

  /**
   * The column that the user named, or else the one column of Korean text.
   *
   * @throws BadInputException if there is none, or there are several
   */
  int choose(Consumer<String> warnings) {
    String given = options.column();
    if (given != null) {
      return named(given);
    }
    List<Integer> korean = all().stream().filter(column -> !koreanIn(column).isEmpty()).toList();
    List<Integer> texts =
        korean.stream()
            .filter(column -> !koreanIn(column).stream().allMatch(LABEL.asMatchPredicate()))
            .toList();
    List<Integer> candidates = texts.isEmpty() ? korean : texts;
    if (candidates.size() == 1) {
      if (texts.isEmpty() && names.size() > 1) {
        warnings.accept(file + ": taking " + list(korean) + ", though it has only single words");
      }
      return candidates.get(0);
    } else if (names.size() == 1 || sample.isEmpty()) {
      return 0;
    }
    throw new BadInputException(
        file,
        (candidates.isEmpty()
                ? "the first rows have no Korean text in " + list(all())
                : "there is Korean text in " + list(korean))
            + (options.areOffered() ? "; choose one with --column" : "; keep only the text's"));
  }

  private int named(String given) {
    int column = indexOf(given, names);
    column = column < 0 && isNumber(given) ? Integer.parseInt(given) - 1 : column;
    if (column < 0 || column >= names.size()) {
      throw new BadInputException(file, "no column '" + given + "' among " + list(all()));
    }
    return column;
  }

  private List<String> koreanIn(int column) {
    return filledCells(sample, column).stream()
        .filter(cell -> hasKorean(cell) && !DATA.matcher(cell).matches())
        .toList();
  }

  private List<Integer> all() {
    return IntStream.range(0, names.size()).boxed().toList();
  }

  private String list(List<Integer> columns) {
    return columns.stream()
            .limit(MOST_LISTED)
            .map(column -> (column + 1) + " (" + label(column) + ")")
            .collect(joining(", ", columns.size() == 1 ? "the column " : "the columns ", ""))
        + (columns.size() > MOST_LISTED ? " and more" : "");
  }

  /** A column with no name is known by how it starts. */
  private String label(int column) {
    String name = names.get(column).strip();
    String label =
        name.isEmpty() ? filledCells(sample, column).stream().findFirst().orElse("") : name;
    return label.length() > 40 ? label.substring(0, 40) + "…" : label;
  }

  private static String clean(String cell) {
    return Normalizer.normalize(cell).text().strip();
  }
}
