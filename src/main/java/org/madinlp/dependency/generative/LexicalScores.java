package org.madinlp.dependency.generative;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.madinlp.frames.CaseFrames;
import org.madinlp.frames.FrameWord;
import org.madinlp.frames.Valency;
import org.madinlp.frames.Valency.Clause;
import org.madinlp.frames.Valency.Reading;

/**
 * The lexicalised terms of equations 3 and 4 for one sentence. They are ratios to chance, so a
 * model without frames, which takes them as uniform, gives 0 throughout.
 */
final class LexicalScores {
  /** Mined counts are noisier than a treebank's, so their log probabilities weigh less. */
  private static final float FRAME_WEIGHT = 0.5f;

  private static final float GENITIVE_WEIGHT = 0.5f;

  private final @Nullable CaseFrames genitives;
  private final List<FrameWord> words;
  private final @Nullable Valency[] valencies;

  LexicalScores(@Nullable CaseFrames frames, Set<LexicalTerm> terms, List<FrameWord> words) {
    this.genitives = terms.contains(LexicalTerm.GENITIVES) ? frames : null;
    this.words = words;
    valencies = new Valency[words.size()];
    for (int i = 0;
        frames != null && terms.contains(LexicalTerm.FRAMES) && i < valencies.length;
        i++) {
      valencies[i] = words.get(i).isPredicate() ? frames.valency(words.get(i)) : null;
    }
  }

  /** A head's clause before it has arguments; null if the head is no predicate. */
  @Nullable Clause emptyClause(int head) {
    Valency valency = valencies[head];
    return valency == null ? null : valency.empty();
  }

  /** The cases in which a word can be an argument of a head. */
  List<Reading> readings(int word, int head) {
    Valency valency = valencies[head];
    return valency == null ? List.of() : valency.readings(words.get(word));
  }

  /** The cases in which a head can be an argument of the relative clause that ends at a word. */
  List<Reading> gapReadings(int word, int head) {
    Valency valency = valencies[word];
    return valency == null ? List.of() : valency.gapReadings(words.get(word), words.get(head));
  }

  /** What a reading adds to the score of a tree. */
  static float gain(Clause before, Clause after) {
    return FRAME_WEIGHT * (after.score() - before.score());
  }

  float genitive(int word, int head) {
    FrameWord modifier = words.get(word);
    return genitives != null && modifier.isGenitiveOf(words.get(head))
        ? GENITIVE_WEIGHT * genitives.genitiveScore(modifier, words.get(head))
        : 0;
  }
}
