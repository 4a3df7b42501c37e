package org.madinlp.frames;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.madinlp.learn.Vocabulary;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Normalizer;
import org.madinlp.text.Source;
import org.madinlp.text.Table;

/**
 * A semantic hierarchy of nouns. Each line has a word, a tab, and the path of one of its senses
 * from the root: {@code 식생활 > 음료}, or CoreNet's {@code 11125} with a digit for each level.
 */
public final class NounHierarchy {
  private final Map<String, List<int[]>> senses = new HashMap<>();

  private final String name;

  private NounHierarchy(String name) {
    this.name = name;
  }

  /**
   * Reads a hierarchy. Columns after the second are ignored.
   *
   * @throws BadInputException if a line has no path, or there is no line
   */
  public static NounHierarchy load(Source source) {
    NounHierarchy hierarchy = new NounHierarchy(source.name());
    Vocabulary concepts = new Vocabulary();
    for (Table.Row row : Table.read(source)) {
      String path = cell(row, 1);
      String[] steps = path.matches("[0-9]+") ? path.split("(?<=.)(?=.)", -1) : path.split(">", -1);
      int[] ids = new int[steps.length];
      for (int level = 0; level < steps.length; level++) {
        if (steps[level].isBlank()) {
          throw row.error("the path has an empty step");
        }
        ids[level] = concepts.add(steps[level].strip());
      }
      hierarchy.senses.computeIfAbsent(cell(row, 0), unused -> new ArrayList<>()).add(ids);
    }
    if (hierarchy.senses.isEmpty()) {
      throw new BadInputException(source.name(), "no line has a word, a tab and a path");
    }
    return hierarchy;
  }

  /** Spreadsheets may save a cell in quotation marks. */
  private static String cell(Table.Row row, int column) {
    return Normalizer.normalize(row.get(column)).text().replaceFirst("^\"(.*)\"$", "$1");
  }

  /** How many of some nouns it lists, in a line. None means that its columns are wrong. */
  String coverage(Vocabulary nouns) {
    long listed =
        senses.keySet().stream().filter(noun -> nouns.idOf(noun) != Vocabulary.ABSENT).count();
    return String.format(
        Locale.ROOT, "%s lists %,d of the text's %,d nouns", name, listed, nouns.size());
  }

  /** The path of each sense of a noun; none if it is not listed. */
  int[][] paths(String noun) {
    return senses.getOrDefault(noun, List.of()).toArray(int[][]::new);
  }
}
