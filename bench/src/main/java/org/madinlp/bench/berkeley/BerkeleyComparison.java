package org.madinlp.bench.berkeley;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.madinlp.constituency.NullElements;
import org.madinlp.constituency.latent.LatentModel;
import org.madinlp.constituency.latent.LatentTrainer;
import org.madinlp.constituency.pcfg.GrammarOptions;
import org.madinlp.constituency.pcfg.NumberedTrees;
import org.madinlp.eval.BracketScores;
import org.madinlp.learn.Progress;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;
import org.madinlp.treebank.convert.Projection;

/**
 * Trains one latent grammar with Madi and one with the Berkeley parser, on the same trees for as
 * many cycles, and prints the scores and the speed of each, and of the shipped model, on one
 * thread.
 */
public final class BerkeleyComparison {
  private static final int ITERATIONS = 30;
  private static final int WARM_UP_SENTENCES = 100;

  private record Result(String name, List<PhraseTree> trees, double speed) {}

  private BerkeleyComparison() {}

  /**
   * The arguments: a KLUE-DP file to train on, one to score on, the cycles, a folder to work in.
   */
  public static void main(String[] args) throws Exception {
    if (args.length != 4 || !args[2].matches("[1-" + LatentTrainer.MOST_CYCLES + "]")) {
      System.err.println("Usage: bench/run berkeley TRAIN DEV CYCLES FOLDER");
      System.exit(2);
    }
    List<PhraseTree> train = read(args[0]);
    List<PhraseTree> dev = read(args[1]);
    int cycles = Integer.parseInt(args[2]);
    Path folder = Files.createDirectories(Path.of(args[3]));

    Path model = folder.resolve("latent.madi");
    GrammarOptions options = new GrammarOptions(true, false, 0, 2, false, NullElements.STRIP);
    new LatentTrainer(new NumberedTrees(train, options))
        .train(
            new LatentTrainer.Schedule(cycles, ITERATIONS, 1, 1), Progress.SILENT, (m, cycle) -> {})
        .save(model);
    compare(Source.of(model), Berkeley.train(train, cycles, folder), dev);
  }

  /** Also scores without the sentences on which Berkeley fails, lest they decide the comparison. */
  static void compare(Source model, Berkeley berkeley, List<PhraseTree> gold) {
    Source shipped = Source.shipped("models/constituency-latent.madi");
    List<Result> results =
        List.of(
            measure("madi", LatentModel.load(model).parser()::parse, gold),
            measure("madi, shipped", LatentModel.load(shipped).parser()::parse, gold),
            measure("berkeley", berkeley::parse, gold));
    List<Integer> parsed =
        IntStream.range(0, gold.size())
            .filter(i -> !berkeley.failedOn(gold.get(i).words()))
            .boxed()
            .toList();
    for (Result result : results) {
      System.out.printf(
          Locale.ROOT,
          "%s: %.0f sentences a CPU second%n  all %d: %s%n  the %d that Berkeley parses at once: %s%n",
          result.name(),
          result.speed(),
          gold.size(),
          BracketScores.of(gold, result.trees()),
          parsed.size(),
          BracketScores.of(
              parsed.stream().map(gold::get).toList(),
              parsed.stream().map(result.trees()::get).toList()));
    }
  }

  static List<PhraseTree> read(String file) {
    return Treebanks.read(Source.at(file), null, System.err::println).stream()
        .map(Projection::of)
        .toList();
  }

  private static Result measure(
      String name, Function<List<List<PhraseTree>>, PhraseTree> parser, List<PhraseTree> gold) {
    List<PhraseTree> unused =
        gold.stream().limit(WARM_UP_SENTENCES).map(PhraseTree::words).map(parser).toList();
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    List<PhraseTree> found = gold.stream().map(PhraseTree::words).map(parser).toList();
    long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    return new Result(name, found, gold.size() * 1e9 / nanos);
  }
}
