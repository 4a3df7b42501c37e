package org.madinlp.constituency.shiftreduce;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.madinlp.constituency.NullElements;
import org.madinlp.sentence.PhraseTree;

/** Derives the sequence of parse actions that builds a tree. */
final class Oracle {
  private final List<Action> actions = new ArrayList<>();
  private final Iterator<List<PhraseTree>> words;
  private final Iterator<InputElement> slots;

  /** What is left of the word that is being shifted. */
  private List<PhraseTree> rest = List.of();

  private Oracle(PhraseTree tree, List<InputElement> slots) {
    this.words = tree.words().iterator();
    this.slots = slots.iterator();
  }

  /**
   * The actions for a tree without null elements.
   *
   * @param slots one for each word, each of which can be given the tree's own morphemes
   */
  static List<Action> actions(PhraseTree tree, List<InputElement> slots) {
    Oracle oracle = new Oracle(tree, slots);
    if (tree.isLeaf()) {
      oracle.shift(1, "");
    } else {
      oracle.build(tree);
    }
    oracle.actions.add(Action.done(roleOf(tree)));
    return oracle.actions;
  }

  private void build(PhraseTree phrase) {
    List<PhraseTree> children = phrase.children();
    if (phrase.isWord() && phrase.size() <= nextWord().size()) {
      shift(phrase.size(), phrase.category());
      return;
    }
    List<String> roles = new ArrayList<>();
    for (int i = 0, taken; i < children.size(); i += taken) {
      PhraseTree child = children.get(i);
      taken = 1;
      if (child.isLeaf()) {
        int most = Math.min(nextWord().size(), children.size() - i);
        while (taken < most && children.get(i + taken).isLeaf()) {
          taken++;
        }
        shift(taken, "");
      } else {
        build(child);
      }
      boolean inherits = child.isLeaf() || roleOf(child).equals(roleOf(phrase));
      roles.add(i + taken == children.size() && inherits ? Action.HEAD : roleOf(child));
    }
    PhraseTree last = children.get(children.size() - 1);
    boolean isDefault = !last.isLeaf() && last.category().equals(phrase.category());
    actions.add(Action.reduce(isDefault ? "" : phrase.category(), roles));
  }

  /** The morphemes at the front of the input. Settles the analysis of a word that is new. */
  private List<PhraseTree> nextWord() {
    if (rest.isEmpty()) {
      rest = words.next();
      actions.addAll(Objects.requireNonNull(slots.next().actionsTo(rest)));
    }
    return rest;
  }

  private void shift(int count, String category) {
    List<PhraseTree> word = nextWord();
    if (count < word.size()) {
      String tag = word.get(count).label();
      long occurrence =
          word.subList(1, count + 1).stream().filter(leaf -> leaf.label().equals(tag)).count();
      actions.add(Action.divide(tag, (int) occurrence));
    }
    actions.add(Action.shift(category));
    rest = word.subList(count, word.size());
  }

  private static String roleOf(PhraseTree node) {
    String function = NullElements.withoutIndex(node.label().substring(node.category().length()));
    return function.isEmpty() ? Action.PLAIN : function;
  }
}
