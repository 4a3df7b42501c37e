package org.madinlp.roles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.madinlp.learn.Activations;
import org.madinlp.learn.AdaGrad;
import org.madinlp.learn.Progress;
import org.madinlp.roles.CaseExamples.Choice;
import org.madinlp.text.BadInputException;

/** Gathers {@link CaseExamples}, and fits a log-linear {@link CaseModel}. Not thread-safe. */
public final class CaseTrainer {
  private static final int EPOCHS = 3;
  private static final int WEIGHTS_PER_CHOICE = 32;
  private static final float RATE = 0.06f;
  private static final float DECAY = 0.002f;

  private final List<Choice> choices = new ArrayList<>();
  private final List<GapPriors.Observation> gaps = new ArrayList<>();

  public void add(CaseExamples examples) {
    choices.addAll(examples.choices);
    gaps.addAll(examples.gaps);
  }

  /**
   * The model of the examples, which were made with these patterns.
   *
   * @throws BadInputException if there are none
   */
  public CaseModel train(DictionaryPatterns patterns, long seed, Progress progress) {
    if (choices.isEmpty()) {
      throw new BadInputException("the input has no subject or object to learn from");
    }
    int size =
        (int)
            Math.min(Long.highestOneBit(choices.size()) * WEIGHTS_PER_CHOICE, 1 << CaseModel.BITS);
    CaseModel model = new CaseModel(new float[size], patterns, GapPriors.estimate(gaps));
    AdaGrad optimizer = new AdaGrad(model.weights, RATE, DECAY);
    Random random = new Random(seed);
    for (int epoch = 1; epoch <= EPOCHS; epoch++) {
      Collections.shuffle(choices, random);
      double loss = 0;
      for (Choice choice : choices) {
        loss += learn(choice, model, optimizer);
      }
      progress.report(
          String.format(
              Locale.ROOT,
              "epoch %d/%d: loss %.3f on %,d nouns",
              epoch,
              EPOCHS,
              loss / choices.size(),
              choices.size()));
    }
    return model;
  }

  private static double learn(Choice choice, CaseModel model, AdaGrad optimizer) {
    float[] scores = new float[choice.readings.length];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = model.score(choice.readings[i]);
    }
    float[] probabilities = Activations.softmax(scores, 0, scores.length);
    for (int i = 0; i < scores.length; i++) {
      float slope = probabilities[i] - (i == choice.right ? 1 : 0);
      Arrays.stream(choice.readings[i])
          .forEach(feature -> optimizer.add(model.slotOf(feature), slope));
    }
    optimizer.step();
    return -Math.log(Math.max(probabilities[choice.right], 1e-9));
  }
}
