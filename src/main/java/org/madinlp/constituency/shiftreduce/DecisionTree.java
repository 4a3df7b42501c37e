package org.madinlp.constituency.shiftreduce;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;

/**
 * A binary tree of tests that leads from a parse state to an action. Immutable.
 *
 * @param nodes in preorder, so that a test that passes leads to the next node
 */
record DecisionTree(List<Action> outcomes, List<Node> nodes) {
  /**
   * A test of whether a feature has a value, or a leaf.
   *
   * @param outcome the most frequent among the training examples that came here
   * @param otherwise the node to go to if the test fails; 0 in a leaf
   */
  record Node(int outcome, int feature, String value, int otherwise) {
    static Node leaf(int outcome) {
      return new Node(outcome, 0, "", 0);
    }
  }

  static DecisionTree always(Action action) {
    return new DecisionTree(List.of(action), List.of(Node.leaf(0)));
  }

  boolean isAlways(Action action) {
    return nodes.stream().allMatch(node -> outcomes.get(node.outcome()).equals(action));
  }

  /**
   * The action for a state. If the leaf's is impossible there, it is that of the nearest node above
   * whose is not, and then any that is possible. Null if none is.
   */
  @Nullable Action decide(ParseState state, List<Feature> features, Predicate<Action> isPossible) {
    Action decided = null;
    for (int index = 0; ; ) {
      Node node = nodes.get(index);
      Action outcome = outcomes.get(node.outcome());
      decided = isPossible.test(outcome) ? outcome : decided;
      if (node.otherwise() == 0) {
        break;
      }
      index = features.get(node.feature()).has(state, node.value()) ? index + 1 : node.otherwise();
    }
    return decided != null
        ? decided
        : outcomes.stream().filter(isPossible).findFirst().orElse(null);
  }

  void write(ModelWriter out) {
    out.writeInt(outcomes.size());
    outcomes.forEach(action -> action.write(out));
    out.writeInt(nodes.size());
    for (Node node : nodes) {
      out.writeInt(node.outcome());
      out.writeInt(node.feature());
      out.writeString(node.value());
      out.writeInt(node.otherwise());
    }
  }

  static DecisionTree read(ModelReader in, int features) {
    List<Action> outcomes = new ArrayList<>();
    for (int count = in.readCount(Integer.BYTES); outcomes.size() < count; ) {
      outcomes.add(Action.read(in));
    }
    List<Node> nodes = new ArrayList<>();
    for (int count = in.readCount(Integer.BYTES); nodes.size() < count; ) {
      Node node = new Node(in.readInt(), in.readInt(), in.readString(), in.readInt());
      boolean leadsOn = node.otherwise() > nodes.size() && node.otherwise() < count;
      in.require(node.otherwise() == 0 || leadsOn, "a test leads nowhere");
      in.require(node.outcome() >= 0 && node.outcome() < outcomes.size(), "an unknown action");
      in.require(node.feature() >= 0 && node.feature() < features, "an unknown feature");
      nodes.add(node);
    }
    in.require(!nodes.isEmpty(), "an empty decision tree");
    return new DecisionTree(outcomes, nodes);
  }
}
