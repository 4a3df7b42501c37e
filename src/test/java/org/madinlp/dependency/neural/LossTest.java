package org.madinlp.dependency.neural;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.madinlp.learn.BiLstm;
import org.madinlp.learn.Embeddings;
import org.madinlp.learn.Tape;
import org.madinlp.learn.Vocabulary;
import org.madinlp.sentence.DependencyTree;

class LossTest {
  private static final int FEATURES = 7;
  private static final float STEP = 0.002f;

  private final Random random = new Random(3);
  private final List<EncodedSentence> batch = new ArrayList<>();
  private final List<SchemeModel> schemes = new ArrayList<>();

  /** Covers every weight of every layer, with dropout, both kinds of scheme and uneven lengths. */
  @Test
  void gradientsAgreeWithFiniteDifferences() {
    addScheme("sejong", new int[] {2, 4, 4, 0}, new int[] {0});
    addScheme("ud", new int[] {3, 1, 0}, new int[] {0, 1, 5, 2, 1});
    Embeddings embeddings = randomEmbeddings(FEATURES, 5);
    List<BiLstm> layers = List.of(BiLstm.random(5, 4, random), BiLstm.random(8, 5, random));
    Network model = new Network(new Encoder(new FeatureTable(), embeddings, layers), schemes);
    int[][] features = new int[batch.stream().mapToInt(EncodedSentence::size).sum()][];
    for (int word = 0; word < features.length; word++) {
      features[word] = new int[] {word % FEATURES, random.nextInt(FEATURES)};
    }

    Tape tape = new Tape(0.2f, new Random(1));
    double loss = Loss.differentiate(model, batch, features, tape);

    int layerRows = (5 + 1 + 2 * 4) + (8 + 1 + 2 * 5) + 2 * (10 + 1 + 3 + 1 + 3 + 1);
    int distanceRows = 4 + 4;
    assertThat(tape.gradients()).hasSize(FEATURES + layerRows + distanceRows);
    double errors = 0;
    double sizes = 0;
    for (Map.Entry<float[], float[]> row : tape.gradients().entrySet()) {
      float[] weights = row.getKey();
      for (int j = 0; j < weights.length; j++) {
        float weight = weights[j];
        weights[j] = weight + STEP;
        double above = Loss.differentiate(model, batch, features, new Tape(0.2f, new Random(1)));
        weights[j] = weight - STEP;
        double below = Loss.differentiate(model, batch, features, new Tape(0.2f, new Random(1)));
        weights[j] = weight;
        // Where a rectifier bends within the step, the slope is that of one side.
        double left = (loss - below) / STEP;
        double right = (above - loss) / STEP;
        double slope = row.getValue()[j];
        assertThat(slope).isBetween(Math.min(left, right) - 0.01, Math.max(left, right) + 0.01);
        errors += Math.abs(slope - (left + right) / 2);
        sizes += Math.abs(slope);
      }
    }
    assertThat(errors).isLessThan(0.01 * sizes);
  }

  private void addScheme(String name, int[]... trees) {
    EncodedSentence.Origin origin =
        new EncodedSentence.Origin(name, 0, new Vocabulary(), new Vocabulary());
    List<EncodedSentence> examples = new ArrayList<>();
    for (int[] heads : trees) {
      DependencyTree tree = DependencyTree.of(heads, labels(heads.length));
      examples.add(new EncodedSentence(origin, List.of(), tree, labels(heads.length), null));
    }
    Labels labels = Labels.allowing(origin.relations(), origin.tags(), examples);
    Scorer fresh = Scorer.random(10, labels.size(), random);
    Embeddings distances = randomEmbeddings(fresh.distances().size(), fresh.distances().width());
    Scorer scorer = new Scorer(fresh.roles(), fresh.query(), distances, fresh.labeller());
    schemes.add(new SchemeModel(name, 0, labels, scorer));
    batch.addAll(examples);
  }

  private Embeddings randomEmbeddings(int size, int width) {
    float[][] vectors = new float[size][width];
    for (float[] vector : vectors) {
      for (int j = 0; j < width; j++) {
        vector[j] = 2 * (float) random.nextGaussian();
      }
    }
    return new Embeddings(vectors);
  }

  private List<String> labels(int count) {
    return random.ints(count, 0, 3).mapToObj(Integer::toString).toList();
  }
}
