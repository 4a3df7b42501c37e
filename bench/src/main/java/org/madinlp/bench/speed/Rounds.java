package org.madinlp.bench.speed;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** One figure in each round of a comparison. */
record Rounds(List<Double> values) {
  static <T> Rounds of(List<T> results, ToDoubleFunction<T> figure) {
    return new Rounds(results.stream().map(figure::applyAsDouble).toList());
  }

  /** The ratio in each round, in which both sides met the same spell of a shared machine. */
  Rounds over(Rounds other) {
    Double[] ratios = new Double[values.size()];
    Arrays.setAll(ratios, round -> values.get(round) / other.values.get(round));
    return new Rounds(List.of(ratios));
  }

  double median() {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }

  /** The median, and the range if there are several rounds. */
  @Override
  public String toString() {
    List<Double> sorted = values.stream().sorted().toList();
    String range =
        String.format(Locale.ROOT, " (%.2f–%.2f)", sorted.get(0), sorted.get(sorted.size() - 1));
    return String.format(Locale.ROOT, "%.2f", median()) + (sorted.size() == 1 ? "" : range);
  }
}
