package org.madinlp.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.madinlp.eval.Analysis;
import org.madinlp.eval.DependencyScores;
import org.madinlp.eval.MorphologyScores;
import org.madinlp.eval.Score;
import org.madinlp.eval.SentenceScores;
import org.madinlp.eval.SentenceScores.Breaks;
import org.madinlp.text.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code madi evaluate}: prints a line of scores for each layer that both files have. */
@Command(name = "evaluate", description = "Scores an analysis against a gold file.")
final class EvaluateCommand implements Runnable {
  private final Console console;

  @Parameters(index = "0", paramLabel = "GOLD", description = "A KLUE-DP or CoNLL-U file.")
  @SuppressWarnings("NullAway.Init")
  private Path goldFile;

  @Parameters(index = "1", paramLabel = "SYSTEM", description = "An analysis of the same text.")
  @SuppressWarnings("NullAway.Init")
  private Path systemFile;

  @Option(
      names = "--sentences",
      description = "Score sentence breaks. The files hold a sentence a line.")
  private boolean sentences;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Another system's file: also print each difference and its p-value.")
  private @Nullable Path baseline;

  @Mixin private final EncodingOption encoding = new EncodingOption();

  EvaluateCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    if (sentences) {
      Breaks gold = Breaks.read(Source.of(goldFile), encoding.charset());
      print(
          layers(gold, Breaks.read(Source.of(systemFile), encoding.charset())),
          baseline == null
              ? Map.of()
              : layers(gold, Breaks.read(Source.of(baseline), encoding.charset())));
    } else {
      Analysis gold = Analysis.read(Source.of(goldFile), encoding.charset());
      print(
          layers(gold, Analysis.read(Source.of(systemFile), encoding.charset())),
          baseline == null
              ? Map.of()
              : layers(gold, Analysis.read(Source.of(baseline), encoding.charset())));
    }
  }

  private static Map<String, List<Score>> layers(Breaks gold, Breaks system) {
    return Map.of("sentences", SentenceScores.of(gold, system));
  }

  private static Map<String, List<Score>> layers(Analysis gold, Analysis system) {
    Map<String, List<Score>> layers = new LinkedHashMap<>();
    if (gold.hasMorphemes() && system.hasMorphemes()) {
      layers.put("morph", MorphologyScores.of(gold, system));
    }
    if (gold.hasTrees() && system.hasTrees()) {
      layers.put("dep", DependencyScores.of(gold, system));
    } else {
      layers.put("words", DependencyScores.ofWords(gold, system));
    }
    return layers;
  }

  private void print(Map<String, List<Score>> system, Map<String, List<Score>> other) {
    system.forEach(
        (layer, scores) -> {
          String line = scores.stream().map(Score::toString).collect(Collectors.joining(" "));
          console.printer().print(layer + " " + line + "\n");
          for (Score base : other.getOrDefault(layer, List.of())) {
            scores.stream()
                .filter(score -> score.name().equals(base.name()))
                .forEach(score -> printDifference(score, base));
          }
        });
  }

  private void printDifference(Score score, Score base) {
    console
        .printer()
        .printf(
            Locale.ROOT,
            "  %s: baseline=%.2f difference=%+.2f p=%.4f\n",
            score.name(),
            base.value(),
            score.value() - base.value(),
            score.pValue(base));
  }
}
