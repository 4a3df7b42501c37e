package org.madinlp.morph.context;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.madinlp.morph.lattice.Lemma;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lexicon.FingerprintTable;
import org.madinlp.runtime.Prefetch;

/**
 * Numbers the lemmas that have embeddings, and the roles in which a neighbour stands to a word. The
 * first numbers are those of the {@link Lemma#shape}s, which stand for all rarer lemmas.
 */
public record ContextVocabulary(FingerprintTable lemmas, FingerprintTable closings) {
  public static final int MOST_LEMMAS = (1 << 15) - Lemma.SHAPES;

  /** So many particles and endings have roles of their own. The rest go by their tags. */
  public static final int MOST_CLOSINGS = Long.SIZE;

  /** How many words before and after a word are its context. */
  public static final int BEFORE = 7;

  public static final int AFTER = 5;

  /** The band of each distance from {@code -BEFORE} on. */
  private static final int[] BANDS = {0, 0, 0, 1, 1, 2, 3, -1, 4, 5, 6, 6, 6};

  private static final int CLOSINGS = Long.SIZE + MOST_CLOSINGS;

  public static final int ROLES = (BANDS[BANDS.length - 1] + 1) * CLOSINGS;

  /** The vocabulary of some keys of lemmas and of morphemes. */
  public static ContextVocabulary of(List<Integer> lemmas, List<Integer> closings) {
    return new ContextVocabulary(numbered(lemmas, Lemma.SHAPES), numbered(closings, Long.SIZE));
  }

  /** The number of an analysis's lemma where that is to be scored. */
  public int target(WordAnalysis analysis) {
    return target(analysis.lemma(), analysis.lemmaShape());
  }

  int[] targets(WordAnalysis[] analyses) {
    int[] targets = new int[analyses.length];
    for (int row = 0; row < targets.length; row++) {
      targets[row] = target(analyses[row]);
    }
    return targets;
  }

  /** The words of a sentence as context: each its likeliest lemma and what closes it, in one. */
  public int[] words(WordAnalysis[][] sentence) {
    int loaded = 0;
    for (WordAnalysis[] analyses : sentence) {
      loaded +=
          lemmas.prefetch(analyses[0].lemma())
              + lemmas.prefetch(analyses[analyses.length - 1].lemma());
    }
    Prefetch.keep(loaded);
    int[] words = new int[sentence.length];
    for (int i = 0; i < words.length; i++) {
      words[i] = neighbour(sentence[i][0]) * CLOSINGS + closing(sentence[i][0]);
    }
    return words;
  }

  /** The number of the lemma of one of the {@link #words}. */
  public static int lemma(int word) {
    return word / CLOSINGS;
  }

  /** The role of one of the {@link #words}, such as "an object two words before". */
  public static int role(int distance, int word) {
    return BANDS[BEFORE + distance] * CLOSINGS + word % CLOSINGS;
  }

  private int target(int lemma, int shape) {
    int number = lemmas.get(lemma);
    return number == 0 ? shape : number;
  }

  /** A rare compound goes by its last noun. */
  private int neighbour(WordAnalysis word) {
    int number = lemmas.get(word.lemma());
    return number != 0
        ? number
        : target(Lemma.key(word.headForm(), Lemma.WordClass.NOUN), word.lemmaShape());
  }

  /** What closes a word is mostly its case, or its kind of clause. */
  private int closing(WordAnalysis word) {
    int number = closings.get(word.lastKey());
    return number == 0 ? word.lastTag() : number;
  }

  private static FingerprintTable numbered(List<Integer> keys, int first) {
    Map<Long, Integer> numbers = new HashMap<>();
    keys.forEach(key -> numbers.put((long) key, first + numbers.size()));
    return FingerprintTable.of(numbers);
  }
}
