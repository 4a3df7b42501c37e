package org.madinlp.dependency.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.madinlp.dependency.HeadFinalChart;
import org.madinlp.learn.Activations;
import org.madinlp.learn.Matrices;
import org.madinlp.sentence.DependencyTree;

/**
 * Runs networks on the words of sentences, and finds the best trees under their mean scores.
 * Thread-safe.
 *
 * @param scheme that of the first network, with whose labels the others agree
 */
record Decoder(List<Network> networks, SchemeModel scheme) {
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

  /** The heads of one sentence, before its arcs have labels. */
  private static final class Arcs {
    final int[] heads;
    final float[][] distributions;

    Arcs(int[] heads, float[][] distributions) {
      this.heads = heads;
      this.distributions = distributions;
    }
  }

  Parse decode(List<ParserWord> words) {
    return decodeAll(List.of(words)).get(0);
  }

  /** Runs the network once for all the sentences, so that each weight is fetched less often. */
  List<Parse> decodeAll(List<List<ParserWord>> sentences) {
    Scorer.Scores[] scores = new Scorer.Scores[networks.size()];
    Arrays.setAll(scores, i -> networks.get(i).score(sentences, scheme.name()));
    List<Arcs> trees = new ArrayList<>(sentences.size());
    int[] governors = new int[sentences.stream().mapToInt(List::size).sum()];
    int start = 0;
    for (List<ParserWord> words : sentences) {
      Arcs arcs = bestArcs(scores, start, words.size());
      trees.add(arcs);
      for (int word = 0; word < words.size(); word++) {
        governors[start + word] = start + governor(arcs.heads, word);
      }
      start += words.size();
    }
    float[][] labelScores = labelScores(scores, governors);
    List<Parse> parses = new ArrayList<>(trees.size());
    start = 0;
    for (Arcs arcs : trees) {
      parses.add(labelled(arcs, labelScores, start));
      start += arcs.heads.length;
    }
    return parses;
  }

  private static float[][] labelScores(Scorer.Scores[] scores, int[] governors) {
    float[][] sums = scores[0].labels(governors).values();
    for (int network = 1; network < scores.length; network++) {
      float[][] more = scores[network].labels(governors).values();
      for (int word = 0; word < sums.length; word++) {
        Matrices.addScaled(1, more[word], sums[word]);
      }
    }
    return sums;
  }

  private Arcs bestArcs(Scorer.Scores[] scores, int start, int size) {
    float[][] arcs = Matrices.zeros(size, size);
    float[][] distributions = new float[size][];
    for (int word = 0; word < size; word++) {
      int first = scheme.firstCandidate(word, size);
      for (Scorer.Scores ofNetwork : scores) {
        for (int head = first; head < size; head++) {
          arcs[word][head] += ofNetwork.arc(start + word, start + head) / scores.length;
        }
      }
      distributions[word] = Activations.softmax(arcs[word], first, size);
    }
    int[] heads =
        SchemeModel.isHeadFinal(scheme.name())
            ? HeadFinalChart.bestHeads(arcs)
            : SpanningTree.bestHeads(arcs);
    return new Arcs(heads, distributions);
  }

  private Parse labelled(Arcs arcs, float[][] labelScores, int start) {
    int size = arcs.heads.length;
    String[] relations = new String[size];
    String[] tags = new String[size];
    float[] probabilities = new float[size];
    for (int word = 0; word < size; word++) {
      int governor = governor(arcs.heads, word);
      int pair = scheme.labels().choose(labelScores[start + word], word, governor);
      relations[word] = scheme.labels().relation(pair);
      tags[word] = scheme.labels().tag(pair);
      probabilities[word] = arcs.distributions[word][governor];
    }
    DependencyTree tree = DependencyTree.of(arcs.heads, Arrays.asList(relations));
    return new Parse(
        tree.withProbabilities(probabilities), Arrays.asList(tags), arcs.distributions);
  }

  /** A word's head as the network counts: from 0, with the root as its own head. */
  private static int governor(int[] heads, int word) {
    return heads[word] == 0 ? word : heads[word] - 1;
  }
}
