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

/** The counts of the fragments in a treebank's derivations: a tree substitution grammar. */
public final class Fragments {
  /** Most fragments turn up in few samples, and would multiply the grammar's size for nothing. */
  private static final double LEAST_MEAN_COUNT = 0.45;

  private final NumberedTrees treebank;
  private final Map<SymbolTree, Double> counts = new LinkedHashMap<>();

  /** Counts one derivation of each tree, as it is cut now. */
  Fragments(NumberedTrees treebank, List<DerivationNode> derivations) {
    this.treebank = treebank;
    for (int i = 0; i < derivations.size(); i++) {
      double weight = treebank.weight(i);
      derivations
          .get(i)
          .forEach(
              node -> {
                if (node.isCut) {
                  counts.merge(node.fragment(), weight, Double::sum);
                }
              });
    }
  }

  /** The mean of one or more samples, less its rarest fragments. */
  public static Fragments mean(List<Fragments> samples) {
    Fragments mean = new Fragments(samples.get(0).treebank, List.of());
    for (Fragments sample : samples) {
      sample.counts.forEach(
          (fragment, count) -> mean.counts.merge(fragment, count / samples.size(), Double::sum));
    }
    mean.counts.values().removeIf(count -> count < LEAST_MEAN_COUNT);
    return mean;
  }

  /** The number of different fragments. */
  public int size() {
    return counts.size();
  }

  /**
   * The grammar as a context-free one: each node inside a fragment becomes a symbol with one
   * rewrite. The counts are smoothed with those of the treebank's own rules.
   */
  public Pcfg grammar() {
    NumberedTrees trees = treebank.copy();
    PcfgTrainer rules = new PcfgTrainer(trees);
    counts.forEach(
        (fragment, count) -> {
          boolean isOneRule = fragment.children().stream().allMatch(SymbolTree::isSite);
          rules.addRules(
              isOneRule ? trees.binarize(fragment) : binarize(fragment, trees.alphabet()), count);
        });
    return rules.grammar();
  }

  /** The fragment with two children a node at most, and a symbol of its own at each inner node. */
  private static SymbolTree binarize(SymbolTree top, Alphabet alphabet) {
    List<SymbolTree> children = new ArrayList<>();
    for (SymbolTree child : top.children()) {
      children.add(
          child.isSite()
              ? child
              : own(alphabet.symbol(child.symbol()), binarize(child, alphabet), alphabet));
    }
    GrammarSymbol part = new GrammarSymbol(Kind.PART, List.of("@"), "");
    while (children.size() > 2) {
      List<SymbolTree> pair = List.of(children.remove(0), children.get(0));
      children.set(0, own(part, SymbolTree.of(SymbolTree.NONE, pair), alphabet));
    }
    return new SymbolTree(top.symbol(), children, top.terminal());
  }

  /** The node under a symbol that stands for just this rewrite; equal nodes share it. */
  private static SymbolTree own(GrammarSymbol plain, SymbolTree node, Alphabet alphabet) {
    String context =
        plain.context()
            + "="
            + node.terminal()
            + node.children().stream().map(SymbolTree::symbol).toList();
    int symbol = alphabet.add(new GrammarSymbol(plain.kind(), plain.labels(), context));
    return new SymbolTree(symbol, node.children(), node.terminal());
  }
}
