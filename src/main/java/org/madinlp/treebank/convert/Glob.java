package org.madinlp.treebank.convert;

import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.madinlp.treebank.format.WordLine;

/** A cell of a rule file that is matched against a whole value. */
final class Glob {
  private static final Pattern PLAIN_CHOICES = Pattern.compile("[\\p{L}/:|]+");

  private Glob() {}

  /** {@code *} matches anything; any other cell is a regular expression. */
  static Predicate<String> of(String cell) {
    if (cell.equals("*")) {
      return value -> true;
    }
    return PLAIN_CHOICES.matcher(cell).matches()
        ? Set.copyOf(WordLine.split(cell, '|'))::contains
        : Pattern.compile(cell).asMatchPredicate();
  }
}
