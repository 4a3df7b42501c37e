package org.madinlp.eval.trial;

import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.madinlp.bilingual.EnglishTree;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.bilingual.ParsedPair;
import org.madinlp.bilingual.alignment.TranslationModel;
import org.madinlp.bilingual.english.EnglishTagger;
import org.madinlp.bilingual.joint.Baselines;
import org.madinlp.bilingual.joint.JointParser;
import org.madinlp.bilingual.joint.KoreanGrammar;
import org.madinlp.bilingual.joint.KoreanParser;
import org.madinlp.eval.BracketScores;
import org.madinlp.eval.Folds;
import org.madinlp.eval.Score;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;
import org.madinlp.treebank.convert.Projection;

/**
 * Scores the Korean trees of bilingual parsing against a parallel treebank. Korean morphemes are
 * predicted, and English tokens and tags are given unless there is a tagger.
 */
public final class BilingualTrial {
  private static final String BASE = "pcfg";

  /** A Korean grammar, and the joint parser that has it. Several share the pairs in turn. */
  public record Fold(KoreanGrammar grammar, JointParser parser) {}

  private final List<Fold> folds;
  private final @Nullable TranslationModel baselines;
  private final @Nullable EnglishTagger tagger;
  private final int maxWords;

  private final Map<String, List<PhraseTree>> systems = new LinkedHashMap<>();
  private final List<PhraseTree> gold = new ArrayList<>();
  private final DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
  private int exact;
  private int linkCount;

  /**
   * Makes a trial that runs once.
   *
   * @param baselines the model for the SITGs, or null to score no baselines
   * @param tagger finds the English words in the raw text, or null to take the treebank's
   * @param maxWords pairs with more tokens on both sides together are left out
   */
  public BilingualTrial(
      List<Fold> folds,
      @Nullable TranslationModel baselines,
      @Nullable EnglishTagger tagger,
      int maxWords) {
    this.folds = folds;
    this.baselines = baselines;
    this.tagger = tagger;
    this.maxWords = maxWords;
  }

  /** The scores of a grammar without English, on the leaves of gold trees. */
  public static List<Score> scoreAlone(KoreanGrammar grammar, List<PhraseTree> gold) {
    KoreanParser parser = new KoreanParser(grammar);
    return BracketScores.ofInnerPhrases(
        gold, gold.stream().map(tree -> parser.parse(parser.inputOf(tree))).toList());
  }

  /** The lines of the report. The analyser gives a sentence its morphemes. */
  public String run(
      Source goldFile,
      Source englishFile,
      @Nullable Charset encoding,
      UnaryOperator<Sentence> analyzer) {
    List<Sentence> korean = Treebanks.read(goldFile, encoding, warning -> {});
    List<EnglishTree> english = EnglishTree.read(englishFile, encoding);
    if (korean.size() != english.size()) {
      throw new BadInputException(
          englishFile.name(),
          english.size() + " sentences, but " + goldFile.name() + " has " + korean.size());
    }
    List<Sentence> texts =
        tagger == null ? List.of() : Treebanks.read(englishFile, encoding, warning -> {});
    for (int i = 0; i < korean.size(); i++) {
      Sentence given = korean.get(i);
      if (given.dependencies().isPresent()
          && given.tokens().size() + english.get(i).words().size() <= maxWords) {
        List<EnglishWord> words =
            tagger == null ? english.get(i).words() : tagger.analyze(texts.get(i).text(), 0);
        add(given, analyzer, english.get(i), words);
      }
    }
    if (gold.size() < folds.size()) {
      throw new BadInputException(goldFile.name(), "too few pairs have trees and are short enough");
    }
    String summary =
        String.format(
            Locale.ROOT,
            "pairs count=%d exact=%d links=%d mean_cpu_s=%.3f most_cpu_s=%.3f\n",
            gold.size(),
            exact,
            linkCount,
            seconds.getAverage(),
            seconds.getMax());
    return systems.keySet().stream().map(this::report).collect(Collectors.joining("", summary, ""));
  }

  private void add(
      Sentence given,
      UnaryOperator<Sentence> analyzer,
      EnglishTree english,
      List<EnglishWord> words) {
    List<Token> bare = given.tokens().stream().map(t -> Token.of(t.text(), t.begin())).toList();
    Sentence korean = analyzer.apply(Sentence.of(given.text(), given.begin(), bare));
    Fold fold = folds.get(gold.size() % folds.size());
    // The conversion reads labels off Sejong morphemes, which a parallel treebank may not have.
    gold.add(Projection.of(korean.withDependencies(given.dependencies().orElseThrow())));
    Sentence alone = new KoreanParser(fold.grammar()).parse(korean);
    add(BASE, alone.phrases().orElseThrow());

    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    JointParser.Filtered joint = fold.parser().parse(korean, words);
    seconds.accept((ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9);
    add("bilingual", joint.withAllPhrases().koreanTree());
    add("bilingual-head-span", joint.withHeadSpans().koreanTree());
    exact += joint.withAllPhrases().search() == ParsedPair.Search.EXACT ? 1 : 0;
    linkCount += joint.withAllPhrases().allLinks().size();
    if (baselines != null) {
      addBaselines(korean, english, baselines);
    }
  }

  private void add(String system, PhraseTree tree) {
    systems.computeIfAbsent(system, name -> new ArrayList<>()).add(tree);
  }

  private void addBaselines(Sentence korean, EnglishTree english, TranslationModel translation) {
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
    if (folds.size() > 1 && system.startsWith("bilingual")) {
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
        IntStream.range(0, folds.size())
            .mapToObj(fold -> BracketScores.ofInnerPhrases(fold(gold, fold), fold(found, fold)))
            .toList());
  }

  private List<PhraseTree> fold(List<PhraseTree> trees, int fold) {
    return IntStream.iterate(fold, i -> i < trees.size(), i -> i + folds.size())
        .mapToObj(trees::get)
        .toList();
  }
}
