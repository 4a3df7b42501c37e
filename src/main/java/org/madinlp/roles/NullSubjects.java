package org.madinlp.roles;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.sentence.Case;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;

/**
 * Shows each dropped subject in a phrase-structure tree, as the Penn Korean Treebank does and as
 * section 7 of Chung et al. (2010) proposes to recover it: {@code (S (NP_SBJ (-NONE- *pro*)) (VP
 * …))}.
 */
public final class NullSubjects {
  private static final PhraseTree SUBJECT =
      PhraseTree.of("NP_SBJ", List.of(PhraseTree.leaf(PhraseTree.NULL_TAG, "*pro*")));

  /** The leaves of a verbal complex, from the first to before the end. */
  private record Span(int first, int end) {}

  private final CaseResolver resolver;

  public NullSubjects(CaseResolver resolver) {
    this.resolver = resolver;
  }

  /** A sentence that has both trees, with the subjects. Phrases that have null elements stay. */
  public Sentence mark(Sentence sentence) {
    PhraseTree tree = sentence.phrases().orElseThrow();
    if (tree.leaves().size() > tree.size()) {
      return sentence;
    }
    int[] leavesBefore = new int[sentence.tokens().size() + 2];
    for (int token = 1; token <= sentence.tokens().size(); token++) {
      leavesBefore[token + 1] =
          leavesBefore[token] + PhraseTree.morphemesOf(sentence.tokens().get(token - 1)).size();
    }
    Clauses clauses = resolver.clausesOf(sentence);
    for (Clause clause : clauses.all) {
      if (!clause.has(Case.NOM) && tree.depth() + 2 <= PhraseTree.MAX_DEPTH) {
        int first = leavesBefore[clauses.tree.token(clause.predicate)];
        int end = leavesBefore[clauses.tree.token(clause.last() + 1, 0)];
        tree = insert(tree, 0, new Span(first, end));
      }
    }
    return sentence.withPhrases(tree);
  }

  /** The clause is the highest phrase that has the predicate and ends within its complex. */
  private static PhraseTree insert(PhraseTree node, int first, Span complex) {
    if (node.isLeaf()) {
      return node;
    } else if (first + node.size() <= complex.end() || node.isWord()) {
      if (node.category().equals("S")) {
        List<PhraseTree> children = new ArrayList<>(node.children());
        children.add(0, SUBJECT);
        return PhraseTree.of(node.label(), children);
      }
      String function = node.label().substring(node.category().length());
      return PhraseTree.of("S" + function, List.of(SUBJECT, node));
    }
    List<PhraseTree> children = new ArrayList<>();
    int begin = first;
    for (PhraseTree child : node.children()) {
      boolean holds = begin <= complex.first() && complex.first() < begin + child.size();
      children.add(holds ? insert(child, begin, complex) : child);
      begin += child.size();
    }
    return PhraseTree.of(node.label(), children);
  }
}
