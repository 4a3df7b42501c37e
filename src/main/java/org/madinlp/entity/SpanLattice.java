package org.madinlp.entity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A CRF over the ways to mark entities in a sentence. An entity scores its first letter's start,
 * each letter's inside and its last letter's end, all for its type. Other letters score 0.
 */
final class SpanLattice {
  /** A letter's row has these for each type in turn. */
  static final int START = 0;

  static final int INSIDE = 1;
  static final int END = 2;
  static final int PARTS = 3;

  /** Keeps the exponentials far from overflow. */
  private static final float LARGEST_SCORE = 40;

  private final Letters letters;
  private final float[][] scores;
  private final List<String> types;

  SpanLattice(Letters letters, float[][] scores, List<String> types) {
    this.letters = letters;
    this.scores = scores;
    this.types = types;
  }

  /** The best entities, in order. */
  List<Mention> best() {
    float[] open = new float[types.size()];
    int[] openedAt = new int[open.length];
    Arrays.fill(open, Float.NEGATIVE_INFINITY);
    int[] closedBegin = new int[scores.length];
    int[] closedType = new int[scores.length];
    // Scores are kept relative to the best path that is outside any entity.
    for (int i = 0; i < scores.length; i++) {
      float[] row = scores[i];
      boolean isEdge = letters.tag(i) != null;
      float gain = 0;
      closedType[i] = -1;
      for (int type = 0; type < open.length; type++) {
        if (isEdge && row[PARTS * type + START] > open[type]) {
          open[type] = row[PARTS * type + START];
          openedAt[type] = i;
        }
        open[type] += row[PARTS * type + INSIDE];
        if (isEdge && open[type] + row[PARTS * type + END] > gain) {
          gain = open[type] + row[PARTS * type + END];
          closedType[i] = type;
          closedBegin[i] = openedAt[type];
        }
      }
      for (int type = 0; type < open.length; type++) {
        open[type] -= gain;
      }
    }
    List<Mention> found = new ArrayList<>();
    for (int i = scores.length - 1; i >= 0; i = closedType[i] < 0 ? i - 1 : closedBegin[i] - 1) {
      if (closedType[i] >= 0) {
        found.add(new Mention(closedBegin[i], i + 1, types.get(closedType[i])));
      }
    }
    Collections.reverse(found);
    return found;
  }

  /**
   * Replaces each score by the slope of the gold entities' negative log-likelihood, and returns
   * that.
   *
   * @param labelled the types that the sentence was labelled with; the others are left out
   */
  double differentiate(List<Mention> gold, int[] labelled) {
    double loss = 0;
    for (Mention mention : gold) {
      int column = PARTS * types.indexOf(mention.type());
      loss -= scores[mention.begin()][column + START] + scores[mention.end() - 1][column + END];
      for (int i = mention.begin(); i < mention.end(); i++) {
        loss -= scores[i][column + INSIDE];
      }
    }
    loss += toMarginals(labelled);
    for (Mention mention : gold) {
      int column = PARTS * types.indexOf(mention.type());
      scores[mention.begin()][column + START]--;
      scores[mention.end() - 1][column + END]--;
      for (int i = mention.begin(); i < mention.end(); i++) {
        scores[i][column + INSIDE]--;
      }
    }
    return loss;
  }

  /** Forward-backward, scaled at each letter. Returns the log of the sum over all paths. */
  private double toMarginals(int[] labelled) {
    int length = scores.length;
    double[][] weights = new double[length][];
    double[][] open = new double[length + 1][types.size()];
    double[] outside = new double[length + 1];
    double[] scales = new double[length];
    outside[0] = 1;
    double logScale = 0;
    for (int i = 0; i < length; i++) {
      double[] weight = weights(i, labelled);
      weights[i] = weight;
      double closed = outside[i];
      for (int type : labelled) {
        int column = PARTS * type;
        open[i + 1][type] =
            (open[i][type] + outside[i] * weight[column + START]) * weight[column + INSIDE];
        closed += open[i + 1][type] * weight[column + END];
        scales[i] += open[i + 1][type];
      }
      scales[i] += closed;
      outside[i + 1] = closed / scales[i];
      for (int type : labelled) {
        open[i + 1][type] /= scales[i];
      }
      logScale += StrictMath.log(scales[i]);
    }
    double afterOutside = 1 / Math.max(outside[length], Double.MIN_NORMAL);
    double logTotal = logScale - StrictMath.log(afterOutside);
    double[] afterOpen = new double[types.size()];
    for (int i = length - 1; i >= 0; i--) {
      Arrays.fill(scores[i], 0);
      double beforeOutside = afterOutside / scales[i];
      for (int type : labelled) {
        int column = PARTS * type;
        double ending = weights[i][column + END] * afterOutside;
        double after = afterOpen[type] + ending;
        afterOpen[type] = after * weights[i][column + INSIDE] / scales[i];
        double starting = weights[i][column + START] * afterOpen[type];
        beforeOutside += starting;
        scores[i][column + START] = flushed(outside[i] * starting);
        scores[i][column + INSIDE] = flushed(open[i + 1][type] * after);
        scores[i][column + END] = flushed(open[i + 1][type] * ending);
      }
      afterOutside = beforeOutside;
    }
    return logTotal;
  }

  /** Tiny probabilities would breed subnormal numbers, which are slow. */
  private static float flushed(double probability) {
    return probability > 1e-7 ? (float) Math.min(probability, 1) : 0;
  }

  private double[] weights(int letter, int[] labelled) {
    double[] weights = new double[scores[letter].length];
    for (int type : labelled) {
      for (int part = 0; part < PARTS; part++) {
        if (part == INSIDE || letters.tag(letter) != null) {
          weights[PARTS * type + part] = exp(scores[letter][PARTS * type + part]);
        }
      }
    }
    return weights;
  }

  /**
   * A series and repeated squaring, which unlike {@link Math#exp} is the same on every platform.
   */
  private static double exp(float score) {
    double x = Math.max(-LARGEST_SCORE, Math.min(score, LARGEST_SCORE)) / 256.0;
    double power = 1 + x * (1 + x * (1 / 2.0 + x * (1 / 6.0 + x / 24)));
    for (int i = 0; i < 8; i++) {
      power *= power;
    }
    return power;
  }
}
