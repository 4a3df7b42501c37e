package org.madinlp.entity;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.madinlp.learn.Embeddings;
import org.madinlp.learn.FeatureHash;
import org.madinlp.learn.Matrices;
import org.madinlp.learn.Progress;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;

/**
 * Learns a vector for each frequent head from raw text: skip-gram with negative sampling, in which
 * each position has its own contexts (Ling et al. 2015), since what follows a name tells its type.
 */
public final class WordVectorTrainer {
  private static final int MOST_WORDS = 72_000;
  private static final int MOST_CONTEXTS = 30_000;
  private static final int LEAST_COUNT = 4;
  private static final int EPOCHS = 3;
  private static final int NEGATIVES = 3;
  private static final float RATE = 0.06f;

  /** A word that makes up more than this share of the text is seen less often than it occurs. */
  private static final double FREQUENT = 2e-5;

  /** The root mean square of a vector's values. */
  private static final float SCALE = 0.5f;

  /** Heads and tails alternate in the text: the own tail, and the words around. */
  private static final int[] OFFSETS = {-4, -2, -1, 1, 2, 3, 4};

  private static final int MARGIN = 4;

  private final KeyCounts heads = new KeyCounts();
  private final KeyCounts all = new KeyCounts();
  private final IntStream.Builder keys = IntStream.builder();

  public WordVectorTrainer() {
    addMargin();
  }

  /** Adds a sentence that has morphemes. */
  public void add(Sentence sentence) {
    Letters letters = new Letters(sentence);
    for (int word = 0; word < letters.words(); word++) {
      int tail = letters.headEnd(word);
      int end = letters.wordEnd(word);
      int head = KeyIndex.key(letters.key(letters.wordBegin(word), tail));
      heads.add(head, 1);
      add(head);
      add(KeyIndex.key(FeatureHash.of(letters.key(tail, end), letters.at(end) == ' ' ? 1 : 2)));
    }
    addMargin();
  }

  private void addMargin() {
    for (int i = 0; i < MARGIN; i++) {
      add(0);
    }
  }

  private void add(int key) {
    all.add(key, 1);
    keys.add(key);
  }

  /** The vectors of the sentences that were added. Call it once. */
  public KeyedVectors train(long seed, Progress progress) {
    int[] wordKeys = heads.commonest(MOST_WORDS, LEAST_COUNT);
    if (wordKeys.length == 0) {
      throw new BadInputException("the text is too short to learn word vectors from");
    }
    SplittableRandom random = new SplittableRandom(seed);
    KeyIndex words = KeyIndex.of(wordKeys);
    KeyIndex contexts = KeyIndex.of(all.commonest(MOST_CONTEXTS, LEAST_COUNT));
    int[] text = keys.build().toArray();
    int[] wordIds = new int[text.length / 2];
    Arrays.setAll(wordIds, i -> words.idOf(text[2 * i]));
    Arrays.setAll(text, i -> contexts.idOf(text[i]));
    double[] kept =
        Arrays.stream(wordKeys)
            .mapToDouble(key -> Math.sqrt(FREQUENT * wordIds.length / heads.count(key)))
            .toArray();
    float[][] vectors = Matrices.zeros(words.size(), EntityModel.VECTOR_WIDTH);
    for (float[] vector : vectors) {
      for (int j = 0; j < vector.length; j++) {
        vector[j] = (random.nextFloat() - 0.5f) / vector.length;
      }
    }
    float[][] outputs = Matrices.zeros(contexts.size() * OFFSETS.length, EntityModel.VECTOR_WIDTH);
    progress.begin("word vectors", EPOCHS);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      for (int step = 0; step < wordIds.length; step++) {
        int at = random.nextInt(wordIds.length);
        int word = wordIds[at];
        if (word != KeyIndex.ABSENT && random.nextDouble() < kept[word]) {
          float rate = RATE * (1 - (epoch + (float) step / wordIds.length) / EPOCHS);
          learn(vectors[word], text, 2 * at, outputs, rate, random);
        }
      }
      progress.advance(1);
    }
    standardize(vectors);
    return new KeyedVectors(words, new Embeddings(vectors));
  }

  /** A negative sample is the context at the same offset from another place in the text. */
  private static void learn(
      float[] vector, int[] text, int at, float[][] outputs, float rate, SplittableRandom random) {
    float[] change = new float[vector.length];
    for (int sample = 0; sample <= NEGATIVES; sample++) {
      int place = sample == 0 ? at : MARGIN + 2 * random.nextInt(text.length / 2 - MARGIN);
      for (int i = 0; i < OFFSETS.length; i++) {
        int context = text[place + OFFSETS[i]];
        if (context != KeyIndex.ABSENT) {
          float[] output = outputs[context * OFFSETS.length + i];
          float score = Matrices.dot(vector, output);
          // A cheap curve of the logistic function's shape.
          float probability = 0.5f + 0.5f * score / (float) Math.sqrt(3 + score * score);
          float step = rate * ((sample == 0 ? 1 : 0) - probability);
          Matrices.addScaled(step, output, change);
          Matrices.addScaled(step, vector, output);
        }
      }
    }
    Matrices.addScaled(1, change, vector);
  }

  /** Centres the vectors and gives them one length. */
  private static void standardize(float[][] vectors) {
    float[] mean = new float[vectors[0].length];
    for (float[] vector : vectors) {
      Matrices.addScaled(1f / vectors.length, vector, mean);
    }
    for (float[] vector : vectors) {
      Matrices.addScaled(-1, mean, vector);
      float square = Matrices.dot(vector, vector) / vector.length;
      Matrices.scale(SCALE / (float) Math.sqrt(square + 1e-9f), vector);
    }
  }
}
