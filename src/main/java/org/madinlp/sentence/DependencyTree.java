package org.madinlp.sentence;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One labelled tree over the words of a sentence. As in CoNLL-U, words count from 1 and the root's
 * head is 0. Immutable.
 */
public final class DependencyTree {
  private final int[] heads;
  private final List<String> relations;
  private final float @Nullable [] probabilities;

  private DependencyTree(int[] heads, List<String> relations, float @Nullable [] probabilities) {
    this.heads = heads;
    this.relations = relations;
    this.probabilities = probabilities;
  }

  /**
   * The tree in which word {@code i + 1} has {@code heads[i]} and {@code relations.get(i)}.
   *
   * @throws IllegalArgumentException if the heads are not one tree
   */
  public static DependencyTree of(int[] heads, List<String> relations) {
    if (heads.length != relations.size()) {
      throw new IllegalArgumentException("heads and relations differ in number");
    }
    int[] copy = heads.clone();
    requireOneTree(copy);
    return new DependencyTree(copy, List.copyOf(relations), null);
  }

  /** This tree with the probability of each word's head, in the order of the words. */
  public DependencyTree withProbabilities(float[] probabilities) {
    if (probabilities.length != heads.length) {
      throw new IllegalArgumentException("heads and probabilities differ in number");
    }
    return new DependencyTree(heads, relations, probabilities.clone());
  }

  /** The number of words. */
  public int size() {
    return heads.length;
  }

  /** The head of a word, or 0 if it is the root. */
  public int head(int word) {
    return heads[word - 1];
  }

  /** The label of the arc to a word from its head. */
  public String relation(int word) {
    return relations.get(word - 1);
  }

  /** How likely the parser holds the word's head to be right, if it says. */
  public OptionalDouble probability(int word) {
    return probabilities == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(probabilities[word - 1]);
  }

  private static void requireOneTree(int[] heads) {
    int roots = 0;
    for (int head : heads) {
      if (head < 0 || head > heads.length) {
        throw new IllegalArgumentException("head " + head + " is outside the sentence");
      }
      roots += head == 0 ? 1 : 0;
    }
    if (roots != 1) {
      throw new IllegalArgumentException("a tree has one root, not " + roots);
    }
    int[] firstReachedFrom = new int[heads.length + 1];
    for (int start = 1; start <= heads.length; start++) {
      int word = start;
      for (; word != 0 && firstReachedFrom[word] == 0; word = heads[word - 1]) {
        firstReachedFrom[word] = start;
      }
      if (firstReachedFrom[word] == start) {
        throw new IllegalArgumentException("the heads form a cycle through word " + word);
      }
    }
  }

  /** Trees are equal if their heads and relations are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DependencyTree that
        && Arrays.equals(heads, that.heads)
        && relations.equals(that.relations);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(heads) + relations.hashCode();
  }

  @Override
  public String toString() {
    return Arrays.toString(heads) + relations;
  }
}
