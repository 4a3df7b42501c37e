package org.madinlp.cli.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.UsageException;
import org.madinlp.constituency.LeafParser;
import org.madinlp.constituency.NullElements;
import org.madinlp.constituency.pcfg.GrammarOptions;
import org.madinlp.constituency.pcfg.NumberedTrees;
import org.madinlp.eval.Score;
import org.madinlp.eval.trial.PhraseTrial;
import org.madinlp.models.DependencyParsers;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.text.Source;
import org.madinlp.treebank.convert.PhraseTreebank;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options and steps that the trainers of all grammars share. */
final class GrammarTraining {
  /** A binarised tree may have a level for each leaf, and the trainers recurse over it. */
  private static final int MOST_LEAVES = 400;

  @Parameters(
      paramLabel = "TREEBANK[@WEIGHT]",
      arity = "1..*",
      description =
          "Penn, Penn Korean or Sejong brackets; or KLUE-DP or CoNLL-U, from which trees are"
              + " derived. The weight says how much each of its trees counts.")
  private List<String> treebanks = new ArrayList<>();

  @Option(names = "--strip-functions", description = "Drop function tags: NP_SBJ becomes NP.")
  private boolean stripsFunctions;

  @Option(
      names = "--parent-annotation",
      description = "Tell phrases apart by their parent's label.")
  private boolean annotatesParents;

  @Option(
      names = "--markov",
      paramLabel = "N",
      description = "Break long rules up, remembering N children. Default: 0 for latent, else not.")
  private @Nullable Integer markov;

  @Option(
      names = "--min-count",
      paramLabel = "N",
      description = "A form that occurs less often is unknown. Default: ${DEFAULT-VALUE}.")
  private int minCount = GrammarOptions.DEFAULT.minCount();

  @Option(names = "--own-tags", description = "Make a parser that tags the forms itself.")
  private boolean choosesTags;

  @Option(
      names = "--keep-nulls",
      paramLabel = "CLASS",
      split = ",",
      description = "Null elements to keep as input: pro, trace, operator, ellipsis, other or all.")
  private List<String> kept = new ArrayList<>();

  @Option(
      names = "--mark-nulls",
      paramLabel = "CLASS",
      split = ",",
      description = "Null elements to note on their parent, so that the parser recovers them.")
  private List<String> marked = new ArrayList<>();

  @Mixin private TrainingOptions options = new TrainingOptions();

  /** What a command has read, and where its model goes. */
  record Job(
      NumberedTrees trees, List<PhraseTreebank> dev, Path output, long seed, Console console) {
    /** Reports a parser's scores on each dev file. */
    void report(String name, LeafParser parser) {
      for (PhraseTreebank gold : dev) {
        String scores = Score.line(new PhraseTrial(gold).of(parser));
        console.progress().report(gold.name() + ": " + name + " " + scores);
      }
    }
  }

  /**
   * Checks the options and reads the treebanks.
   *
   * @param otherInputs files besides these that the model must not replace
   */
  Job read(int defaultMarkov, List<Path> otherInputs, Console console) {
    GrammarOptions grammar = grammarOptions(markov == null ? defaultMarkov : markov);
    List<WeightedFile> files =
        treebanks.stream().map(name -> WeightedFile.parse(name, DependencyParsers.SEJONG)).toList();
    List<Path> inputs = new ArrayList<>(otherInputs);
    files.forEach(file -> inputs.add(file.file()));
    Path output = options.output(inputs);
    List<PhraseTree> trees = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    for (WeightedFile file : files) {
      PhraseTreebank treebank =
          PhraseTreebank.read(Source.of(file.file()), options.encoding(), console::report);
      trees.addAll(treebank.trainingTrees(MOST_LEAVES, console::report));
      weights.addAll(Collections.nCopies(trees.size() - weights.size(), file.weight()));
    }
    warnOfAbsentNulls("--keep-nulls", kept, trees, console);
    warnOfAbsentNulls("--mark-nulls", marked, trees, console);
    List<PhraseTreebank> dev =
        options.dev().stream()
            .map(file -> PhraseTreebank.read(Source.of(file), options.encoding(), console::report))
            .toList();
    return new Job(
        new NumberedTrees(trees, weights, grammar), dev, output, options.seed(), console);
  }

  private static void warnOfAbsentNulls(
      String option, List<String> names, List<PhraseTree> trees, Console console) {
    for (String name : names) {
      Set<String> classes = classes(List.of(name));
      if (trees.stream().noneMatch(tree -> NullElements.holds(tree, classes))) {
        console.report(
            option + " " + name + " has no effect, since no tree has such a null element");
      }
    }
  }

  private GrammarOptions grammarOptions(int order) {
    if (order < 0 || minCount < 1) {
      throw new UsageException("--markov must be at least 0, and --min-count at least 1");
    }
    try {
      NullElements nulls = new NullElements(classes(kept), classes(marked));
      return new GrammarOptions(
          !stripsFunctions, annotatesParents, order, minCount, choosesTags, nulls);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private static Set<String> classes(List<String> names) {
    return Set.copyOf(names.contains("all") ? NullElements.classes() : names);
  }
}
