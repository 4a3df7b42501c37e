package org.madinlp.constituency.pcfg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.madinlp.sentence.PhraseTree;

/** Counts rules, and sets their probabilities to relative frequencies (Charniak 1996). */
public final class PcfgTrainer {
  /** Lets every tag take an unknown form, even if none of its forms was rare. */
  private static final double UNKNOWN_COUNT = 0.01;

  private final NumberedTrees treebank;
  private final Map<Production, Double> counts = new LinkedHashMap<>();

  /** Starts with the counts of the treebank's own rules. */
  public PcfgTrainer(NumberedTrees treebank) {
    this.treebank = treebank;
    for (int i = 0; i < treebank.trees().size(); i++) {
      SymbolTree tree = treebank.trees().get(i);
      add(Production.above(tree), treebank.weight(i));
      addRules(treebank.binarize(tree), treebank.weight(i));
    }
    Alphabet alphabet = treebank.alphabet();
    for (int symbol = 0; symbol < alphabet.size(); symbol++) {
      if (alphabet.symbol(symbol).kind() == GrammarSymbol.Kind.TAG) {
        add(Production.at(SymbolTree.leaf(symbol, Alphabet.UNKNOWN)), UNKNOWN_COUNT);
      }
    }
  }

  /** The treebank grammar of some trees. */
  public static Pcfg train(List<PhraseTree> trees, GrammarOptions options) {
    return new PcfgTrainer(new NumberedTrees(trees, options)).grammar();
  }

  /** Counts the rules of a binarised tree. */
  public void addRules(SymbolTree node, double count) {
    if (!node.isSite()) {
      add(Production.at(node), count);
      node.children().forEach(child -> addRules(child, count));
    }
  }

  private void add(Production rule, double count) {
    counts.merge(rule, count, Double::sum);
  }

  /** The grammar of the counts so far. */
  public Pcfg grammar() {
    double[] totals = new double[treebank.alphabet().size() + 1];
    counts.forEach((rule, count) -> totals[rule.parent() + 1] += count);
    float[] scores = new float[counts.size()];
    int next = 0;
    for (Map.Entry<Production, Double> entry : counts.entrySet()) {
      scores[next++] =
          (float) StrictMath.log(entry.getValue() / totals[entry.getKey().parent() + 1]);
    }
    return new Pcfg(
        treebank.alphabet(), treebank.conventions(), List.copyOf(counts.keySet()), scores);
  }
}
