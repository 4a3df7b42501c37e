package org.madinlp.dependency.triplet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.Table;

/** What a rule asks of one word: tests that must all hold. */
final class Condition {
  /** The ways in which a rule ties a word to the next. */
  enum Bond {
    NONE,
    MUST,
    COMPOUND,
    AUXILIARY
  }

  /** A word with its surroundings. */
  record Site(PhrasalUnit phrase, @Nullable PhrasalUnit next, Bond toPrevious, Bond toNext) {}

  private static final Pattern TEST = Pattern.compile("([a-z]+)(!?)=(.+)");

  private final List<Predicate<Site>> tests = new ArrayList<>();
  private boolean readsBonds;

  private Condition() {}

  /** Reads a cell of a rule: {@code *}, or tests such as {@code last=JKS|JKO has!=VX}. */
  static Condition parse(
      Table.Row row, int column, TagSet language, Map<String, MorphemeSet> sets) {
    Condition condition = new Condition();
    for (String text : row.get(column).equals("*") ? List.<String>of() : row.words(column)) {
      Matcher parts = TEST.matcher(text);
      if (!parts.matches()) {
        throw row.error("expected a test such as last=JKS, found '" + text + "'");
      }
      String value = parts.group(3);
      Predicate<Site> test =
          switch (parts.group(1)) {
            case "first", "last", "end", "has", "before" ->
                morphemeTest(parts.group(1), MorphemeSet.parse(value, language, sets, row));
            case "left", "right" -> condition.bondTest(parts.group(1), value, row);
            case "at" -> placeTest(value, row);
            default ->
                throw row.error(
                    "unknown test '"
                        + text
                        + "'; use first, last, end, has, before, left, right or at");
          };
      condition.tests.add(parts.group(2).isEmpty() ? test : test.negate());
    }
    return condition;
  }

  boolean holds(Site site) {
    for (Predicate<Site> test : tests) {
      if (!test.test(site)) {
        return false;
      }
    }
    return true;
  }

  boolean readsBonds() {
    return readsBonds;
  }

  private static Predicate<Site> morphemeTest(String place, MorphemeSet set) {
    return switch (place) {
      case "first" -> site -> site.phrase.is(site.phrase.first(), set);
      case "last" -> site -> site.phrase.is(site.phrase.last(), set);
      case "end" -> site -> site.phrase.is(site.phrase.size() - 1, set);
      case "before" -> site -> site.next != null && site.next.is(site.next.first(), set);
      default -> site -> site.phrase.has(set);
    };
  }

  private Predicate<Site> bondTest(String side, String value, Table.Row row) {
    readsBonds = true;
    Bond bond =
        switch (value) {
          case "compound" -> Bond.COMPOUND;
          case "auxiliary" -> Bond.AUXILIARY;
          default -> throw row.error(side + " takes compound or auxiliary, not '" + value + "'");
        };
    return side.equals("left") ? site -> site.toNext == bond : site -> site.toPrevious == bond;
  }

  private static Predicate<Site> placeTest(String value, Table.Row row) {
    if (!value.equals("end")) {
      throw row.error("at takes only end, not '" + value + "'");
    }
    return site -> site.next == null;
  }
}
