package org.madinlp.constituency.shiftreduce;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.madinlp.constituency.shiftreduce.InputWord.Morph;

/** The vocabulary of the feature language: the ways from one thing in a parse state to others. */
final class FeatureVocabulary {
  /** Like a {@link Feature.Query}, but from a given thing. */
  @FunctionalInterface
  interface Step<A, B> {
    boolean any(A from, Predicate<B> test);
  }

  static final Map<String, Step<Morph, String>> OF_MORPHEME =
      Map.of(
          "form", (morph, test) -> test.test(morph.leaf().form()),
          "syllable", (morph, test) -> test.test(morph.syllable()),
          "letters", (morph, test) -> atLeast(morph.leaf().form().length(), test),
          "class", (morph, test) -> any(morph.classes(), test));

  static final Map<String, Step<ParseFrame, String>> OF_FRAME =
      Map.of(
          "synt", (frame, test) -> !frame.category().isEmpty() && test.test(frame.category()),
          "tags", (frame, test) -> test.test(frame.head().tags()),
          "classes", (frame, test) -> any(frame.head().morphs(), m -> any(m.classes(), test)),
          "length", (frame, test) -> atLeast(frame.end() - frame.begin(), test),
          "roles", FeatureVocabulary::roles);

  static final Map<String, Step<ParseFrame, ParseFrame>> PARTS =
      Map.of(
          "start",
          (frame, test) -> test.test(frame.firstWord()),
          "front",
          (frame, test) -> frame.children().size() > 1 && test.test(frame.children().get(0)),
          "dependents",
          FeatureVocabulary::dependents,
          "words",
          FeatureVocabulary::words);

  static final Map<String, Step<InputElement.Rival, String>> OF_RIVAL =
      Map.of(
          "change", (rival, test) -> any(rival.changes(), test),
          "rank", (rival, test) -> atLeast(rival.rank(), test));

  private static final int[] THRESHOLDS = {1, 2, 3, 4, 6, 9, 14};
  private static final List<String> AT_LEAST = List.of("1+", "2+", "3+", "4+", "6+", "9+", "14+");

  private FeatureVocabulary() {}

  /** A number has a value for each threshold that it reaches, so that one test divides a range. */
  static boolean atLeast(int number, Predicate<String> test) {
    for (int i = 0; i < THRESHOLDS.length && number >= THRESHOLDS[i]; i++) {
      if (test.test(AT_LEAST.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** The roles that the phrase's last word has given, at any level. */
  private static boolean roles(ParseFrame frame, Predicate<String> test) {
    return !frame.isWord() && (any(frame.roles(), test) || roles(frame.lastChild(), test));
  }

  private static boolean dependents(ParseFrame frame, Predicate<ParseFrame> test) {
    List<ParseFrame> children = frame.children();
    return !frame.isWord()
        && (any(children.subList(0, children.size() - 1), test)
            || dependents(frame.lastChild(), test));
  }

  private static boolean words(ParseFrame frame, Predicate<ParseFrame> test) {
    return frame.isWord() ? test.test(frame) : any(frame.children(), child -> words(child, test));
  }

  private static <T> boolean any(Iterable<T> items, Predicate<T> test) {
    for (T item : items) {
      if (test.test(item)) {
        return true;
      }
    }
    return false;
  }
}
