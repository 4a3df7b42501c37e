package org.madinlp.constituency.shiftreduce;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.sentence.PhraseTree;

/**
 * A word or a phrase that is being parsed. It has a category but no function yet: that is the role
 * which a later reduction gives it.
 *
 * @param category empty for a word that is not a phrase of its own
 * @param head its last word
 * @param begin the position of its first word in the sentence
 * @param end the position after its last
 * @param children none for a word
 * @param roles one for each child
 */
record ParseFrame(
    String category,
    InputWord head,
    int begin,
    int end,
    int depth,
    List<ParseFrame> children,
    List<String> roles) {

  static ParseFrame word(String category, InputWord word, int position) {
    return new ParseFrame(category, word, position, position + 1, 1, List.of(), List.of());
  }

  static ParseFrame phrase(String category, List<ParseFrame> children, List<String> roles) {
    ParseFrame last = children.get(children.size() - 1);
    int deepest = 0;
    for (ParseFrame child : children) {
      deepest = Math.max(deepest, child.depth);
    }
    return new ParseFrame(
        category.isEmpty() ? last.category : category,
        last.head,
        children.get(0).begin,
        last.end,
        deepest + 1,
        children,
        roles);
  }

  boolean isWord() {
    return children.isEmpty();
  }

  ParseFrame lastChild() {
    return children.get(children.size() - 1);
  }

  ParseFrame firstWord() {
    return isWord() ? this : children.get(0).firstWord();
  }

  /** How many phrases of a single child there are from this one down. */
  int unaryChain() {
    return children.size() == 1 ? 1 + lastChild().unaryChain() : 0;
  }

  /** The tree for this frame in a role. */
  PhraseTree toTree(String role) {
    List<PhraseTree> nodes = new ArrayList<>(isWord() ? head.leaves() : List.of());
    for (int i = 0; i < children.size(); i++) {
      ParseFrame child = children.get(i);
      if (child.category.isEmpty()) {
        nodes.addAll(child.head.leaves());
      } else {
        nodes.add(child.toTree(roles.get(i).equals(Action.HEAD) ? role : roles.get(i)));
      }
    }
    String name = category.isEmpty() ? "X" : category;
    return PhraseTree.of(role.equals(Action.PLAIN) ? name : name + role, nodes);
  }
}
