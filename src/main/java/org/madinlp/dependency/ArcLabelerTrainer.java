package org.madinlp.dependency;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.madinlp.learn.Activations;
import org.madinlp.learn.AdaGrad;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;

/** Fits an {@link ArcLabeler} by maximum likelihood. */
public final class ArcLabelerTrainer {
  private static final int EPOCHS = 4;
  private static final float RATE = 0.3f;

  /** Most labels are all but ruled out for an arc; leaving their weights alone saves the time. */
  private static final float NEGLIGIBLE = 1e-3f;

  private static final class Arc {
    final int[] rows;
    final String label;

    Arc(int[] rows, String label) {
      this.rows = rows;
      this.label = label;
    }
  }

  private ArcLabelerTrainer() {}

  /**
   * A labeller with the labels of these sentences' eojeol trees. The same seed gives the same one.
   *
   * @throws IllegalArgumentException if a sentence has no tree
   */
  public static ArcLabeler train(List<Sentence> sentences, long seed) {
    return train(sentences, List.of(), seed);
  }

  /** The same, but it learns from the others first, so that the target's conventions prevail. */
  public static ArcLabeler train(List<Sentence> target, List<Sentence> others, long seed) {
    List<List<Arc>> stages = List.of(arcsOf(others), arcsOf(target));
    List<String> labels =
        stages.stream().flatMap(List::stream).map(arc -> arc.label).distinct().sorted().toList();
    float[] weights = new float[ArcLabeler.weightCount(labels.size())];
    ArcLabeler labeler = new ArcLabeler(labels, weights);
    Random random = new Random(seed);
    for (List<Arc> arcs : stages) {
      AdaGrad optimiser = new AdaGrad(weights, RATE, 0);
      for (int epoch = 0; epoch < EPOCHS; epoch++) {
        Collections.shuffle(arcs, random);
        arcs.forEach(arc -> learn(arc, labeler, optimiser));
      }
    }
    return labeler;
  }

  private static List<Arc> arcsOf(List<Sentence> sentences) {
    List<Arc> arcs = new ArrayList<>();
    sentences.forEach(sentence -> addArcs(sentence, arcs));
    return arcs;
  }

  private static void addArcs(Sentence sentence, List<Arc> arcs) {
    DependencyTree tree = EojeolArcs.fold(sentence);
    int[] heads = new int[tree.size()];
    for (int i = 0; i < heads.length; i++) {
      heads[i] = tree.head(i + 1);
    }
    int[][] rows = ArcFeatures.of(sentence.eojeols(), heads);
    for (int i = 0; i < heads.length; i++) {
      arcs.add(new Arc(rows[i], tree.relation(i + 1)));
    }
  }

  private static void learn(Arc arc, ArcLabeler labeler, AdaGrad optimiser) {
    float[] slopes = Activations.softmax(labeler.scores(arc.rows), 0, labeler.labels().size());
    slopes[Collections.binarySearch(labeler.labels(), arc.label)] -= 1;
    for (int label = 0; label < slopes.length; label++) {
      if (Math.abs(slopes[label]) > NEGLIGIBLE) {
        for (int row : arc.rows) {
          optimiser.add(row + label, slopes[label]);
        }
      }
    }
    optimiser.step();
  }
}
