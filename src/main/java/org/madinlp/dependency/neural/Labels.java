package org.madinlp.dependency.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.learn.Vocabulary;

/**
 * A scheme's relations and part-of-speech tags, whose scores stand in a row in that order.
 *
 * <p>The parser gives only those combinations of direction, relation and tag that the scheme's
 * defining treebank has. That keeps out the labels of the other treebanks, and such trees as UD
 * forbids: a root that is not {@code root}, a {@code conj} that points left, {@code punct} on a
 * noun.
 *
 * @param choices for each direction, the allowed pairs as {@code relation * tags + tag}, in order
 */
record Labels(Vocabulary relations, Vocabulary tags, List<int[]> choices) {
  /** The one tag of a scheme that has none. */
  static final String NO_TAG = "";

  private static final int DIRECTIONS = 3;
  private static final int ROOT = 1;

  /** Labels that allow what the given examples have. */
  static Labels allowing(Vocabulary relations, Vocabulary tags, List<EncodedSentence> examples) {
    List<Set<Integer>> seen = List.of(new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
    for (EncodedSentence example : examples) {
      for (int word = 0; word < example.size(); word++) {
        seen.get(direction(word, example.heads[word]))
            .add(example.relations[word] * tags.size() + example.tags[word]);
      }
    }
    List<int[]> choices = new ArrayList<>();
    for (int direction = 0; direction < DIRECTIONS; direction++) {
      // A tiny treebank may have no arc in one direction, or none at all.
      Set<Integer> pairs = seen.get(direction);
      pairs = pairs.isEmpty() ? seen.get(DIRECTIONS - 1 - direction) : pairs;
      pairs = pairs.isEmpty() ? seen.get(ROOT) : pairs;
      choices.add(pairs.stream().mapToInt(Integer::intValue).toArray());
    }
    return new Labels(relations, tags, List.copyOf(choices));
  }

  private static int direction(int word, int head) {
    return ROOT + Integer.signum(head - word);
  }

  int size() {
    return relations.size() + tags.size();
  }

  /** The relations and then the tags, in the order of their scores. */
  List<String> names() {
    return IntStream.range(0, size())
        .mapToObj(i -> i < relations.size() ? relations.get(i) : tags.get(i - relations.size()))
        .toList();
  }

  /** The best pair for a word's arc from the given head, of those that the filter passes if any. */
  int choose(float[] scores, int word, int head, IntPredicate filter) {
    int[] pairs = choices.get(direction(word, head));
    int favourite =
        argmax(scores, 0, relations.size()) * tags.size()
            + argmax(scores, relations.size(), size());
    if (Arrays.binarySearch(pairs, favourite) >= 0 && filter.test(favourite)) {
      return favourite;
    }
    int best = pairs[0];
    float bestScore = Float.NEGATIVE_INFINITY;
    for (int pair : pairs) {
      float score = score(scores, pair);
      if (score > bestScore && filter.test(pair)) {
        bestScore = score;
        best = pair;
      }
    }
    return best;
  }

  /** The place of the highest score in a range, from its start. */
  private static int argmax(float[] scores, int from, int to) {
    int best = from;
    for (int i = from + 1; i < to; i++) {
      best = scores[i] > scores[best] ? i : best;
    }
    return best - from;
  }

  float score(float[] scores, int pair) {
    return scores[pair / tags.size()] + scores[relations.size() + pair % tags.size()];
  }

  String relation(int pair) {
    return relations.get(pair / tags.size());
  }

  String tag(int pair) {
    return tags.get(pair % tags.size());
  }

  /** The relations that the parser may give, in alphabetical order. */
  List<String> allowedRelations() {
    Set<String> allowed = new TreeSet<>();
    for (int[] pairs : choices) {
      for (int pair : pairs) {
        allowed.add(relation(pair));
      }
    }
    return List.copyOf(allowed);
  }

  void write(ModelWriter out) {
    relations.write(out);
    tags.write(out);
    choices.forEach(out::writeInts);
  }

  static Labels read(ModelReader in) {
    Vocabulary relations = Vocabulary.read(in);
    Vocabulary tags = Vocabulary.read(in);
    List<int[]> choices = List.of(in.readInts(), in.readInts(), in.readInts());
    for (int[] pairs : choices) {
      in.require(pairs.length > 0, "it has no labels");
      for (int pair : pairs) {
        in.require(pair >= 0 && pair < relations.size() * tags.size(), "it allows unknown labels");
      }
    }
    return new Labels(relations, tags, choices);
  }
}
