package org.madinlp.dependency.neural;

import java.util.Arrays;
import java.util.List;
import org.madinlp.dependency.HeadFinalChart;
import org.madinlp.dependency.Measures;
import org.madinlp.dependency.SpanningTree;
import org.madinlp.learn.Activations;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.treebank.convert.UdRepair;
import org.madinlp.treebank.convert.UdRules;

/** The search for one sentence's tree: its heads, then their labels. Words count from 0. */
final class TreeSearch {
  /**
   * Korean has clauses with two subjects, so a second one stays unless the network rates another
   * head or label within this much of it, as a natural logarithm.
   */
  private static final float SUBJECT_MARGIN = 1;

  private final Labels labels;
  private final boolean isUniversal;
  private final List<ParserWord> words;
  private final float[][] arcs;
  private final float[][] distributions;
  private final int[] pairs;

  /** The words that have given up being a subject or object. */
  private final boolean[] isDemoted;

  private int[] heads;
  private float[][] labelScores = {};

  /** Finds the heads. It takes over the scores, {@code arcs[dependent][head]}. */
  TreeSearch(SchemeModel scheme, TreeRules rules, List<ParserWord> words, float[][] arcs) {
    this.labels = scheme.labels();
    this.isUniversal = rules.isUniversal();
    this.words = words;
    this.arcs = arcs;
    int size = words.size();
    boolean isHeadFinal = rules == TreeRules.HEAD_FINAL;
    if (isUniversal) {
      ArcConstraints.forUniversal(arcs, words, rules.enclosesOnlyClauses());
    } else if (isHeadFinal) {
      ArcConstraints.forHeadFinal(arcs, words);
    }
    distributions = new float[size][];
    Arrays.setAll(
        distributions,
        word -> Activations.softmax(arcs[word], scheme.firstCandidate(word, size), size));
    heads = isHeadFinal ? HeadFinalChart.bestHeads(arcs) : SpanningTree.bestHeads(arcs);
    pairs = new int[size];
    isDemoted = new boolean[size];
  }

  int size() {
    return words.size();
  }

  /** A word's head as the network counts, with the root as its own head. */
  int governor(int word) {
    return heads[word] == 0 ? word : heads[word] - 1;
  }

  /** Chooses the labels, given each word's scores for the arc from its present head. */
  void label(float[][] scores) {
    labelScores = scores;
    Arrays.setAll(pairs, word -> bestPair(word, isDemoted[word]));
  }

  private int bestPair(int word, boolean demoted) {
    return labels.choose(
        labelScores[word],
        word,
        governor(word),
        pair -> !isUniversal || (suits(word, pair) && !(demoted && role(pair) != Role.OTHER)));
  }

  private boolean suits(int word, int pair) {
    String tag = labels.tag(pair);
    return (!tag.equals("PUNCT") || words.get(word).isMark())
        && (labels.relation(pair).equals("cop")
            || UdRules.allows(labels.relation(pair), tag, governor(word) > word));
  }

  /**
   * Of two objects or two subjects of one predicate, gives one another head or another relation,
   * whichever loses least. Returns whether the tree has to be labelled again.
   */
  boolean revise() {
    boolean isRevised = false;
    boolean[] isMoved = new boolean[size()];
    for (int second = 1; second < size(); second++) {
      Role role = role(pairs[second]);
      for (int first = second - 1; first >= 0 && role != Role.OTHER; first--) {
        if (heads[first] == heads[second] && role(pairs[first]) == role && !isMoved[first]) {
          int loser = loss(first) <= loss(second) ? first : second;
          if (role == Role.OBJECT || loss(loser) < SUBJECT_MARGIN) {
            giveWay(loser);
            isMoved[loser] = true;
            isRevised = true;
          }
          break;
        }
      }
    }
    if (isRevised) {
      heads = SpanningTree.bestHeads(arcs);
    }
    return isRevised;
  }

  private void giveWay(int word) {
    if (lossOfHead(word) < lossOfLabel(word)) {
      // An earlier head would make it a conjunct or the part of a name, which it hardly ever is.
      for (int head = 0; head < size(); head++) {
        arcs[word][head] -= head <= word || head == governor(word) ? ArcConstraints.PENALTY : 0;
      }
    } else {
      isDemoted[word] = true;
    }
  }

  private float loss(int word) {
    return Math.min(lossOfHead(word), lossOfLabel(word));
  }

  private float lossOfHead(int word) {
    float next = Float.NEGATIVE_INFINITY;
    for (int head = word + 1; head < size(); head++) {
      next = head == governor(word) ? next : Math.max(next, arcs[word][head]);
    }
    return arcs[word][governor(word)] - next;
  }

  private float lossOfLabel(int word) {
    float[] scores = labelScores[word];
    return labels.score(scores, pairs[word]) - labels.score(scores, bestPair(word, true));
  }

  private enum Role {
    SUBJECT,
    OBJECT,
    OTHER
  }

  private Role role(int pair) {
    String relation = labels.relation(pair);
    if (relation.equals("obj")) {
      return Role.OBJECT;
    }
    return relation.contains("subj") && !relation.endsWith(":outer") ? Role.SUBJECT : Role.OTHER;
  }

  Decoder.Parse result(boolean relabelsMeasures) {
    String[] relations = new String[size()];
    String[] tags = new String[size()];
    for (int word = 0; word < size(); word++) {
      boolean isCopula = isUniversal && words.get(word).isCopula() && governor(word) < word;
      relations[word] = isCopula ? "cop" : labels.relation(pairs[word]);
      tags[word] = isCopula ? "AUX" : labels.tag(pairs[word]);
    }
    if (isUniversal) {
      UdRepair.mend(heads, relations, tags, word -> words.get(word).hasEnding());
    } else if (relabelsMeasures) {
      Measures.relabel(heads, relations, words.stream().map(ParserWord::morphemes).toList());
    }
    float[] probabilities = new float[size()];
    for (int word = 0; word < size(); word++) {
      probabilities[word] = distributions[word][governor(word)];
    }
    DependencyTree tree = DependencyTree.of(heads, Arrays.asList(relations));
    return new Decoder.Parse(
        tree.withProbabilities(probabilities), Arrays.asList(tags), distributions);
  }
}
