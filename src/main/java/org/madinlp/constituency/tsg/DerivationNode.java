package org.madinlp.constituency.tsg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.madinlp.constituency.pcfg.Alphabet;
import org.madinlp.constituency.pcfg.GrammarSymbol;
import org.madinlp.constituency.pcfg.SymbolTree;
import org.madinlp.sentence.PhraseTree;

/** A node of a training tree, with whether a fragment starts at it. The cuts are a derivation. */
final class DerivationNode {
  final SymbolTree tree;
  final List<DerivationNode> children = new ArrayList<>();
  boolean isCut = true;

  /** The logarithm of the base probability of the rule at this node. */
  double ruleScore;

  private DerivationNode(SymbolTree tree) {
    this.tree = tree;
  }

  /** The spinal derivation: a fragment starts at each node whose head is not its parent's. */
  static DerivationNode spinal(SymbolTree tree, HeadRules rules, Alphabet alphabet) {
    DerivationNode node = new DerivationNode(tree);
    List<String> categories = new ArrayList<>();
    for (SymbolTree child : tree.children()) {
      node.children.add(spinal(child, rules, alphabet));
      categories.add(category(alphabet.symbol(child.symbol()), 0));
    }
    if (!categories.isEmpty()) {
      GrammarSymbol symbol = alphabet.symbol(tree.symbol());
      node.children.get(rules.headOf(category(symbol, symbol.labels().size() - 1), categories))
              .isCut =
          false;
    }
    return node;
  }

  private static String category(GrammarSymbol symbol, int level) {
    String label = symbol.labels().get(level);
    return symbol.kind() == GrammarSymbol.Kind.TAG ? label : PhraseTree.categoryOf(label);
  }

  /** The fragment that starts here. Where it is cut, a node has no children and no terminal. */
  SymbolTree fragment() {
    List<SymbolTree> parts = new ArrayList<>(children.size());
    for (DerivationNode child : children) {
      parts.add(child.isCut ? SymbolTree.of(child.tree.symbol(), List.of()) : child.fragment());
    }
    return new SymbolTree(tree.symbol(), parts, tree.terminal());
  }

  /** Visits this node and all below it, parents first. */
  void forEach(Consumer<DerivationNode> action) {
    action.accept(this);
    for (DerivationNode child : children) {
      child.forEach(action);
    }
  }
}
