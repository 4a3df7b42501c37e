package org.madinlp.morph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.madinlp.text.Hangul;
import org.madinlp.text.Table;

/** The conjugation transducer: finds the pairs of morphemes that a written syllable may hide. */
final class Conjugation {
  /**
   * A row of {@code conjugation.tsv}.
   *
   * @param key names the rule in features, wherever it stands in the file
   */
  record Rule(
      List<SyllablePattern> left,
      SyllablePattern right,
      List<SyllablePattern> written,
      long leftTags,
      long rightTags,
      String exceptions,
      int key) {}

  /**
   * A rule read backwards at one syllable.
   *
   * @param tail how the first morpheme ends, in place of that syllable
   */
  record Reading(Rule rule, String tail) {
    /** How the second morpheme begins if the rule applies at this place, and otherwise 0. */
    char head(String text, int at) {
      int last = at + width() - 1;
      boolean applies =
          last == at || (last < text.length() && rule.written.get(1).matches(text.charAt(last)));
      return applies ? rule.right.fill(text.charAt(last)) : 0;
    }

    /** The number of written syllables. */
    int width() {
      return rule.written.size();
    }
  }

  private static final List<Rule> RULES =
      Table.shipped("morph/conjugation.tsv").stream().map(row -> rule(row.cells())).toList();

  /** Filled on demand, since most of the 11,172 syllables never occur. */
  private static final AtomicReferenceArray<Reading[]> READINGS =
      new AtomicReferenceArray<>('힣' - '가' + 1);

  private static final Reading[] NONE = {};

  private Conjugation() {}

  /** The readings whose first written syllable is this character. */
  static Reading[] readings(char c) {
    if (!Hangul.isSyllable(c)) {
      return NONE;
    }
    Reading[] readings = READINGS.get(c - '가');
    if (readings == null) {
      readings = findReadings(c);
      READINGS.set(c - '가', readings);
    }
    return readings;
  }

  private static Reading[] findReadings(char syllable) {
    List<Reading> readings = new ArrayList<>();
    for (Rule rule : RULES) {
      if (rule.written.get(0).matches(syllable)) {
        StringBuilder tail = new StringBuilder();
        rule.left.forEach(pattern -> tail.append(pattern.fill(syllable)));
        if (rule.exceptions.indexOf(tail.charAt(tail.length() - 1)) < 0) {
          readings.add(new Reading(rule, tail.toString()));
        }
      }
    }
    return readings.toArray(NONE);
  }

  private static Rule rule(List<String> row) {
    return new Rule(
        patterns(row.get(0)),
        SyllablePattern.parse(row.get(1)),
        patterns(row.get(2)),
        Tags.parse(row.get(3)),
        Tags.parse(row.get(4)),
        row.size() > 5 ? row.get(5) : "",
        row.subList(0, 3).hashCode());
  }

  private static List<SyllablePattern> patterns(String text) {
    return Arrays.stream(text.split(" ", -1)).map(SyllablePattern::parse).toList();
  }
}
