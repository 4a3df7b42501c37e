package org.madinlp.eval.trial;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.madinlp.eval.Score;

/** The scores of a system by layer, with those of a baseline for the layers that it has. */
record ScoreReport(Map<String, List<Score>> system, Map<String, List<Score>> baseline) {
  /** A line for each layer, and below it the difference and p-value of each score. */
  String text() {
    StringBuilder out = new StringBuilder();
    system.forEach(
        (layer, scores) -> {
          out.append(layer).append(' ').append(Score.line(scores)).append('\n');
          for (Score base : baseline.getOrDefault(layer, List.of())) {
            scores.stream()
                .filter(score -> score.name().equals(base.name()))
                .forEach(score -> out.append(difference(score, base)));
          }
        });
    return out.toString();
  }

  private static String difference(Score score, Score base) {
    return String.format(
        Locale.ROOT,
        "  %s: baseline=%.2f difference=%+.2f p=%.4f\n",
        score.name(),
        base.value(),
        score.value() - base.value(),
        score.pValue(base));
  }
}
