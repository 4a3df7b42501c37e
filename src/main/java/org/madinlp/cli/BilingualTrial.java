package org.madinlp.cli;

import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.bilingual.EnglishTree;
import org.madinlp.bilingual.LinkSet;
import org.madinlp.bilingual.ParsedPair;
import org.madinlp.bilingual.alignment.TranslationModel;
import org.madinlp.bilingual.joint.Baselines;
import org.madinlp.bilingual.joint.JointParser;
import org.madinlp.bilingual.joint.KoreanParser;
import org.madinlp.cli.common.Console;
import org.madinlp.eval.BracketScores;
import org.madinlp.eval.Folds;
import org.madinlp.models.BilingualModels;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;
import org.madinlp.treebank.convert.Projection;
import picocli.CommandLine.Option;

/**
 * {@code madi evaluate --english}: scores the Korean trees of bilingual parsing against a parallel
 * treebank. Korean morphemes are predicted, and English tokens and tags are given.
 */
final class BilingualTrial {
  private static final String BASE = "pcfg";

  @Option(
      names = "--english",
      required = true,
      paramLabel = "FILE",
      description = "The English trees of the same sentences, in CoNLL-U.")
  private Path englishFile = Path.of("");

  @Option(
      names = "--max-words",
      paramLabel = "N",
      description = "Leave out pairs with more tokens on both sides together.")
  private int maxWords = Integer.MAX_VALUE;

  @Option(
      names = "--links",
      paramLabel = "SET",
      description = "The word links to choose from: intersection (default) or union.")
  private LinkSet links = LinkSet.INTERSECTION;

  @Option(names = "--baselines", description = "Also score branching trees and the SITGs.")
  private boolean baselines;

  @Option(
      names = "--grammar-model",
      paramLabel = "MODEL",
      description = "A Korean grammar. Several share the pairs, as the folds of a paired t-test.")
  private List<String> grammars = new ArrayList<>();

  @Option(names = "--english-model", paramLabel = "MODEL", description = "Your own English parser.")
  private @Nullable String englishModel;

  @Option(
      names = "--translation-model",
      paramLabel = "MODEL",
      description = "Your own word alignment.")
  private @Nullable String translationModel;

  private final Map<String, List<PhraseTree>> systems = new LinkedHashMap<>();
  private final List<PhraseTree> gold = new ArrayList<>();
  private final DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
  private int exact;
  private int linkCount;

  void run(Source goldFile, @Nullable Charset encoding, Madi analyzer, Console console) {
    List<Sentence> korean = Treebanks.read(goldFile, encoding, warning -> {});
    List<EnglishTree> english = EnglishTree.read(Source.of(englishFile), encoding);
    if (korean.size() != english.size()) {
      throw new BadInputException(
          englishFile.toString(),
          english.size() + " sentences, but " + goldFile.name() + " has " + korean.size());
    }
    for (int i = 0; i < korean.size(); i++) {
      Sentence given = korean.get(i);
      if (given.dependencies().isPresent()
          && given.tokens().size() + english.get(i).words().size() <= maxWords) {
        add(given, analyzer, english.get(i));
      }
    }
    if (gold.size() < folds()) {
      throw new BadInputException(goldFile.name(), "too few pairs have trees and are short enough");
    }
    console
        .printer()
        .printf(
            Locale.ROOT,
            "pairs count=%d exact=%d links=%d mean_cpu_s=%.3f most_cpu_s=%.3f\n",
            gold.size(),
            exact,
            linkCount,
            seconds.getAverage(),
            seconds.getMax());
    systems.keySet().forEach(system -> console.printer().print(report(system)));
  }

  private int folds() {
    return Math.max(grammars.size(), 1);
  }

  private void add(Sentence given, Madi analyzer, EnglishTree english) {
    List<Token> bare = given.tokens().stream().map(t -> Token.of(t.text(), t.begin())).toList();
    Sentence korean = analyzer.complete(Sentence.of(given.text(), given.begin(), bare));
    String grammar = grammars.isEmpty() ? null : grammars.get(gold.size() % folds());
    // The conversion reads labels off Sejong morphemes, which a parallel treebank may not have.
    gold.add(Projection.of(korean.withDependencies(given.dependencies().orElseThrow())));
    Sentence alone = new KoreanParser(BilingualModels.grammar(grammar)).parse(korean);
    add(BASE, alone.phrases().orElseThrow());
    JointParser parser = BilingualModels.parser(englishModel, grammar, translationModel, links);
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    JointParser.Filtered joint = parser.parse(korean, english.words());
    seconds.accept((ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9);
    add("bilingual", joint.withAllPhrases().koreanTree());
    add("bilingual-head-span", joint.withHeadSpans().koreanTree());
    exact += joint.withAllPhrases().search() == ParsedPair.Search.EXACT ? 1 : 0;
    linkCount += joint.withAllPhrases().links().size();
    if (baselines) {
      addBaselines(korean, english);
    }
  }

  private void add(String system, PhraseTree tree) {
    systems.computeIfAbsent(system, name -> new ArrayList<>()).add(tree);
  }

  private void addBaselines(Sentence korean, EnglishTree english) {
    TranslationModel translation = BilingualModels.translation(translationModel);
    Baselines.Sitg free = Baselines.sitg(korean, english, false, translation);
    Baselines.Sitg constrained = Baselines.sitg(korean, english, true, translation);
    add("sitg", free.binary());
    add("flat-sitg", free.flat());
    add("sitg-english", constrained.binary());
    add("flat-sitg-english", constrained.flat());
    add("left-branching", Baselines.leftBranching(korean));
    add("right-branching", Baselines.rightBranching(korean));
  }

  private String report(String system) {
    List<Folds> scores = scores(system);
    StringBuilder out = new StringBuilder(system).append(' ');
    out.append(scores.stream().map(Folds::toString).collect(Collectors.joining(" "))).append('\n');
    if (folds() > 1 && system.startsWith("bilingual")) {
      List<Folds> base = scores(BASE);
      out.append("  p against ").append(BASE).append(':');
      for (int i = 0; i < scores.size(); i++) {
        Folds score = scores.get(i);
        out.append(String.format(Locale.ROOT, " %s=%.4f", score.name(), score.pValue(base.get(i))));
      }
      out.append('\n');
    }
    return out.toString();
  }

  private List<Folds> scores(String system) {
    List<PhraseTree> found = systems.getOrDefault(system, List.of());
    return Folds.of(
        IntStream.range(0, folds())
            .mapToObj(fold -> BracketScores.ofInnerPhrases(fold(gold, fold), fold(found, fold)))
            .toList());
  }

  private List<PhraseTree> fold(List<PhraseTree> trees, int fold) {
    return IntStream.iterate(fold, i -> i < trees.size(), i -> i + folds())
        .mapToObj(trees::get)
        .toList();
  }
}
