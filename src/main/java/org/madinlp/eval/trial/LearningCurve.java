package org.madinlp.eval.trial;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.madinlp.dependency.triplet.TripletCorpus;
import org.madinlp.dependency.triplet.TripletModel;
import org.madinlp.dependency.triplet.TripletParser;
import org.madinlp.dependency.triplet.TripletTrainer;
import org.madinlp.eval.Score;

/** The amounts of training data to try, and a table of the dev scores that they give. */
public final class LearningCurve {
  /** The size that stands for a whole corpus. */
  public static final int ALL = Integer.MAX_VALUE;

  private final List<String> names;
  private final Map<String, List<Integer>> sizes;

  /** By dev file and size of the first corpus: the score that later rows are tested against. */
  private final Map<List<Object>, Score> baselines = new HashMap<>();

  /** Takes the sizes to try by the name of their corpus. One without sizes is used whole. */
  public LearningCurve(List<String> names, Map<String, List<Integer>> sizes) {
    this.names = names;
    this.sizes = sizes;
  }

  public boolean hasSeveralPoints() {
    return sizes.values().stream().anyMatch(values -> values.size() > 1);
  }

  /**
   * Trains at each point, and hands over the table line by line.
   *
   * @param last gets the last point's model before it is scored, so that no later fault loses it
   */
  public void run(
      TripletTrainer trainer,
      List<TripletCorpus> corpora,
      long seed,
      Map<Path, ParserDevSet> devSets,
      Consumer<String> table,
      Consumer<TripletModel> last) {
    table.accept(devSets.isEmpty() ? "" : header());
    for (var points = points(corpora, seed).iterator(); points.hasNext(); ) {
      List<TripletCorpus> point = points.next();
      TripletModel model = trainer.train(point);
      if (!points.hasNext()) {
        last.accept(model);
      }
      devSets.forEach(
          (file, dev) -> table.accept(row(point, file, dev.measure(new TripletParser(model)))));
    }
  }

  /** Each combination of samples, with the first corpus changing most slowly. */
  private List<List<TripletCorpus>> points(List<TripletCorpus> corpora, long seed) {
    List<List<TripletCorpus>> points = List.of(List.of());
    for (TripletCorpus corpus : corpora) {
      List<List<TripletCorpus>> longer = new ArrayList<>();
      for (List<TripletCorpus> point : points) {
        for (int size : sizes.getOrDefault(corpus.name(), List.of(ALL))) {
          longer.add(Stream.concat(point.stream(), Stream.of(corpus.sample(size, seed))).toList());
        }
      }
      points = longer;
    }
    return points;
  }

  private String header() {
    return String.join("\t", names) + "\tdev\tuas\tlas\tp\n";
  }

  /** Its p-value is of the UAS, against the first row that has as much of the first corpus. */
  private String row(List<TripletCorpus> point, Path dev, List<Score> scores) {
    Score uas = named("uas", scores);
    Score baseline = baselines.putIfAbsent(List.of(dev, point.get(0).size()), uas);
    return String.format(
        Locale.ROOT,
        "%s\t%s\t%.2f\t%.2f\t%s\n",
        point.stream().map(corpus -> String.valueOf(corpus.size())).collect(joining("\t")),
        dev,
        uas.value(),
        named("las", scores).value(),
        baseline == null ? "-" : String.format(Locale.ROOT, "%.4f", uas.pValue(baseline)));
  }

  private static Score named(String name, List<Score> scores) {
    return scores.stream().filter(score -> score.name().equals(name)).findFirst().orElseThrow();
  }
}
