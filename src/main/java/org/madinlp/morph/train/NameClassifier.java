package org.madinlp.morph.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.madinlp.learn.AdaGrad;
import org.madinlp.learn.FeatureHash;
import org.madinlp.morph.lattice.FeatureWeights;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lexicon.DictionaryEntry;
import org.madinlp.morph.lexicon.FormStatistics;
import org.madinlp.morph.lexicon.MorphemeKeys;
import org.madinlp.morph.lexicon.SystemDictionary;
import org.madinlp.sentence.Tag;

/**
 * Tells names from common nouns by their spelling and by their neighbours in raw text. It is a
 * logistic regression, taught by the nouns that the dictionary lists as one or the other.
 */
final class NameClassifier {
  private static final int HEAD_BEFORE = 1;
  private static final int MORPHEME_BEFORE = 2;
  private static final int SUFFIX_AND_NEXT_TAG = 3;
  private static final int HEAD_AFTER = 4;
  private static final int SYLLABLE = 5;
  private static final int LENGTH = 6;
  private static final int FIRST_SYLLABLE = 7;
  private static final int LAST_SYLLABLE = 8;
  private static final int LAST_TWO_SYLLABLES = 9;
  private static final int FIRST_TWO_SYLLABLES = 10;

  private static final int BITS = 20;
  private static final int FEATURES_PER_USE = 4;
  private static final int MOST_USES = 40;
  private static final int EPOCHS = 2;

  private final Map<String, int[]> contexts = new HashMap<>();
  private final float[] weights = new float[1 << BITS];

  private record Example(String noun, boolean isName) {}

  /** Notes a use of a noun, followed in its own word by {@code suffix} if that is not empty. */
  void observe(String noun, WordAnalysis before, String suffix, WordAnalysis after) {
    int[] known = contexts.getOrDefault(noun, new int[0]);
    int at = known.length;
    if (at < MOST_USES * FEATURES_PER_USE) {
      int[] features = Arrays.copyOf(known, at + FEATURES_PER_USE);
      features[at] = slot(HEAD_BEFORE, before.headForm(), before.lastTag());
      features[at + 1] = slot(MORPHEME_BEFORE, before.lastKey(), 0);
      features[at + 2] = slot(SUFFIX_AND_NEXT_TAG, MorphemeKeys.form(suffix), after.firstTag());
      features[at + 3] = slot(HEAD_AFTER, after.headForm(), suffix.isEmpty() ? 0 : 1);
      contexts.put(noun, features);
    }
  }

  /** For the key of each noun used often enough, a level from 1 (common) to 7 (a name). */
  Map<Integer, Integer> levels(int fewestUses) {
    contexts.values().removeIf(features -> features.length < fewestUses * FEATURES_PER_USE);
    List<String> nouns = contexts.keySet().stream().sorted().toList();
    train(examples(nouns));
    Map<Integer, Integer> levels = new HashMap<>();
    for (String noun : nouns) {
      float odds = visit(noun, (slot, value) -> weights[(int) slot] * value);
      levels.put(
          MorphemeKeys.form(noun),
          Math.max(1, Math.min(FormStatistics.HIGHEST, 4 + Math.round(odds / 1.3f))));
    }
    return levels;
  }

  private static List<Example> examples(List<String> nouns) {
    SystemDictionary dictionary = new SystemDictionary();
    List<Example> examples = new ArrayList<>();
    for (String noun : nouns) {
      DictionaryEntry listing = dictionary.listing(noun);
      int asName = listing.cost(Tag.NNP);
      int asCommon = listing.cost(Tag.NNG);
      if (asName != asCommon) {
        examples.add(new Example(noun, asName < asCommon));
      }
    }
    return examples;
  }

  private void train(List<Example> examples) {
    AdaGrad optimiser = new AdaGrad(weights, 0.2f, 0.001f);
    Random random = new Random(0);
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(examples, random);
      for (Example example : examples) {
        float odds = visit(example.noun, (slot, value) -> weights[(int) slot] * value);
        float error = (float) (1 / (1 + StrictMath.exp(-odds))) - (example.isName ? 1 : 0);
        visit(
            example.noun,
            (slot, value) -> {
              optimiser.add((int) slot, error * value);
              return 0;
            });
        optimiser.step();
      }
    }
  }

  /** Sums what a function makes of the slot and value of each feature of a noun. */
  private float visit(String noun, FeatureWeights function) {
    int[] features = contexts.getOrDefault(noun, new int[0]);
    float share = 2f * FEATURES_PER_USE / (features.length + FEATURES_PER_USE);
    float sum = 0;
    for (int slot : features) {
      sum += function.weigh(slot, share);
    }
    int length = noun.length();
    int size = Math.min(length, 5);
    for (int i = 0; i < length; i++) {
      sum += function.weigh(slot(SYLLABLE, noun.charAt(i), 0), 0.5f);
    }
    return sum
        + function.weigh(slot(LENGTH, size, 0), 1)
        + function.weigh(slot(FIRST_SYLLABLE, noun.charAt(0), size), 1)
        + function.weigh(slot(LAST_SYLLABLE, noun.charAt(length - 1), size), 1)
        + (length < 3
            ? 0
            : function.weigh(
                slot(LAST_TWO_SYLLABLES, noun.charAt(length - 2), noun.charAt(length - 1)), 1))
        + (length < 4
            ? 0
            : function.weigh(slot(FIRST_TWO_SYLLABLES, noun.charAt(0), noun.charAt(1)), 1));
  }

  private static int slot(int template, int value, int partner) {
    return FeatureHash.slot(FeatureHash.of(template, value, partner), BITS);
  }
}
