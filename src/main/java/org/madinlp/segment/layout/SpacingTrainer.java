package org.madinlp.segment.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.madinlp.learn.AdaGrad;
import org.madinlp.text.Normalizer;

/** Learns a {@link SpacingModel} from the spaces of edited text, in one pass. */
public final class SpacingTrainer {
  private static final int MAX_BITS = 19;
  private static final float RATE = 0.2f;
  private static final float DECAY = 1e-4f;

  /** How often a sentence loses its stop before the next, as the lines of lists and notes do. */
  private static final double UNSTOPPED_RATE = 0.3;

  private final int bits;
  private final float[] weights;
  private final AdaGrad optimizer;
  private final int[] slots = new int[SpacingModel.TEMPLATES];

  private SpacingTrainer(int bits) {
    this.bits = bits;
    weights = new float[1 << bits];
    optimizer = new AdaGrad(weights, RATE, DECAY);
  }

  /** The same sentences and seed give the same model. */
  public static SpacingModel train(List<String> sentences, long seed) {
    // About 32 weights a sentence, so that a small corpus makes a small file.
    SpacingTrainer trainer =
        new SpacingTrainer(Math.min(MAX_BITS, 37 - Integer.numberOfLeadingZeros(sentences.size())));
    Random random = new Random(seed);
    List<String> shuffled = new ArrayList<>(sentences);
    Collections.shuffle(shuffled, random);
    String previous = "";
    for (String sentence : shuffled) {
      String text = Normalizer.normalize(sentence).text();
      trainer.learn(previous + " " + text, previous.length());
      boolean losesStop = text.endsWith(".") && random.nextDouble() < UNSTOPPED_RATE;
      previous = losesStop ? text.substring(0, text.length() - 1) : text;
    }
    return SpacingModel.of(trainer.weights);
  }

  /** Takes a gradient step at each gap from an index on. */
  private void learn(String text, int from) {
    for (int gap = Math.max(from, 1); gap < text.length(); gap++) {
      if (text.charAt(gap - 1) == ' ') {
        continue;
      }
      boolean isSpace = text.charAt(gap) == ' ';
      SpacingModel.extract(text, gap, isSpace ? gap + 1 : gap, bits, slots);
      double score = 0;
      for (int slot : slots) {
        score += weights[slot];
      }
      float error = (float) (1 / (1 + StrictMath.exp(-score))) - (isSpace ? 0 : 1);
      if (Math.abs(error) > 1e-3) {
        for (int slot : slots) {
          optimizer.add(slot, error);
        }
        optimizer.step();
      }
    }
  }
}
