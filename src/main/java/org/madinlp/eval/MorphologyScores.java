package org.madinlp.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.madinlp.text.BadInputException;

/** Compares the morphemes of each gold eojeol with the system's, whatever the tokens. */
public final class MorphologyScores {
  /** The tag that stands for a word whose forms and tags differ in number. */
  private static final String UNREADABLE = "?";

  private record Pair(int sentence, List<TaggedForm> gold, List<TaggedForm> system) {}

  private MorphologyScores() {}

  /**
   * Morpheme F1 and the share of wholly right eojeols, strict and then neutral. A gold eojeol whose
   * forms and tags differ in number is left out.
   *
   * @throws BadInputException if the files do not hold the same text
   */
  public static List<Score> of(AnnotatedFile gold, AnnotatedFile system) {
    gold.requireSameTextIn(system);
    List<Pair> pairs = pairs(gold, system);
    List<Score> scores = new ArrayList<>();
    scores.addAll(score("strict", MorphemeEquivalence::strict, pairs, gold.sentenceCount()));
    scores.addAll(score("neutral", MorphemeEquivalence::neutral, pairs, gold.sentenceCount()));
    return scores;
  }

  private static List<Pair> pairs(AnnotatedFile gold, AnnotatedFile system) {
    List<Pair> pairs = new ArrayList<>();
    List<AnnotatedFile.AnnotatedWord> guesses = system.words();
    List<TaggedForm> expected = new ArrayList<>();
    int next = 0;
    for (AnnotatedFile.AnnotatedWord word : gold.words()) {
      expected.addAll(morphemes(word));
      if (word.endsEojeol()) {
        List<TaggedForm> found = new ArrayList<>();
        while (next < guesses.size() && guesses.get(next).span().begin() < word.span().end()) {
          found.addAll(morphemes(guesses.get(next++)));
        }
        if (expected.stream().noneMatch(morpheme -> morpheme.tag().equals(UNREADABLE))) {
          pairs.add(new Pair(word.sentence(), expected, found));
        }
        expected = new ArrayList<>();
      }
    }
    return pairs;
  }

  private static List<TaggedForm> morphemes(AnnotatedFile.AnnotatedWord word) {
    return word.morphemes().isEmpty()
        ? List.of(new TaggedForm(word.row().form(), UNREADABLE))
        : word.morphemes();
  }

  private static List<Score> score(
      String name, UnaryOperator<List<TaggedForm>> folding, List<Pair> pairs, int sentences) {
    Score morphemes = new Score(name + "_f1", sentences);
    Score eojeols = new Score(name + "_eojeol", sentences);
    for (Pair pair : pairs) {
      List<TaggedForm> gold = folding.apply(pair.gold());
      List<TaggedForm> system = folding.apply(pair.system());
      morphemes.add(pair.sentence(), shared(gold, system), gold.size(), system.size());
      eojeols.add(pair.sentence(), gold.equals(system) ? 1 : 0, 1, 1);
    }
    return List.of(morphemes, eojeols);
  }

  private static int shared(List<TaggedForm> gold, List<TaggedForm> system) {
    Map<TaggedForm, Integer> unmatched = new HashMap<>();
    gold.forEach(morpheme -> unmatched.merge(morpheme, 1, Integer::sum));
    int shared = 0;
    for (TaggedForm morpheme : system) {
      shared += unmatched.merge(morpheme, -1, Integer::sum) >= 0 ? 1 : 0;
    }
    return shared;
  }
}
