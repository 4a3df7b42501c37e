package org.madinlp.dependency.neural;

import java.util.Random;
import org.madinlp.learn.Embeddings;
import org.madinlp.learn.Linear;
import org.madinlp.learn.Matrices;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.learn.Signal;

/**
 * One scheme's layers over the encoder. An arc's score is the dot product of the dependent's query
 * with the head's key, plus the dependent's own score for that distance. A word that is the root
 * counts as its own head.
 *
 * @param roles gives each word four vectors: as a dependent and as a head, for arcs and for labels
 * @param query gives a dependent's query, followed by its score for each class of distance
 * @param distances what each class of distance adds to the labeller's input
 * @param labeller scores the labels of an arc
 */
record Scorer(Linear roles, Linear query, Embeddings distances, Linear labeller) {
  /** The class of each distance; greater distances share the last. */
  private static final int[] DISTANCE_CLASSES = {0, 1, 2, 3, 4, 5, 5, 6, 6, 6, 7, 7, 7, 7, 7, 8};

  private static final int FARTHEST = DISTANCE_CLASSES[DISTANCE_CLASSES.length - 1];
  private static final int DISTANCES = 2 * FARTHEST + 1;
  private static final int ROLES = 4;

  static Scorer random(int inputs, int labels, Random random) {
    int width = Math.max(inputs / 3, 1);
    return new Scorer(
        Linear.random(inputs, ROLES * width, random),
        Linear.random(width, width + DISTANCES, random),
        new Embeddings(Matrices.zeros(DISTANCES, width)),
        Linear.random(width, labels, random));
  }

  Scores apply(Signal encoded) {
    return new Scores(roles.apply(encoded));
  }

  /** The scores of a batch. Words are numbered through the batch, from 0. */
  final class Scores {
    private final int width = query.inputs();
    private final Signal vectors;
    private final Signal queries;
    private final Signal keys;

    private Scores(Signal vectors) {
      this.vectors = vectors;
      queries = query.apply(role(0).rectified().withDropout());
      keys = role(1).rectified().withDropout();
    }

    private Signal role(int role) {
      return vectors.columns(role * width, (role + 1) * width);
    }

    float arc(int dependent, int head) {
      float[] asked = queries.values()[dependent];
      float distance = asked[distanceColumn(dependent, head)];
      return head == dependent ? distance : distance + Matrices.dot(keys.values()[head], asked);
    }

    /** Adds the gradient of the loss by an arc's score. */
    void addArcSlope(int dependent, int head, float slope) {
      float[] querySlopes = queries.gradient()[dependent];
      querySlopes[distanceColumn(dependent, head)] += slope;
      if (head != dependent) {
        float[] asked = queries.values()[dependent];
        float[] key = keys.values()[head];
        float[] keySlopes = keys.gradient()[head];
        for (int j = 0; j < key.length; j++) {
          querySlopes[j] += slope * key[j];
          keySlopes[j] += slope * asked[j];
        }
      }
    }

    /** The scores of the labels of each word's arc from the given head. */
    Signal labels(int[] heads) {
      int[][] classes = new int[heads.length][];
      for (int word = 0; word < heads.length; word++) {
        classes[word] = new int[] {distanceClass(word, heads[word])};
      }
      Signal arcs = distances.addTo(role(2).plus(role(3).rows(heads)), classes);
      return labeller.apply(arcs.rectified().withDropout());
    }

    private int distanceColumn(int dependent, int head) {
      return width + distanceClass(dependent, head);
    }
  }

  private static int distanceClass(int dependent, int head) {
    int size = DISTANCE_CLASSES[Math.min(Math.abs(head - dependent), DISTANCE_CLASSES.length - 1)];
    return FARTHEST + (head < dependent ? -size : size);
  }

  void write(ModelWriter out) {
    roles.write(out);
    query.write(out);
    distances.write(out);
    labeller.write(out);
  }

  static Scorer read(ModelReader in) {
    Scorer scorer =
        new Scorer(Linear.read(in), Linear.read(in), Embeddings.read(in), Linear.read(in));
    int width = scorer.query.inputs();
    in.require(
        scorer.roles.outputs() == ROLES * width
            && scorer.query.outputs() == width + DISTANCES
            && scorer.distances.size() == DISTANCES
            && scorer.distances.width() == width
            && scorer.labeller.inputs() == width,
        "a scorer's layers do not fit together");
    return scorer;
  }
}
