package org.madinlp.dependency.neural;

import java.util.Arrays;
import java.util.List;
import org.madinlp.dependency.HeadFinalChart;
import org.madinlp.learn.Activations;
import org.madinlp.learn.Matrices;
import org.madinlp.sentence.DependencyTree;

/** Runs the network on the words of a sentence, and finds their best tree. Thread-safe. */
record Decoder(Encoder encoder, SchemeModel scheme) {
  /** A tree with each word's tag, and each word's probability of every head, from 0. */
  static final class Parse {
    final DependencyTree tree;
    final List<String> tags;
    final float[][] headProbabilities;

    private Parse(DependencyTree tree, List<String> tags, float[][] headProbabilities) {
      this.tree = tree;
      this.tags = tags;
      this.headProbabilities = headProbabilities;
    }
  }

  Parse decode(List<Word> words) {
    int size = words.size();
    Scorer.Scores scores = scheme.scorer().apply(encoder.encode(words, scheme.treebank()));
    float[][] arcs = Matrices.zeros(size, size);
    float[][] distributions = new float[size][];
    for (int word = 0; word < size; word++) {
      int first = scheme.firstCandidate(word, size);
      for (int head = first; head < size; head++) {
        arcs[word][head] = scores.arc(word, head);
      }
      distributions[word] = Activations.softmax(arcs[word], first, size);
    }
    int[] heads =
        SchemeModel.isHeadFinal(scheme.name())
            ? HeadFinalChart.bestHeads(arcs)
            : SpanningTree.bestHeads(arcs);
    int[] governors = fromZero(heads);
    float[][] labelScores = scores.labels(governors).values();
    String[] relations = new String[size];
    String[] tags = new String[size];
    float[] probabilities = new float[size];
    for (int word = 0; word < size; word++) {
      int pair = scheme.labels().choose(labelScores[word], word, governors[word]);
      relations[word] = scheme.labels().relation(pair);
      tags[word] = scheme.labels().tag(pair);
      probabilities[word] = distributions[word][governors[word]];
    }
    DependencyTree tree = DependencyTree.of(heads, Arrays.asList(relations));
    return new Parse(tree.withProbabilities(probabilities), Arrays.asList(tags), distributions);
  }

  /** Heads as the network counts them: from 0, with the root as its own head. */
  static int[] fromZero(int[] heads) {
    int[] governors = new int[heads.length];
    for (int word = 0; word < heads.length; word++) {
      governors[word] = heads[word] == 0 ? word : heads[word] - 1;
    }
    return governors;
  }
}
