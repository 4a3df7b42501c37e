package org.madinlp.bilingual.joint;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.madinlp.sentence.PhraseTree;

/** Moves trees between morphemes and words. The bilingual grammar sees a word as one tag. */
final class WordTrees {
  private static final String ANY_FORM = "_";

  private WordTrees() {}

  /** A word's leaf. Its last tag, marks aside, tells its role in the sentence. */
  static PhraseTree leafOf(List<PhraseTree> word) {
    int last = word.size() - 1;
    while (last > 0 && word.get(last).form().codePoints().noneMatch(Character::isLetterOrDigit)) {
      last--;
    }
    return PhraseTree.leaf(word.get(last).label(), ANY_FORM);
  }

  /** The tree with a leaf for each word, in the place of its first morpheme. */
  static PhraseTree overWords(PhraseTree tree) {
    List<List<PhraseTree>> replacements = new ArrayList<>();
    for (List<PhraseTree> word : tree.words()) {
      replacements.add(List.of(leafOf(word).withSpacing(PhraseTree.Spacing.SPACED)));
      word.stream().skip(1).forEach(leaf -> replacements.add(List.of()));
    }
    return replace(tree, replacements.iterator()).get(0);
  }

  /** The nodes with each leaf replaced by the morphemes of its word, under one phrase. */
  static PhraseTree overMorphemes(List<PhraseTree> nodes, List<List<PhraseTree>> words) {
    PhraseTree top = nodes.get(0).isLeaf() ? PhraseTree.of("X", nodes) : nodes.get(0);
    return replace(top, words.stream().map(WordTrees::spaced).iterator()).get(0);
  }

  private static List<PhraseTree> spaced(List<PhraseTree> word) {
    List<PhraseTree> leaves = new ArrayList<>(word);
    leaves.set(0, word.get(0).withSpacing(PhraseTree.Spacing.SPACED));
    return leaves;
  }

  private static List<PhraseTree> replace(PhraseTree node, Iterator<List<PhraseTree>> leaves) {
    if (node.isLeaf()) {
      return leaves.next();
    }
    List<PhraseTree> children = new ArrayList<>();
    for (PhraseTree child : node.children()) {
      children.addAll(replace(child, leaves));
    }
    return children.isEmpty() ? children : List.of(PhraseTree.of(node.label(), children));
  }
}
