package org.madinlp.eval;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** One score in each fold of a cross-validation. */
public final class Folds {
  private final String name;
  private final double[] values;

  Folds(String name, double... values) {
    this.name = name;
    this.values = values;
  }

  /** Each score across the folds, from the same scores of each fold. */
  public static List<Folds> of(List<List<Score>> folds) {
    return IntStream.range(0, folds.get(0).size())
        .mapToObj(
            i ->
                new Folds(
                    folds.get(0).get(i).name(),
                    folds.stream().mapToDouble(fold -> fold.get(i).value()).toArray()))
        .toList();
  }

  public String name() {
    return name;
  }

  public double mean() {
    return Arrays.stream(values).average().orElseThrow();
  }

  /** The sample standard deviation; 0 for one fold. */
  double deviation() {
    double mean = mean();
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return Math.sqrt(squares / Math.max(values.length - 1, 1));
  }

  /** The two-sided p-value of the paired-sample t-test against the same two or more folds. */
  public double pValue(Folds other) {
    double[] differences = new double[values.length];
    Arrays.setAll(differences, fold -> values[fold] - other.values[fold]);
    Folds paired = new Folds(name, differences);
    if (paired.mean() == 0) {
      return 1;
    }
    double t = Math.abs(paired.mean()) / paired.deviation() * Math.sqrt(values.length);
    return Math.max(1 - withinT(t, values.length - 1), 0);
  }

  /** The probability that Student's variable lies from -t to t, which is a finite series. */
  private static double withinT(double t, int freedom) {
    double angle = Math.atan(t / Math.sqrt(freedom));
    double cosine = Math.cos(angle);
    boolean isOdd = freedom % 2 == 1;
    double term = isOdd ? cosine : 1;
    double sum = 0;
    for (int power = freedom % 2; power <= freedom - 2; power += 2) {
      sum += term;
      term *= cosine * cosine * (power + 1) / (power + 2);
    }
    return isOdd ? 2 / Math.PI * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum;
  }

  /** As in {@code recall=45.96(5.38)}, with the deviation if there are several folds. */
  @Override
  public String toString() {
    String mean = String.format(Locale.ROOT, "%s=%.2f", name, mean());
    return values.length == 1 ? mean : mean + String.format(Locale.ROOT, "(%.2f)", deviation());
  }
}
