package org.madinlp.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.madinlp.dependency.triplet.Corpus;
import org.madinlp.eval.Score;

/** The amounts of training data to try, and a table of the dev scores that they give. */
final class LearningCurve {
  private static final Pattern SIZE = Pattern.compile("all|[0-9]{1,9}");
  private static final int ALL = Integer.MAX_VALUE;

  private final List<String> names;
  private final Map<String, List<Integer>> sizes = new HashMap<>();

  /** By dev file and size of the first corpus: the score that later rows are tested against. */
  private final Map<List<Object>, Score> baselines = new HashMap<>();

  /** Reads arguments such as {@code own=0,50,all}, each for one of the named corpora. */
  LearningCurve(List<String> names, List<String> arguments) {
    this.names = names;
    for (String argument : arguments) {
      int sign = argument.lastIndexOf('=');
      String name = sign < 0 ? names.get(0) : argument.substring(0, sign);
      List<String> values = List.of(argument.substring(sign + 1).split(",", -1));
      if (!names.contains(name)) {
        throw new UsageException("--sizes " + argument + ": the corpora are " + names);
      } else if (!values.stream().allMatch(SIZE.asMatchPredicate())) {
        throw new UsageException("--sizes " + argument + ": expected sizes such as 0,100,all");
      } else if (sizes.containsKey(name)) {
        throw new UsageException("--sizes is given twice for " + name);
      }
      sizes.put(
          name, values.stream().map(v -> v.equals("all") ? ALL : Integer.parseInt(v)).toList());
    }
  }

  boolean hasSeveralPoints() {
    return sizes.values().stream().anyMatch(values -> values.size() > 1);
  }

  /** Each combination of samples, with the first corpus changing most slowly. */
  List<List<Corpus>> points(List<Corpus> corpora, long seed) {
    List<List<Corpus>> points = List.of(List.of());
    for (Corpus corpus : corpora) {
      List<List<Corpus>> longer = new ArrayList<>();
      for (List<Corpus> point : points) {
        for (int size : sizes.getOrDefault(corpus.name(), List.of(ALL))) {
          longer.add(Stream.concat(point.stream(), Stream.of(corpus.sample(size, seed))).toList());
        }
      }
      points = longer;
    }
    return points;
  }

  String header() {
    return String.join("\t", names) + "\tdev\tuas\tlas\tp\n";
  }

  /** Its p-value is of the UAS, against the first row that has as much of the first corpus. */
  String row(List<Corpus> point, Path dev, List<Score> scores) {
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
