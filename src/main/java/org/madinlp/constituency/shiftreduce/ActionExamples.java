package org.madinlp.constituency.shiftreduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Parse action examples: each state of the treebank's parses, as the features describe it. */
final class ActionExamples {
  /**
   * An action with the tests that the state before it passes.
   *
   * @param tests ascending
   * @param sentence the index of its tree
   * @param step the index of the action in that tree's sequence
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Example(int[] tests, Action action, int sentence, int step) {}

  /** Whether a feature has a value. */
  record Test(int feature, String value) {}

  private final List<Feature> features;
  private final List<Map<String, Integer>> idsByFeature = new ArrayList<>();
  private final List<Test> tests = new ArrayList<>();
  private final List<Example> all = new ArrayList<>();

  ActionExamples(List<Feature> features) {
    this.features = features;
    features.forEach(feature -> idsByFeature.add(new HashMap<>()));
  }

  void add(ParseState state, Action action, int sentence, int step) {
    IntStream.Builder passed = IntStream.builder();
    for (int i = 0; i < features.size(); i++) {
      int feature = i;
      if (features.get(i).serves(action)) {
        features.get(i).forEachValue(state, value -> passed.add(idOf(feature, value)));
      }
    }
    all.add(new Example(distinct(passed.build().sorted().toArray()), action, sentence, step));
  }

  List<Example> all() {
    return all;
  }

  List<Test> tests() {
    return tests;
  }

  private int idOf(int feature, String value) {
    Integer id = idsByFeature.get(feature).get(value);
    if (id == null) {
      id = tests.size();
      idsByFeature.get(feature).put(value, id);
      tests.add(new Test(feature, value));
    }
    return id;
  }

  private static int[] distinct(int[] sorted) {
    int size = 0;
    for (int id : sorted) {
      if (size == 0 || sorted[size - 1] != id) {
        sorted[size++] = id;
      }
    }
    return Arrays.copyOf(sorted, size);
  }
}
