package org.madinlp.morph.train;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.Activations;
import org.madinlp.learn.Embeddings;
import org.madinlp.learn.Matrices;
import org.madinlp.learn.Progress;
import org.madinlp.learn.VectorAdaGrad;
import org.madinlp.morph.context.ContextModel;
import org.madinlp.morph.context.ContextVocabulary;

/**
 * Trains the {@link ContextModel} on two losses. Each word must be told from lemmas that are drawn
 * by frequency, which makes a score its pointwise mutual information with the context. A contested
 * word must also be told from its rivals, given the lattice's scores, which fits the two together.
 */
final class ContextTrainer {
  private static final int WIDTH = 64;
  private static final int EPOCHS = 3;
  private static final int NEGATIVES = 10;
  private static final float DROPOUT = 0.15f;
  private static final float RATE = 0.15f;
  private static final float ROLE_RATE = 0.05f;
  private static final float INITIAL_SQUARES = 0.1f;

  private static final float INITIAL_GATE = 0.5f;

  /** The weights of a choice, beside 1 for a word among drawn lemmas. */
  private static final float GOLD_WEIGHT = 5;

  private static final float TEACHERS_WEIGHT = 0.5f;

  private final List<ContextExamples.Example> examples;
  private final Random random;
  private final ContextModel model;
  private final VectorAdaGrad neighbours;
  private final VectorAdaGrad targets;
  private final VectorAdaGrad gates;
  private final VectorAdaGrad biases;

  /** Every target of the text, to draw from. */
  private final short[] text;

  private final float[] context = new float[WIDTH];
  private final float[] slope = new float[WIDTH];
  private final float[] gateSlope = new float[WIDTH];
  private final float[] neighbourSlope = new float[WIDTH];
  private final int[] seen = new int[ContextVocabulary.BEFORE + ContextVocabulary.AFTER];
  private final short[] drawn = new short[1 + NEGATIVES];
  private final float[] noScores = new float[1 + NEGATIVES];

  ContextTrainer(ContextExamples data, long seed) {
    examples = data.all;
    random = new Random(seed);
    float[][] neighbourVectors = Matrices.zeros(data.lemmaCount, WIDTH);
    float[][] targetVectors = Matrices.zeros(data.lemmaCount, WIDTH);
    float[][] gateVectors = Matrices.zeros(ContextVocabulary.ROLES, WIDTH);
    float[][] biasVectors = Matrices.zeros(ContextVocabulary.ROLES, WIDTH);
    for (float[] vector : neighbourVectors) {
      for (int i = 0; i < WIDTH; i++) {
        vector[i] = (random.nextFloat() - 0.5f) / 10;
      }
    }
    for (float[] gate : gateVectors) {
      Arrays.fill(gate, INITIAL_GATE);
    }
    neighbours = new VectorAdaGrad(neighbourVectors, RATE, INITIAL_SQUARES);
    targets = new VectorAdaGrad(targetVectors, RATE, INITIAL_SQUARES);
    gates = new VectorAdaGrad(gateVectors, ROLE_RATE, INITIAL_SQUARES);
    biases = new VectorAdaGrad(biasVectors, ROLE_RATE, INITIAL_SQUARES);
    model =
        new ContextModel(
            data.vocabulary,
            new Embeddings(neighbourVectors),
            new Embeddings(targetVectors),
            new Embeddings(gateVectors),
            new Embeddings(biasVectors));
    text = allTargets(examples);
  }

  ContextModel fit(Progress progress) {
    for (int epoch = 1; epoch <= EPOCHS; epoch++) {
      Collections.shuffle(examples, random);
      progress.begin("context epoch " + epoch, examples.size());
      for (ContextExamples.Example example : examples) {
        int next = 0;
        for (int word = 0; word < example.words().length; word++) {
          boolean hasChoice =
              next < example.choices().size() && example.choices().get(next).word() == word;
          if (example.targets()[word] != ContextExamples.UNKNOWN) {
            learn(example, word, hasChoice ? example.choices().get(next++) : null);
          }
        }
        progress.advance(1);
      }
    }
    return model;
  }

  private void learn(
      ContextExamples.Example example, int word, ContextExamples.@Nullable Choice choice) {
    int[] words = example.words();
    Arrays.fill(context, 0);
    Arrays.fill(slope, 0);
    int count = 0;
    int end = Math.min(words.length, word + ContextVocabulary.AFTER + 1);
    for (int other = Math.max(0, word - ContextVocabulary.BEFORE); other < end; other++) {
      if (other != word && random.nextFloat() >= DROPOUT) {
        seen[count++] = other;
        model.addNeighbour(words[other], other - word, context);
      }
    }
    drawn[0] = example.targets()[word];
    for (int i = 1; i < drawn.length; i++) {
      drawn[i] = text[random.nextInt(text.length)];
    }
    descend(drawn, noScores, 1);
    if (choice != null) {
      descend(choice.lemmas(), choice.scores(), example.isGold() ? GOLD_WEIGHT : TEACHERS_WEIGHT);
    }
    float norm = Matrices.dot(slope, slope);
    for (int i = 0; i < count; i++) {
      passBack(words[seen[i]], seen[i] - word, norm);
    }
  }

  /** A step of the targets towards a softmax that picks the first. Adds to the context's slope. */
  private void descend(short[] lemmas, float[] given, float weight) {
    float[] scores = given.clone();
    for (int i = 0; i < lemmas.length; i++) {
      scores[i] += Matrices.dot(model.targets().view(lemmas[i]), context);
    }
    float[] shares = Activations.softmax(scores, 0, scores.length);
    shares[0] -= 1;
    float norm = Matrices.dot(context, context);
    for (int i = 0; i < lemmas.length; i++) {
      Matrices.addScaled(weight * shares[i], model.targets().view(lemmas[i]), slope);
      targets.step(lemmas[i], weight * shares[i], context, norm);
    }
  }

  private void passBack(int word, int distance, float norm) {
    int role = ContextVocabulary.role(distance, word);
    int lemma = ContextVocabulary.lemma(word);
    multiply(slope, model.gates().view(role), neighbourSlope);
    multiply(slope, model.neighbours().view(lemma), gateSlope);
    neighbours.step(lemma, 1, neighbourSlope, Matrices.dot(neighbourSlope, neighbourSlope));
    gates.step(role, 1, gateSlope, Matrices.dot(gateSlope, gateSlope));
    biases.step(role, 1, slope, norm);
  }

  private static void multiply(float[] left, float[] right, float[] product) {
    for (int i = 0; i < product.length; i++) {
      product[i] = left[i] * right[i];
    }
  }

  private static short[] allTargets(List<ContextExamples.Example> examples) {
    short[] all = new short[examples.stream().mapToInt(example -> example.words().length).sum()];
    int count = 0;
    for (ContextExamples.Example example : examples) {
      for (short target : example.targets()) {
        if (target != ContextExamples.UNKNOWN) {
          all[count++] = target;
        }
      }
    }
    return Arrays.copyOf(all, count);
  }
}
