package org.madinlp.morph.train;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.madinlp.morph.context.ContextVocabulary;
import org.madinlp.morph.lattice.Lemma;
import org.madinlp.morph.lexicon.FingerprintTable;
import org.madinlp.morph.lexicon.MorphemeKeys;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.morph.lexicon.TextStatistics;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;

/** Counts the morphemes and lemmas of labelled text. */
final class TextCounter {
  /** Less may be chance, or the very sentence that is being learned. */
  private static final int LEAST = 3;

  /** Homographs are mostly verbs and adjectives, so those get embeddings even when rare. */
  private static final int PREDICATE_PRIORITY = 4;

  private static final long SYMBOLS = TagSets.parse("S");

  private static final List<Tag> DETERMINERS = List.of(Tag.MMA, Tag.MMD, Tag.MMN);

  private final Map<Integer, Integer> counts = new HashMap<>();
  private final Map<Integer, Integer> lemmas = new HashMap<>();
  private final Map<Integer, Integer> closings = new HashMap<>();

  void count(Sentence sentence) {
    for (Token token : sentence.tokens()) {
      if (token.morphemes().stream().allMatch(morpheme -> morpheme.tag().isPunctuation())) {
        continue;
      }
      int key = 0;
      for (Morpheme morpheme : token.morphemes()) {
        key =
            MorphemeKeys.morpheme(
                MorphemeKeys.basicForm(morpheme.form(), morpheme.tag()), morpheme.tag());
        if (morpheme.tag() == Tag.MM) {
          int form = MorphemeKeys.form(morpheme.form());
          DETERMINERS.forEach(
              tag -> counts.merge(MorphemeKeys.morpheme(form, tag), 1, Integer::sum));
        } else if (!TagSets.has(SYMBOLS, morpheme.tag())) {
          counts.merge(key, 1, Integer::sum);
        }
      }
      if (token.morphemes().get(token.morphemes().size() - 1).tag().isFunctional()) {
        closings.merge(key, 1, Integer::sum);
      }
      Lemma lemma = Lemma.of(token.morphemes(), token.text(), token.begin());
      counts.merge(lemma.key(), 1, Integer::sum);
      counts.merge(lemma.division(), 1, Integer::sum);
      boolean isPredicate =
          lemma.wordClass() == Lemma.WordClass.VERB
              || lemma.wordClass() == Lemma.WordClass.ADJECTIVE;
      lemmas.merge(lemma.key(), isPredicate ? PREDICATE_PRIORITY : 1, Integer::sum);
    }
  }

  TextStatistics statistics() {
    Map<Long, Integer> levels = new HashMap<>();
    counts.forEach(
        (key, count) -> {
          if (count >= LEAST) {
            levels.put((long) key, TextStatistics.level(count));
          }
        });
    return TextStatistics.of(FingerprintTable.of(levels));
  }

  /** The lemmas that deserve embeddings. */
  List<Integer> commonestLemmas() {
    return commonest(lemmas, ContextVocabulary.MOST_LEMMAS);
  }

  /** The particles and endings that close most words. */
  List<Integer> commonestClosings() {
    return commonest(closings, ContextVocabulary.MOST_CLOSINGS);
  }

  private static List<Integer> commonest(Map<Integer, Integer> counts, int most) {
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue() >= LEAST)
        .sorted(
            Map.Entry.<Integer, Integer>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(most)
        .map(Map.Entry::getKey)
        .toList();
  }
}
