package org.madinlp.dependency.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import org.madinlp.learn.Adam;
import org.madinlp.learn.Progress;
import org.madinlp.learn.Tape;

/** The training loop: batches that mix all sets, under a rate that rises briefly and falls to 0. */
final class TrainingLoop {
  private static final int BATCH_WORDS = 300;
  private static final float PEAK_RATE = 0.003f;
  private static final double WARM_UP = 0.02;

  /** How often a sentence is read with the analyser's morphemes rather than the treebank's. */
  private static final float FIRST_READING = 0.75f;

  /** Whole features are dropped at this multiple of the rate for single values. */
  private static final float FEATURE_DROPOUT = 0.6f;

  private final Network network;
  private final List<Pool> pools;
  private final NeuralTrainer.Settings settings;
  private final Random random;
  private final Tape tape;
  private final Adam adam = new Adam();

  /** Examples of which each epoch takes a share, going round them in shuffled order. */
  static final class Pool {
    private final List<EncodedSentence> examples;
    private final long share;
    private int next;

    Pool(List<EncodedSentence> examples, double weight) {
      this.examples = new ArrayList<>(examples);
      this.share = (long) Math.ceil(weight * examples.size());
    }

    private void drawInto(List<EncodedSentence> epoch, Random random) {
      for (long i = 0; i < share; i++) {
        if (next == 0) {
          Collections.shuffle(examples, random);
        }
        epoch.add(examples.get(next));
        next = (next + 1) % examples.size();
      }
    }
  }

  TrainingLoop(Network network, List<Pool> pools, NeuralTrainer.Settings settings, Random random) {
    this.network = network;
    this.pools = pools;
    this.settings = settings;
    this.random = random;
    this.tape = new Tape(settings.dropout(), random);
  }

  void run(Supplier<String> devScores, Progress progress) {
    for (int epoch = 0; epoch < settings.epochs(); epoch++) {
      List<EncodedSentence> examples = new ArrayList<>();
      pools.forEach(pool -> pool.drawInto(examples, random));
      Collections.shuffle(examples, random);
      String name = "epoch " + (epoch + 1) + "/" + settings.epochs();
      progress.begin(name, examples.size());
      double loss = runEpoch(epoch, examples, progress);
      progress.report(String.format(Locale.ROOT, "%s: loss %.3f%s", name, loss, devScores.get()));
    }
  }

  /** Returns the loss per word. */
  private double runEpoch(int epoch, List<EncodedSentence> examples, Progress progress) {
    double loss = 0;
    long words = 0;
    for (int start = 0, end = 0; start < examples.size(); start = end) {
      List<int[]> features = new ArrayList<>();
      while (end < examples.size() && features.size() < BATCH_WORDS) {
        addNoisyFeatures(examples.get(end++), features);
      }
      loss +=
          Loss.differentiate(
              network, examples.subList(start, end), features.toArray(int[][]::new), tape);
      double done = (epoch + (start + end) / 2.0 / examples.size()) / settings.epochs();
      adam.step(tape, (float) (PEAK_RATE * Math.min(done / WARM_UP, 1 - done)));
      words += features.size();
      progress.advance(end - start);
    }
    return loss / words;
  }

  private void addNoisyFeatures(EncodedSentence example, List<int[]> features) {
    int reading = random.nextFloat() < FIRST_READING ? 0 : example.readings.size() - 1;
    for (int[] all : example.readings.get(reading)) {
      int[] kept = new int[all.length + 1];
      int count = 0;
      kept[count++] = example.treebank;
      for (int feature : all) {
        if (random.nextFloat() >= FEATURE_DROPOUT * settings.dropout()) {
          kept[count++] = feature;
        }
      }
      features.add(Arrays.copyOf(kept, count));
    }
  }
}
