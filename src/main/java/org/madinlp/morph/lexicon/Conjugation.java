package org.madinlp.morph.lexicon;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.runtime.OutOfLine;
import org.madinlp.text.Hangul;
import org.madinlp.text.Table;

/** The conjugation transducer: finds the pairs of morphemes that a written syllable may hide. */
public final class Conjugation {
  /**
   * A row of {@code conjugation.tsv}.
   *
   * @param stemClass the bit of the class that a listed stem must have, or 0
   * @param key names the rule in features, wherever it stands in the file
   */
  public record Rule(
      List<SyllablePattern> left,
      SyllablePattern right,
      List<SyllablePattern> written,
      long leftTags,
      long rightTags,
      String exceptions,
      int stemClass,
      Edition since,
      int key) {}

  /**
   * A rule read backwards at one syllable.
   *
   * @param tail how the first morpheme ends, in place of that syllable
   * @param width the number of written syllables
   * @param number the rule's place in the file
   */
  public record Reading(Rule rule, String tail, int width, int number) {}

  /** What the rules say of one character. */
  public static final class Syllable {
    /** The readings whose first written syllable it is. */
    public final Reading[] readings;

    /** For each rule whose last written syllable it is, how the second morpheme begins; else 0. */
    public final char[] heads;

    private Syllable(Reading[] readings, char[] heads) {
      this.readings = readings;
      this.heads = heads;
    }
  }

  private static final List<Rule> RULES =
      Table.shipped("morph/conjugation.tsv").stream().map(row -> rule(row.cells())).toList();

  /**
   * Filled on demand, since most of the 11,172 never occur. Threads may race: they are immutable.
   */
  private static final @Nullable Syllable[] SYLLABLES = new Syllable['힣' - '가' + 1];

  private static final Syllable NONE = new Syllable(new Reading[0], new char[RULES.size()]);

  private Conjugation() {}

  /** The rule at a place in the file. */
  static Rule rule(int number) {
    return RULES.get(number);
  }

  public static Syllable of(char c) {
    if (!Hangul.isSyllable(c)) {
      return NONE;
    }
    Syllable syllable = SYLLABLES[c - '가'];
    if (syllable == null) {
      syllable = OutOfLine.call(() -> match(c));
      SYLLABLES[c - '가'] = syllable;
    }
    return syllable;
  }

  private static Syllable match(char syllable) {
    List<Reading> readings = new ArrayList<>();
    char[] heads = new char[RULES.size()];
    for (int number = 0; number < heads.length; number++) {
      Rule rule = RULES.get(number);
      int width = rule.written.size();
      heads[number] = rule.written.get(width - 1).matches(syllable) ? rule.right.fill(syllable) : 0;
      if (rule.written.get(0).matches(syllable)) {
        StringBuilder tail = new StringBuilder();
        rule.left.forEach(pattern -> tail.append(pattern.fill(syllable)));
        if (rule.exceptions.indexOf(tail.charAt(tail.length() - 1)) < 0) {
          readings.add(new Reading(rule, tail.toString(), width, number));
        }
      }
    }
    return new Syllable(readings.toArray(Reading[]::new), heads);
  }

  private static Rule rule(List<String> row) {
    String stemClass = option(row, "class=");
    int width = SyllablePattern.parseAll(row.get(2)).size();
    if (width > 2 || SyllablePattern.parseAll(row.get(0)).size() > width) {
      throw new IllegalArgumentException("a rule spans too many syllables: " + row);
    }
    return new Rule(
        SyllablePattern.parseAll(row.get(0)),
        SyllablePattern.parse(row.get(1)),
        SyllablePattern.parseAll(row.get(2)),
        TagSets.parse(row.get(3)),
        TagSets.parse(row.get(4)),
        option(row, "except="),
        stemClass.isEmpty() ? 0 : StemClass.valueOf(stemClass).bit,
        option(row, "since=").isEmpty() ? Edition.FIRST : Edition.SECOND,
        row.subList(0, 3).hashCode());
  }

  private static String option(List<String> row, String name) {
    return row.stream()
        .filter(cell -> cell.startsWith(name))
        .map(cell -> cell.substring(name.length()))
        .findFirst()
        .orElse("");
  }
}
