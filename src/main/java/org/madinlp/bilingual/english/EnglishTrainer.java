package org.madinlp.bilingual.english;

import static org.madinlp.bilingual.english.EnglishTemplates.PER_EVENT;
import static org.madinlp.bilingual.english.EnglishTemplates.STATES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.madinlp.bilingual.EnglishTree;
import org.madinlp.learn.AdaGrad;
import org.madinlp.learn.Progress;
import org.madinlp.learn.Vocabulary;
import org.madinlp.text.BadInputException;

/**
 * Trains an {@link EnglishModel} by conditional likelihood.
 *
 * @param maxWords longer sentences are left out
 * @param minCount how often a context with a word must be seen to get weights
 */
public record EnglishTrainer(int epochs, int maxWords, int minCount, long seed) {
  /** The most for {@code maxWords}: sums over longer sentences could underflow. */
  public static final int LONGEST = 80;

  /** Words that are new in so many last sentences stand for all unknown words. */
  private static final int UNKNOWN_TAIL = 300;

  private static final float RATE = 0.12f;
  private static final float DECAY = 1e-3f;
  private static final double NEGLIGIBLE = 1e-4;

  /**
   * Trains on the projective trees that are short enough.
   *
   * @throws BadInputException if there is none
   */
  public EnglishModel train(List<EnglishTree> treebank, Progress progress) {
    List<EnglishTree> trees = new ArrayList<>(treebank);
    trees.removeIf(tree -> tree.words().size() > maxWords || !tree.isProjective());
    if (trees.isEmpty()) {
      throw new BadInputException("no projective tree of up to " + maxWords + " words to train on");
    }
    progress.report(
        trees.size() + " of " + treebank.size() + " trees are projective and short enough");
    Vocabulary vocabulary = vocabulary(trees);
    long[] keys = keys(trees, vocabulary);
    float[] weights = new float[keys.length * STATES];
    EnglishModel model = new EnglishModel(vocabulary, keys, weights);
    AdaGrad optimiser = new AdaGrad(weights, RATE, DECAY);
    Random random = new Random(seed);
    progress.begin("English parser", (long) epochs * trees.size());
    for (int epoch = 0; epoch < epochs; epoch++) {
      Collections.shuffle(trees, random);
      for (EnglishTree tree : trees) {
        addGradient(model, tree, optimiser);
        optimiser.step();
        progress.advance(1);
      }
    }
    return model;
  }

  private static Vocabulary vocabulary(List<EnglishTree> trees) {
    Vocabulary vocabulary = new Vocabulary();
    int tail = Math.min(UNKNOWN_TAIL, trees.size() / 10);
    for (EnglishTree tree : trees.subList(0, trees.size() - tail)) {
      tree.words().forEach(word -> vocabulary.add(EnglishTemplates.spelling(word)));
    }
    return vocabulary;
  }

  private long[] keys(List<EnglishTree> trees, Vocabulary vocabulary) {
    Map<Long, Integer> counts = new HashMap<>();
    for (EnglishTree tree : trees) {
      EnglishTemplates sentence = new EnglishTemplates(tree.words(), vocabulary);
      for (int step : sentence.steps(tree)) {
        for (int template = 0; template < PER_EVENT; template++) {
          counts.merge(sentence.key(step / STATES, template), 1, Integer::sum);
        }
      }
    }
    counts.remove(EnglishTemplates.NO_KEY);
    counts.values().removeIf(count -> count < minCount);
    LongStream frequent = counts.keySet().stream().mapToLong(Long::longValue);
    return LongStream.concat(frequent, EnglishTemplates.unlexicalisedKeys())
        .distinct()
        .sorted()
        .toArray();
  }

  private static void addGradient(EnglishModel model, EnglishTree tree, AdaGrad optimiser) {
    EnglishTemplates sentence = model.templates(tree.words());
    int[] rows = model.rows(sentence);
    double[] slopes = EnglishExpectations.of(sentence, model.scores(rows));
    for (int step : sentence.steps(tree)) {
      slopes[step]--;
    }
    for (int step = 0; step < slopes.length; step++) {
      if (Math.abs(slopes[step]) > NEGLIGIBLE) {
        for (int template = 0; template < PER_EVENT; template++) {
          int row = rows[step / STATES * PER_EVENT + template];
          if (row >= 0) {
            optimiser.add(row * STATES + step % STATES, (float) slopes[step]);
          }
        }
      }
    }
  }
}
