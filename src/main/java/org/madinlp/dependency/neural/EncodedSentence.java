package org.madinlp.dependency.neural;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.Vocabulary;
import org.madinlp.sentence.DependencyTree;

/** A training sentence as numbers. Words count from 0, and the root is its own head. */
final class EncodedSentence {
  final String scheme;

  /** The id of its treebank's feature. */
  final int treebank;

  /** Each word's features, in one or more morphological analyses of the sentence. */
  final List<int[][]> readings;

  final int[] heads;
  final int[] relations;
  final int[] tags;

  /** A teacher's probability of each head of each word, to learn in place of the tree's heads. */
  final float @Nullable [][] headProbabilities;

  /** What the examples of one training set share. The vocabularies grow with each example. */
  record Origin(String scheme, int treebank, Vocabulary relations, Vocabulary tags) {
    Origin ofTreebank(int other) {
      return new Origin(scheme, other, relations, tags);
    }
  }

  EncodedSentence(
      Origin origin,
      List<int[][]> readings,
      DependencyTree tree,
      List<String> tags,
      float @Nullable [][] headProbabilities) {
    this.scheme = origin.scheme();
    this.treebank = origin.treebank();
    this.readings = readings;
    this.headProbabilities = headProbabilities;
    this.heads = new int[tree.size()];
    this.relations = new int[tree.size()];
    this.tags = tags.stream().mapToInt(origin.tags()::add).toArray();
    for (int word = 0; word < heads.length; word++) {
      heads[word] = tree.head(word + 1) == 0 ? word : tree.head(word + 1) - 1;
      relations[word] = origin.relations().add(tree.relation(word + 1));
    }
  }

  int size() {
    return heads.length;
  }

  /** The probability that the network should give to an arc. */
  float target(int word, int head) {
    if (headProbabilities != null) {
      return headProbabilities[word][head];
    }
    return heads[word] == head ? 1 : 0;
  }
}
