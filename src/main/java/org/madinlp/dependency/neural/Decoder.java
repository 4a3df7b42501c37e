package org.madinlp.dependency.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.madinlp.dependency.Coordination;
import org.madinlp.dependency.Measures;
import org.madinlp.learn.Matrices;
import org.madinlp.learn.WordRows;
import org.madinlp.sentence.DependencyTree;

/**
 * Runs networks on the words of sentences, and finds the best trees under their mean scores.
 * Thread-safe.
 *
 * @param scheme that of the first network, with whose labels the others agree
 * @param remembered one for each network
 */
record Decoder(
    List<Network> networks,
    SchemeModel scheme,
    TreeRules rules,
    boolean relabelsMeasures,
    List<WordRows> remembered) {
  /** How often a tree is searched again because it gave a predicate two objects or subjects. */
  private static final int REVISIONS = 2;

  /** A tree with each word's tag, and each word's probability of every head, from 0. */
  static final class Parse {
    final DependencyTree tree;
    final List<String> tags;
    final float[][] headProbabilities;

    Parse(DependencyTree tree, List<String> tags, float[][] headProbabilities) {
      this.tree = tree;
      this.tags = tags;
      this.headProbabilities = headProbabilities;
    }
  }

  Decoder(List<Network> networks, SchemeModel scheme) {
    this(
        networks,
        scheme,
        TreeRules.of(scheme),
        SchemeModel.isHeadFinal(scheme.name())
            && scheme.labels().allowedRelations().contains(Measures.ADVERBIAL),
        networks.stream().map(network -> new WordRows()).toList());
  }

  Parse decode(List<ParserWord> words) {
    return decodeAll(List.of(words)).get(0);
  }

  /** Runs the network once for all the sentences, so that each weight is fetched less often. */
  List<Parse> decodeAll(List<List<ParserWord>> sentences) {
    Scorer.Scores[] scores = new Scorer.Scores[networks.size()];
    Arrays.setAll(scores, i -> networks.get(i).score(sentences, scheme.name(), remembered.get(i)));
    List<TreeSearch> searches = new ArrayList<>(sentences.size());
    int size = 0;
    for (List<ParserWord> words : sentences) {
      float[][] arcs = arcScores(scores, size, words.size());
      if (SchemeModel.isHeadFinal(scheme.name())) {
        Coordination.favourLikeConjuncts(
            arcs,
            words.stream().map(ParserWord::morphemes).toList(),
            networks.get(0).encoder()::stemVector);
      }
      searches.add(new TreeSearch(scheme, rules, words, arcs));
      size += words.size();
    }
    label(searches, scores);
    for (int round = 0; rules.isUniversal() && round < REVISIONS && revise(searches); round++) {
      label(searches, scores);
    }
    return searches.stream().map(search -> search.result(relabelsMeasures)).toList();
  }

  private static boolean revise(List<TreeSearch> searches) {
    boolean isRevised = false;
    for (TreeSearch search : searches) {
      isRevised |= search.revise();
    }
    return isRevised;
  }

  private float[][] arcScores(Scorer.Scores[] scores, int start, int size) {
    float[][] arcs = Matrices.zeros(size, size);
    for (int word = 0; word < size; word++) {
      int first = scheme.firstCandidate(word, size);
      for (Scorer.Scores ofNetwork : scores) {
        for (int head = first; head < size; head++) {
          arcs[word][head] += ofNetwork.arc(start + word, start + head) / scores.length;
        }
      }
    }
    return arcs;
  }

  private static void label(List<TreeSearch> searches, Scorer.Scores[] scores) {
    int[] governors = new int[searches.stream().mapToInt(TreeSearch::size).sum()];
    int start = 0;
    for (TreeSearch search : searches) {
      for (int word = 0; word < search.size(); word++) {
        governors[start + word] = start + search.governor(word);
      }
      start += search.size();
    }
    float[][] labelScores = labelScores(scores, governors);
    start = 0;
    for (TreeSearch search : searches) {
      search.label(Arrays.copyOfRange(labelScores, start, start + search.size()));
      start += search.size();
    }
  }

  private static float[][] labelScores(Scorer.Scores[] scores, int[] governors) {
    float[][] means = scores[0].labels(governors).values();
    for (int network = 1; network < scores.length; network++) {
      float[][] more = scores[network].labels(governors).values();
      for (int word = 0; word < means.length; word++) {
        for (int label = 0; label < means[word].length; label++) {
          means[word][label] += (more[word][label] - means[word][label]) / (network + 1);
        }
      }
    }
    return means;
  }
}
