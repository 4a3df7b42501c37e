package org.madinlp.constituency.shiftreduce;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.madinlp.constituency.NullElements;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;

/** The input list for a treebank's sentence, with the actions that lead from it to the tree. */
record ActionSequence(List<InputElement> slots, Ontology ontology, List<Action> actions) {
  /**
   * The derivation of a tree less its null elements. Its input is the analyser's words, unless
   * there are no analyses, or the tree has other words or another set of tags. Where no actions
   * lead to a word's morphemes in the tree, the tree gets the analyser's.
   *
   * @param analyses of the sentence's text, the best first; may be empty
   */
  static ActionSequence of(PhraseTree gold, List<Sentence> analyses, Ontology ontology) {
    PhraseTree tree = NullElements.STRIP.apply(gold);
    List<List<PhraseTree>> words = tree.words();
    List<InputElement> slots = analyses.isEmpty() ? List.of() : InputElement.of(analyses, ontology);
    if (slots.size() != words.size()
        || !tree.leaves().stream().allMatch(leaf -> Tag.named(leaf.label()).isPresent())) {
      slots = words.stream().map(word -> InputElement.unambiguous(word, ontology)).toList();
    }
    List<List<PhraseTree>> replacements = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      List<PhraseTree> word = words.get(i);
      if (slots.get(i).actionsTo(word) != null) {
        InputWord.of(word, ontology).leaves().forEach(leaf -> replacements.add(List.of(leaf)));
      } else {
        replacements.add(slots.get(i).word().leaves());
        replacements.addAll(Collections.nCopies(word.size() - 1, List.of()));
      }
    }
    List<PhraseTree> roots = withLeaves(tree, replacements.iterator());
    PhraseTree reachable = roots.size() == 1 ? roots.get(0) : PhraseTree.of("X", roots);
    return new ActionSequence(slots, ontology, Oracle.actions(reachable, slots));
  }

  /** What a node becomes when each leaf is replaced by the next list. Empty phrases vanish. */
  private static List<PhraseTree> withLeaves(PhraseTree node, Iterator<List<PhraseTree>> leaves) {
    if (node.isLeaf()) {
      return leaves.next();
    }
    List<PhraseTree> children = new ArrayList<>();
    node.children().forEach(child -> children.addAll(withLeaves(child, leaves)));
    return children.isEmpty() ? children : List.of(PhraseTree.of(node.label(), children));
  }

  /** The state after so many actions. */
  ParseState after(int steps) {
    ParseState state = new ParseState(slots, ontology);
    actions.subList(0, steps).forEach(state::apply);
    return state;
  }
}
