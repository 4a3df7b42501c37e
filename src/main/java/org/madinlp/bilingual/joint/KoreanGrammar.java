package org.madinlp.bilingual.joint;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.madinlp.constituency.NullElements;
import org.madinlp.constituency.pcfg.GrammarOptions;
import org.madinlp.constituency.pcfg.GrammarSymbol;
import org.madinlp.constituency.pcfg.NumberedTrees;
import org.madinlp.constituency.pcfg.Pcfg;
import org.madinlp.constituency.pcfg.PcfgTrainer;
import org.madinlp.constituency.pcfg.Production;
import org.madinlp.constituency.pcfg.SymbolTree;
import org.madinlp.learn.ModelFormat;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.text.Source;

/**
 * The Korean syntax model (section 3.3): a treebank PCFG over one tag a word. S may also rewrite to
 * any two symbols, and the start to any one, each at a count of 0.1, so even a grammar of a few
 * trees parses every sentence. Those rules are not stored one by one. Thread-safe.
 */
public final class KoreanGrammar {
  /** The shipped model. */
  public static final Source DEFAULT = Source.shipped("models/bilingual-grammar.madi");

  private static final ModelFormat FORMAT = new ModelFormat("bilingual grammar", 1);
  private static final GrammarSymbol SENTENCE =
      new GrammarSymbol(GrammarSymbol.Kind.PHRASE, List.of("S"), "");
  private static final double ADDED_COUNT = 0.1;

  private final Pcfg pcfg;
  private final int sentence;
  private final int sentenceCount;
  private final int treeCount;
  private final int[] freeSymbols;
  private final List<List<Integer>> rulesByParent = new ArrayList<>();
  private final float[] weights;

  private KoreanGrammar(Pcfg pcfg, int sentence, int sentenceCount, int treeCount) {
    this.pcfg = pcfg;
    this.sentence = sentence;
    this.sentenceCount = sentenceCount;
    this.treeCount = treeCount;
    freeSymbols = IntStream.range(0, symbols()).filter(this::isFree).toArray();
    IntStream.range(0, symbols()).forEach(symbol -> rulesByParent.add(new ArrayList<>()));
    weights = new float[pcfg.size()];
    for (int id = 0; id < weights.length; id++) {
      Production rule = pcfg.rule(id);
      weights[id] = pcfg.logProbability(id);
      if (rule.shape() == Production.Shape.ROOT) {
        weights[id] = startWeight(Math.exp(weights[id]) * treeCount);
      } else if (rule.parent() == sentence) {
        weights[id] = sentenceWeight(Math.exp(weights[id]) * sentenceCount);
      }
      if (rule.shape() == Production.Shape.BINARY || rule.shape() == Production.Shape.UNARY) {
        rulesByParent.get(rule.parent()).add(id);
      }
    }
  }

  /** The grammar of one or more trees over morphemes. */
  public static KoreanGrammar train(List<PhraseTree> trees) {
    NumberedTrees treebank =
        new NumberedTrees(
            trees.stream().map(NullElements.STRIP::apply).map(WordTrees::overWords).toList(),
            GrammarOptions.DEFAULT);
    int sentence = treebank.alphabet().add(SENTENCE);
    int count = treebank.trees().stream().mapToInt(tree -> count(tree, sentence)).sum();
    return new KoreanGrammar(new PcfgTrainer(treebank).grammar(), sentence, count, trees.size());
  }

  public static KoreanGrammar load(Source source) {
    return FORMAT.read(
        source, in -> new KoreanGrammar(Pcfg.read(in), in.readInt(), in.readInt(), in.readInt()));
  }

  public void save(Path file) {
    FORMAT.write(
        file,
        out -> {
          pcfg.write(out);
          out.writeInt(sentence);
          out.writeInt(sentenceCount);
          out.writeInt(treeCount);
        });
  }

  private static int count(SymbolTree node, int symbol) {
    int below = node.children().stream().mapToInt(child -> count(child, symbol)).sum();
    return below + (node.symbol() == symbol ? 1 : 0);
  }

  /** A bare tag is free only if the treebank has some outside a phrase of their own. */
  private boolean isFree(int symbol) {
    GrammarSymbol.Kind kind = pcfg.alphabet().symbol(symbol).kind();
    return kind == GrammarSymbol.Kind.PHRASE
        || (kind == GrammarSymbol.Kind.TAG && pcfg.rulesOver(symbol).length == 0);
  }

  public List<String> categories() {
    return pcfg.alphabet().categories();
  }

  Pcfg pcfg() {
    return pcfg;
  }

  int symbols() {
    return pcfg.alphabet().size();
  }

  /** The symbol S. */
  int sentence() {
    return sentence;
  }

  /** The symbols that the added rules range over. */
  int[] freeSymbols() {
    return freeSymbols;
  }

  /** The unary and binary rules that the treebank has for a symbol. */
  List<Integer> rulesOf(int parent) {
    return rulesByParent.get(parent);
  }

  /** A rule's smoothed log probability. */
  float weight(int rule) {
    return weights[rule];
  }

  /** The log probability of a rule for S that was seen so often. */
  float sentenceWeight(double count) {
    double added = ADDED_COUNT * freeSymbols.length * freeSymbols.length;
    return (float) Math.log((count + ADDED_COUNT) / (sentenceCount + added));
  }

  /** The log probability of a root that was seen so often. */
  float startWeight(double count) {
    return (float) Math.log((count + ADDED_COUNT) / (treeCount + ADDED_COUNT * freeSymbols.length));
  }
}
