package org.madinlp.constituency.tsg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How the rules inside a new fragment are scored (Chung et al. 2010, sections 6.2 and 6.3). */
public enum BaseMeasure {
  /** By their relative frequency. */
  ORDERED,
  /** By the relative frequency of all rules with the same children in any order. */
  MULTISET;

  /** Gives every node of a treebank its {@link DerivationNode#ruleScore}. */
  void score(List<DerivationNode> trees) {
    Map<List<Integer>, List<DerivationNode>> byRule = new HashMap<>();
    Map<Integer, Integer> totals = new HashMap<>();
    for (DerivationNode tree : trees) {
      tree.forEach(
          node -> {
            byRule.computeIfAbsent(ruleAt(node), rule -> new ArrayList<>()).add(node);
            totals.merge(node.tree.symbol(), 1, Integer::sum);
          });
    }
    for (List<DerivationNode> nodes : byRule.values()) {
      double total = totals.getOrDefault(nodes.get(0).tree.symbol(), 0);
      double score = StrictMath.log(nodes.size() / total);
      nodes.forEach(node -> node.ruleScore = score);
    }
  }

  private List<Integer> ruleAt(DerivationNode node) {
    List<Integer> rule = new ArrayList<>();
    node.children.forEach(child -> rule.add(child.tree.symbol()));
    if (this == MULTISET) {
      Collections.sort(rule);
    }
    rule.add(node.tree.symbol());
    rule.add(node.tree.terminal());
    return rule;
  }
}
