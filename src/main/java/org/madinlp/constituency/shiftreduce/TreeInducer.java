package org.madinlp.constituency.shiftreduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.madinlp.constituency.shiftreduce.ActionExamples.Example;
import org.madinlp.constituency.shiftreduce.DecisionTree.Node;

/** Grows a decision tree by information gain, and prunes it by a pessimistic estimate of errors. */
final class TreeInducer {
  private static final int DEEPEST = 300;

  /** The fewest examples on either side of a test. */
  private static final int FEWEST = 5;

  /** How many standard deviations above its observed rate a leaf's errors are taken to be. */
  private static final double PESSIMISM = 1.7;

  /** A subtree with the errors that it is expected to make. */
  private record Grown(int outcome, double errors, @Nullable Fork fork) {}

  private record Fork(int test, Grown passed, Grown failed) {}

  private final List<ActionExamples.Test> tests;

  /** n log n, from which entropies are summed. */
  private final double[] weights;

  // By test, and zero between uses: the examples that pass it, those of the current outcome, and
  // the part of the gain that is summed over outcomes.
  private final int[] passing;
  private final int[] passingOfOutcome;
  private final double[] gains;

  // The tests whose counts are not zero.
  private final int[] touched;
  private final int[] touchedByOutcome;

  TreeInducer(ActionExamples examples) {
    tests = examples.tests();
    weights = new double[examples.all().size() + 1];
    Arrays.setAll(weights, n -> n == 0 ? 0 : n * StrictMath.log(n));
    passing = new int[tests.size()];
    passingOfOutcome = new int[tests.size()];
    gains = new double[tests.size()];
    touched = new int[tests.size()];
    touchedByOutcome = new int[tests.size()];
  }

  /** The tree that predicts some part of the action, from one or more examples. */
  DecisionTree induce(List<Example> examples, UnaryOperator<Action> part) {
    Map<Action, List<int[]>> groups = group(examples, part, new LinkedHashMap<>());
    return flatten(groups, grow(List.copyOf(groups.values()), 0));
  }

  /**
   * A decision list of the exceptions to a usual action, which ends in a tree. A tree alone would
   * scatter the few examples of a sure exception over its branches, and then prune them.
   */
  DecisionTree induceExceptions(List<Example> examples, Action usual) {
    if (examples.isEmpty()) {
      return DecisionTree.always(usual);
    }
    Map<Action, List<int[]>> groups = new LinkedHashMap<>(Map.of(usual, new ArrayList<>()));
    group(examples, UnaryOperator.identity(), groups);
    return flatten(groups, growList(List.copyOf(groups.values()), 0));
  }

  private static Map<Action, List<int[]>> group(
      List<Example> examples, UnaryOperator<Action> part, Map<Action, List<int[]>> groups) {
    for (Example example : examples) {
      groups
          .computeIfAbsent(part.apply(example.action()), a -> new ArrayList<>())
          .add(example.tests());
    }
    return groups;
  }

  /** Takes the test whose examples most surely have one outcome, other than the first. */
  private Grown growList(List<List<int[]>> byOutcome, int depth) {
    int[] all = new int[tests.size()];
    byOutcome.forEach(examples -> countPassing(examples, all));
    int bestTest = -1;
    Grown exception = null;
    double lowestRate = 0.5;
    for (int outcome = 1; outcome < byOutcome.size() && depth < DEEPEST; outcome++) {
      if (byOutcome.get(outcome).size() >= FEWEST) {
        int[] own = countPassing(byOutcome.get(outcome), new int[all.length]);
        for (int test = 0; test < own.length; test++) {
          double errors =
              own[test] < FEWEST ? all[test] : expectedErrors(all[test] - own[test], all[test]);
          if (errors < lowestRate * all[test]) {
            lowestRate = errors / all[test];
            exception = new Grown(outcome, errors, null);
            bestTest = test;
          }
        }
      }
    }
    if (exception == null) {
      return grow(byOutcome, depth);
    }
    Grown rest = growList(select(byOutcome, bestTest, false), depth + 1);
    return new Grown(0, exception.errors() + rest.errors(), new Fork(bestTest, exception, rest));
  }

