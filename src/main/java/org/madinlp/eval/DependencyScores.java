package org.madinlp.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import org.madinlp.eval.AnnotatedFile.AnnotatedWord;
import org.madinlp.text.BadInputException;
import org.madinlp.treebank.format.WordLine;

/** Compares the words that cover the same characters. Punctuation and the root count too. */
public final class DependencyScores {
  private DependencyScores() {}

  /**
   * F1 of tokens, and of UPOS if the gold file has it.
   *
   * @throws BadInputException if the files do not hold the same text
   */
  public static List<Score> ofWords(AnnotatedFile gold, AnnotatedFile system) {
    gold.requireSameTextIn(system);
    List<Score> scores = new ArrayList<>();
    scores.add(score("tokens", gold, system, (a, b) -> true));
    if (gold.words().stream().anyMatch(word -> !word.row().upos().equals(WordLine.BLANK))) {
      scores.add(score("upos", gold, system, (a, b) -> a.row().upos().equals(b.row().upos())));
    }
    return scores;
  }

  /**
   * {@link #ofWords}, and F1 of unlabelled and labelled arcs. Subtypes of relations are ignored.
   */
  public static List<Score> of(AnnotatedFile gold, AnnotatedFile system) {
    List<Score> scores = new ArrayList<>(ofWords(gold, system));
    BiPredicate<AnnotatedWord, AnnotatedWord> sameHead =
        (a, b) -> Objects.equals(a.head(), b.head());
    scores.add(score("uas", gold, system, sameHead));
    scores.add(
        score("las", gold, system, sameHead.and((a, b) -> a.relation().equals(b.relation()))));
    return scores;
  }

  /**
   * The share of the system's words that are chosen, and the share of those whose arcs are right.
   *
   * @param isChosen takes the number of a word in the system's file, from 0
   */
  public static List<Score> among(AnnotatedFile gold, AnnotatedFile system, IntPredicate isChosen) {
    gold.requireSameTextIn(system);
    Map<AnnotatedFile.Span, AnnotatedWord> answers = new HashMap<>();
    gold.words().forEach(word -> answers.put(word.span(), word));
    Score share = new Score("share", 1);
    Score uas = new Score("uas", 1);
    Score las = new Score("las", 1);
    for (int number = 0; number < system.words().size(); number++) {
      share.add(0, isChosen.test(number) ? 1 : 0, 1, 1);
      if (isChosen.test(number)) {
        AnnotatedWord guess = system.words().get(number);
        AnnotatedWord answer = answers.get(guess.span());
        boolean sameHead = answer != null && Objects.equals(answer.head(), guess.head());
        boolean sameRelation = answer != null && answer.relation().equals(guess.relation());
        uas.add(0, sameHead ? 1 : 0, 1, 1);
        las.add(0, sameHead && sameRelation ? 1 : 0, 1, 1);
      }
    }
    return List.of(share, uas, las);
  }

  private static Score score(
      String name,
      AnnotatedFile gold,
      AnnotatedFile system,
      BiPredicate<AnnotatedWord, AnnotatedWord> agree) {
    Score score = new Score(name, gold.sentenceCount());
    List<AnnotatedWord> guesses = system.words();
    int next = 0;
    for (AnnotatedWord word : gold.words()) {
      score.add(word.sentence(), 0, 1, 0);
      while (next < guesses.size() && guesses.get(next).span().begin() < word.span().end()) {
        AnnotatedWord guess = guesses.get(next++);
        boolean right = guess.span().equals(word.span()) && agree.test(word, guess);
        score.add(word.sentence(), right ? 1 : 0, 0, 1);
      }
    }
    return score;
  }
}
