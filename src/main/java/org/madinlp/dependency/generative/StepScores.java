package org.madinlp.dependency.generative;

import java.util.Arrays;
import java.util.List;

/** The unlexicalised log probabilities of the steps in one sentence. Not thread-safe. */
final class StepScores {
  private final List<Factor> factors;
  private final CountTable counts;
  private final EojeolShape[] words;

  /** What does not depend on the sibling, by head, word and outcome; NaN until it is needed. */
  private final float[] shared;

  StepScores(List<Factor> factors, CountTable counts, EojeolShape[] words) {
    this.factors = factors;
    this.counts = counts;
    this.words = words;
    shared = new float[2 * words.length * words.length];
    Arrays.fill(shared, Float.NaN);
  }

  /** That a head takes a word, after the given dependent or, if that is the head itself, first. */
  float take(int word, int head, int sibling) {
    return score(new GenerationStep(words, word, head, sibling, /* stops= */ false));
  }

  /** That a head whose phrase starts at the given word takes no more. */
  float stop(int start, int head, int sibling) {
    return start == 0
        ? 0
        : score(new GenerationStep(words, start - 1, head, sibling, /* stops= */ true));
  }

  private float score(GenerationStep step) {
    int index = 2 * (step.head() * words.length + step.word()) + (step.stops() ? 1 : 0);
    if (Float.isNaN(shared[index])) {
      shared[index] = sum(step, /* seeingSibling= */ false);
    }
    return shared[index] + sum(step, /* seeingSibling= */ true);
  }

  private float sum(GenerationStep step, boolean seeingSibling) {
    float sum = 0;
    for (Factor factor : factors) {
      sum += factor.seesSibling() == seeingSibling ? factor.logProbability(step, counts) : 0;
    }
    return sum;
  }
}
