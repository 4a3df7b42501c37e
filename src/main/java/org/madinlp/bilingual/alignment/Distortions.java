package org.madinlp.bilingual.alignment;

import java.util.Arrays;

/**
 * The distortions of model 4 in one pair of sentences. A source word's first target word jumps from
 * the centre of the previous fertile word's targets, given both words' classes. Each further one
 * jumps from the one before it, given its own class. Not thread-safe.
 */
final class Distortions {
  /** Longer jumps count as this long. */
  private static final int LONGEST = 24;

  static final int OUTCOMES = 2 * LONGEST + 1;
  static final int CONDITIONS = (TranslationWords.CLASSES + 2) * TranslationWords.CLASSES;

  /** In place of the previous fertile word's class. */
  private static final int SENTENCE_START = TranslationWords.CLASSES;

  private static final int SAME_SOURCE = TranslationWords.CLASSES + 1;

  private final int[] sourceClasses;
  private final int[] targetClasses;
  private final int[] firstTarget;
  private final int[] nextTarget;
  private final int[] conditions;
  private final int[] outcomes;

  Distortions(Bitext pair) {
    sourceClasses = pair.source().stream().mapToInt(TranslationWords.Term::wordClass).toArray();
    targetClasses = pair.target().stream().mapToInt(TranslationWords.Term::wordClass).toArray();
    firstTarget = new int[pair.sources() + 1];
    nextTarget = new int[pair.targets()];
    conditions = new int[pair.targets()];
    outcomes = new int[pair.targets()];
  }

  double log(int[] alignment, Distributions model) {
    double sum = 0;
    for (int jump = list(alignment) - 1; jump >= 0; jump--) {
      sum += model.log(conditions[jump], outcomes[jump]);
    }
    return sum;
  }

  void count(int[] alignment, double weight, Distributions.Counts counts) {
    for (int jump = list(alignment) - 1; jump >= 0; jump--) {
      counts.add(conditions[jump], outcomes[jump], weight);
    }
  }

  /** Fills in the jumps, and returns their number. */
  private int list(int[] alignment) {
    Arrays.fill(firstTarget, -1);
    for (int j = alignment.length - 1; j >= 0; j--) {
      nextTarget[j] = firstTarget[alignment[j]];
      firstTarget[alignment[j]] = j;
    }
    int count = 0;
    int previousClass = SENTENCE_START;
    int from = -1;
    for (int i = 1; i < firstTarget.length; i++) {
      int fertility = 0;
      int sum = 0;
      for (int j = firstTarget[i]; j >= 0; j = nextTarget[j]) {
        conditions[count] =
            (fertility++ == 0 ? previousClass : SAME_SOURCE) * TranslationWords.CLASSES
                + targetClasses[j];
        outcomes[count++] = LONGEST + Math.max(-LONGEST, Math.min(j - from, LONGEST));
        from = j;
        sum += j;
      }
      if (fertility > 0) {
        previousClass = sourceClasses[i - 1];
        from = (sum + fertility - 1) / fertility;
      }
    }
    return count;
  }
}
