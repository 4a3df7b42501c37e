package org.madinlp.eval;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * An F1 score in percent, which is a plain share where gold and system have as many items. It keeps
 * its counts by gold sentence, so that two systems can be compared.
 */
public final class Score {
  private static final int SHUFFLES = 9_999;
  private static final long SEED = 1;

  private final String name;
  private final int[] correct;
  private final int[] total;

  Score(String name, int sentences) {
    this.name = name;
    this.correct = new int[sentences];
    this.total = new int[sentences];
  }

  void add(int sentence, int correctItems, int goldItems, int systemItems) {
    correct[sentence] += correctItems;
    total[sentence] += goldItems + systemItems;
  }

  public String name() {
    return name;
  }

  /** The score from 0 to 100; 0 if there was nothing to score. */
  public double value() {
    return f1(sum(correct), sum(total));
  }

  /**
   * How likely chance alone is to give a difference as large, in either direction: paired
   * approximate randomisation, which swaps the two systems' results sentence by sentence. Seeded.
   */
  public double pValue(Score other) {
    if (other.correct.length != correct.length) {
      throw new IllegalArgumentException("the scores are not of the same sentences");
    }
    double observed = Math.abs(value() - other.value());
    long allCorrect = sum(correct) + sum(other.correct);
    long allTotal = sum(total) + sum(other.total);
    SplittableRandom random = new SplittableRandom(SEED);
    int asLarge = 0;
    for (int shuffle = 0; shuffle < SHUFFLES; shuffle++) {
      long oneCorrect = 0;
      long oneTotal = 0;
      for (int i = 0; i < correct.length; i++) {
        Score drawn = random.nextBoolean() ? this : other;
        oneCorrect += drawn.correct[i];
        oneTotal += drawn.total[i];
      }
      double difference =
          f1(oneCorrect, oneTotal) - f1(allCorrect - oneCorrect, allTotal - oneTotal);
      asLarge += Math.abs(difference) >= observed - 1e-9 ? 1 : 0;
    }
    return (asLarge + 1.0) / (SHUFFLES + 1);
  }

  /** Several scores on one line, as {@code madi evaluate} prints them. */
  public static String line(List<Score> scores) {
    return scores.stream().map(Score::toString).collect(Collectors.joining(" "));
  }

  /** As in {@code uas=89.60}. */
  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%s=%.2f", name, value());
  }

  private static double f1(long correct, long total) {
    return total == 0 ? 0 : 200.0 * correct / total;
  }

  private static long sum(int[] counts) {
    long sum = 0;
    for (int count : counts) {
      sum += count;
    }
    return sum;
  }
}