  private static int[] countPassing(List<int[]> examples, int[] counts) {
    for (int[] example : examples) {
      for (int test : example) {
        counts[test]++;
      }
    }
    return counts;
  }

  private Grown grow(List<List<int[]>> byOutcome, int depth) {
    int total = 0;
    int majority = 0;
    for (int outcome = 0; outcome < byOutcome.size(); outcome++) {
      total += byOutcome.get(outcome).size();
      majority =
          byOutcome.get(outcome).size() > byOutcome.get(majority).size() ? outcome : majority;
    }
    int wrong = total - byOutcome.get(majority).size();
    Grown leaf = new Grown(majority, expectedErrors(wrong, total), null);
    int test = wrong == 0 || depth == DEEPEST ? -1 : bestTest(byOutcome, total);
    if (test < 0) {
      return leaf;
    }
    Grown passed = grow(select(byOutcome, test, true), depth + 1);
    Grown failed = grow(select(byOutcome, test, false), depth + 1);
    double errors = passed.errors() + failed.errors();
    return errors < leaf.errors()
        ? new Grown(majority, errors, new Fork(test, passed, failed))
        : leaf;
  }

  /** The upper end of Wilson's interval, as a count. */
  private static double expectedErrors(int wrong, int total) {
    double square = PESSIMISM * PESSIMISM;
    double errors = Math.min(wrong + 0.5, total);
    double spread = PESSIMISM * Math.sqrt(errors * (1 - errors / total) + square / 4);
    return total * (errors + square / 2 + spread) / (total + square);
  }

  /** The test that gains most, or -1. A tie goes to the feature that its file lists first. */
  private int bestTest(List<List<int[]>> byOutcome, int total) {
    int count = 0;
    for (List<int[]> examples : byOutcome) {
      count = tally(examples, count);
    }
    int best = -1;
    double bestGain = 1e-6;
    for (int i = 0; i < count; i++) {
      int test = touched[i];
      int yes = passing[test];
      double gain = gains[test] + weights[total] - weights[yes] - weights[total - yes];
      boolean winsTie =
          gain == bestGain && best >= 0 && tests.get(test).feature() < tests.get(best).feature();
      if (Math.min(yes, total - yes) >= FEWEST && (gain > bestGain || winsTie)) {
        best = test;
        bestGain = gain;
      }
      passing[test] = 0;
      gains[test] = 0;
    }
    return best;
  }

  /** Adds the examples of one outcome to the counts, and returns how many tests are touched now. */
  private int tally(List<int[]> examples, int touchedBefore) {
    int own = 0;
    for (int[] example : examples) {
      for (int test : example) {
        if (passingOfOutcome[test]++ == 0) {
          touchedByOutcome[own++] = test;
        }
      }
    }
    int count = touchedBefore;
    for (int i = 0; i < own; i++) {
      int test = touchedByOutcome[i];
      int yes = passingOfOutcome[test];
      if (passing[test] == 0) {
        touched[count++] = test;
      }
      passing[test] += yes;
      gains[test] += weights[yes] + weights[examples.size() - yes] - weights[examples.size()];
      passingOfOutcome[test] = 0;
    }
    return count;
  }

  private static List<List<int[]>> select(List<List<int[]>> byOutcome, int test, boolean passes) {
    return byOutcome.stream()
        .map(
            all -> all.stream().filter(e -> (Arrays.binarySearch(e, test) >= 0) == passes).toList())
        .toList();
  }

  private DecisionTree flatten(Map<Action, List<int[]>> groups, Grown tree) {
    List<Node> nodes = new ArrayList<>();
    flatten(tree, nodes);
    return new DecisionTree(List.copyOf(groups.keySet()), nodes);
  }

  private void flatten(Grown tree, List<Node> nodes) {
    int index = nodes.size();
    nodes.add(Node.leaf(tree.outcome()));
    Fork fork = tree.fork();
    if (fork != null) {
      ActionExamples.Test test = tests.get(fork.test());
      flatten(fork.passed(), nodes);
      nodes.set(index, new Node(tree.outcome(), test.feature(), test.value(), nodes.size()));
      flatten(fork.failed(), nodes);
    }
  }
}
