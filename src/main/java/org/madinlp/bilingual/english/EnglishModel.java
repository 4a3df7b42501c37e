package org.madinlp.bilingual.english;

import static org.madinlp.bilingual.english.EnglishTemplates.PER_EVENT;
import static org.madinlp.bilingual.english.EnglishTemplates.STATES;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.Vocabulary;
import org.madinlp.text.Source;

/** The log-linear weights of English split head automata (section 3.1). Thread-safe. */
public final class EnglishModel {
  /** The shipped model. */
  public static final Source DEFAULT = Source.shipped("models/english.madi");

  private static final ModelFormat FORMAT = new ModelFormat("English parser", 1);

  private final Vocabulary vocabulary;
  private final long[] keys;
  private final float[] weights;

  /** A model with a row of weights for each of the sorted keys. */
  EnglishModel(Vocabulary vocabulary, long[] keys, float[] weights) {
    this.vocabulary = vocabulary;
    this.keys = keys;
    this.weights = weights;
  }

  public static EnglishModel load(Source source) {
    return FORMAT.read(
        source,
        in -> {
          EnglishModel model =
              new EnglishModel(Vocabulary.read(in), in.readLongs(), in.readRoundedFloats());
          in.require(model.weights.length == model.keys.length * STATES, "weights are missing");
          return model;
        });
  }

  public void save(Path file) {
    FORMAT.write(
        file,
        out -> {
          vocabulary.write(out);
          out.writeLongs(keys);
          out.writeRoundedFloats(weights);
        });
  }

  EnglishTemplates templates(List<EnglishWord> words) {
    return new EnglishTemplates(words, vocabulary);
  }

  /** The row of each template of each event; negative if the model has none. */
  int[] rows(EnglishTemplates sentence) {
    int[] rows = new int[sentence.events() * PER_EVENT];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Arrays.binarySearch(keys, sentence.key(i / PER_EVENT, i % PER_EVENT));
    }
    return rows;
  }

  /** The weight of each event in each state, from its {@link #rows}. */
  float[] scores(int[] rows) {
    float[] scores = new float[rows.length / PER_EVENT * STATES];
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] >= 0) {
        int from = rows[i] * STATES;
        int to = i / PER_EVENT * STATES;
        for (int state = 0; state < STATES; state++) {
          scores[to + state] += weights[from + state];
        }
      }
    }
    return scores;
  }
}
