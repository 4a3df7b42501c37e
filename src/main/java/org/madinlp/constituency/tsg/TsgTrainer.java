package org.madinlp.constituency.tsg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.madinlp.constituency.pcfg.Alphabet;
import org.madinlp.constituency.pcfg.GrammarSymbol;
import org.madinlp.constituency.pcfg.GrammarSymbol.Kind;
import org.madinlp.constituency.pcfg.NumberedTrees;
import org.madinlp.constituency.pcfg.Pcfg;
import org.madinlp.constituency.pcfg.PcfgTrainer;
import org.madinlp.constituency.pcfg.SymbolTree;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.Progress;

/**
 * Learns a tree substitution grammar and writes it as a context-free one: each node inside a
 * fragment becomes a symbol with one rewrite. The counts of the fragments are smoothed with those
 * of the treebank's own rules. Use an instance once.
 */
public final class TsgTrainer {
  /** The model file of the method {@code tsg}. Its body is a {@link Pcfg}. */
  public static final ModelFormat FORMAT = new ModelFormat("tsg", 1);

  /** The grammar is the mean of the derivations after every so many sweeps. */
  private static final int SWEEPS_PER_SAMPLE = 10;

  /** Most fragments turn up in few samples, and would multiply the grammar's size for nothing. */
  private static final double LEAST_MEAN_COUNT = 0.45;

  private final NumberedTrees treebank;
  private final Alphabet alphabet;
  private final List<DerivationNode> trees;
  private final Map<SymbolTree, Double> fragments = new LinkedHashMap<>();

  /** Starts from the spinal derivations. */
  public TsgTrainer(NumberedTrees treebank, HeadRules heads) {
    this.treebank = treebank;
    alphabet = treebank.alphabet();
    trees =
        treebank.trees().stream()
            .map(tree -> DerivationNode.spinal(tree, heads, alphabet))
            .toList();
  }

  /** The spinal grammar. */
  public Pcfg spinal() {
    countFragments(1);
    return grammar();
  }

  /** The grammar induced by one or more sweeps of Gibbs sampling. */
  public Pcfg sample(int sweeps, BaseMeasure measure, long seed, Progress progress) {
    Sampler sampler = new Sampler(trees, alphabet.size(), measure, seed);
    int samples = (sweeps + SWEEPS_PER_SAMPLE - 1) / SWEEPS_PER_SAMPLE;
    progress.begin("sampling", sweeps);
    for (int left = sweeps - 1; left >= 0; left--) {
      sampler.sweep();
      if (left % SWEEPS_PER_SAMPLE == 0) {
        countFragments(1.0 / samples);
      }
      progress.advance(1);
    }
    fragments.values().removeIf(count -> count < LEAST_MEAN_COUNT);
    return grammar();
  }

  /** The number of different fragments in the grammar that was learned. */
  public int fragmentCount() {
    return fragments.size();
  }

  private void countFragments(double share) {
    for (int i = 0; i < trees.size(); i++) {
      double weight = share * treebank.weight(i);
      trees
          .get(i)
          .forEach(
              node -> {
                if (node.isCut) {
                  fragments.merge(node.fragment(), weight, Double::sum);
                }
              });
    }
  }

  private Pcfg grammar() {
    PcfgTrainer rules = new PcfgTrainer(treebank);
    fragments.forEach(
        (fragment, count) -> {
          boolean isOneRule = fragment.children().stream().allMatch(SymbolTree::isSite);
          rules.addRules(isOneRule ? treebank.binarize(fragment) : binarize(fragment), count);
        });
    return rules.grammar();
  }

  /** The fragment with two children a node at most, and a symbol of its own at each inner node. */
  private SymbolTree binarize(SymbolTree top) {
    List<SymbolTree> children = new ArrayList<>();
    for (SymbolTree child : top.children()) {
      children.add(child.isSite() ? child : own(alphabet.symbol(child.symbol()), binarize(child)));
    }
    GrammarSymbol part = new GrammarSymbol(Kind.PART, List.of("@"), "");
    while (children.size() > 2) {
      List<SymbolTree> pair = List.of(children.remove(0), children.get(0));
      children.set(0, own(part, SymbolTree.of(SymbolTree.NONE, pair)));
    }
    return new SymbolTree(top.symbol(), children, top.terminal());
  }

  /** The node under a symbol that stands for just this rewrite; equal nodes share it. */
  private SymbolTree own(GrammarSymbol plain, SymbolTree node) {
    String context =
        plain.context()
            + "="
            + node.terminal()
            + node.children().stream().map(SymbolTree::symbol).toList();
    int symbol = alphabet.add(new GrammarSymbol(plain.kind(), plain.labels(), context));
    return new SymbolTree(symbol, node.children(), node.terminal());
  }
}
