package org.madinlp.constituency.shiftreduce;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.constituency.NullElements;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;

/** The input list for a treebank's sentence, with the actions that lead from it to the tree. */
record ActionSequence(List<InputElement> slots, List<Action> actions) {
  /**
   * The derivation of a tree less its null elements. A word is ambiguous if the analyses offer the
   * tree's own morphemes for it; any other is given those morphemes.
   *
   * @param analyses of the sentence's text, the best first; may be empty
   */
  static ActionSequence of(PhraseTree gold, List<Sentence> analyses, Ontology ontology) {
    PhraseTree tree = NullElements.STRIP.apply(gold);
    List<List<PhraseTree>> words = tree.words();
    List<InputElement> offered =
        analyses.isEmpty() ? List.of() : InputElement.of(analyses, ontology);
    List<InputElement> slots = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      boolean isOffered = offered.size() == words.size() && offers(offered.get(i), words.get(i));
      slots.add(isOffered ? offered.get(i) : InputElement.unambiguous(words.get(i), ontology));
    }
    return new ActionSequence(slots, Oracle.actions(tree, slots));
  }

  private static boolean offers(InputElement slot, List<PhraseTree> leaves) {
    return slot.word().leaves().equals(leaves)
        || slot.rivals().stream().anyMatch(rival -> rival.word().leaves().equals(leaves));
  }

  /** The state after so many actions. */
  ParseState after(int steps) {
    ParseState state = new ParseState(slots);
    actions.subList(0, steps).forEach(state::apply);
    return state;
  }
}
