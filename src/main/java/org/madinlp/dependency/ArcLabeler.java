package org.madinlp.dependency;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.learn.FeatureHash;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.sentence.Eojeol;
import org.madinlp.treebank.convert.DefaultLabels;

/**
 * Labels the arcs of a head-final eojeol tree with a log-linear model, for parsers that find only
 * heads. It is stored inside the parser's model file. One that {@link ArcLabelerTrainer} made from
 * no trees gives Sejong labels by rule. Immutable.
 */
public final class ArcLabeler {
  private static final int BITS = 16;

  private final List<String> labels;
  private final float[] weights;

  ArcLabeler(List<String> labels, float[] weights) {
    this.labels = List.copyOf(labels);
    this.weights = weights;
  }

  /** A label for each eojeol. Heads count from 1, and the root's is 0. */
  public List<String> label(List<Eojeol> eojeols, int[] heads) {
    if (labels.isEmpty()) {
      return DefaultLabels.of(eojeols, heads);
    }
    List<String> chosen = new ArrayList<>(heads.length);
    for (int[] rows : ArcFeatures.of(eojeols, heads)) {
      float[] scores = scores(rows);
      int best = 0;
      for (int label = 1; label < scores.length; label++) {
        best = scores[label] > scores[best] ? label : best;
      }
      chosen.add(labels.get(best));
    }
    return chosen;
  }

  /** The labels that it learned, in alphabetical order; none if it labels by rule. */
  public List<String> labels() {
    return labels;
  }

  public void write(ModelWriter out) {
    out.writeStrings(labels);
    out.writeRoundedFloats(weights);
  }

  public static ArcLabeler read(ModelReader in) {
    List<String> labels = in.readStrings();
    float[] weights = in.readRoundedFloats();
    in.require(weights.length == weightCount(labels.size()), "the labeller has the wrong size");
    return new ArcLabeler(labels, weights);
  }

  /** Where a feature's weights start. There is one for each label, side by side. */
  static int rowOf(long feature) {
    return FeatureHash.slot(feature, BITS);
  }

  static int weightCount(int labels) {
    return labels == 0 ? 0 : (1 << BITS) + labels;
  }

  float[] scores(int[] rows) {
    float[] scores = new float[labels.size()];
    for (int row : rows) {
      for (int label = 0; label < scores.length; label++) {
        scores[label] += weights[row + label];
      }
    }
    return scores;
  }
}
