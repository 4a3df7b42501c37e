package org.madinlp.dependency.triplet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.madinlp.learn.ModelFormat;

/** The two ways to break a sentence's tree into choices. */
public enum Method {
  /** Equations 1 and 2: a word chooses among up to three candidates, seeing all of them at once. */
  TRIPLET("triplet parser", 0.05f) {
    @Override
    List<HeadChoice> choices(
        List<WordAttributes> words, Supplier<int[][]> byRules, FeatureSet set) {
      TripletFeatures features = new TripletFeatures(words);
      TemplateKeys keys = new TemplateKeys();
      int[][] candidates = byRules.get();
      List<HeadChoice> choices = new ArrayList<>(candidates.length);
      for (int word = 0; word < candidates.length; word++) {
        int[] heads = CandidateRules.restrict(candidates[word]);
        choices.add(
            heads.length == 1
                ? new HeadChoice(word, heads, NO_FEATURES, new int[][] {NO_FEATURES})
                : amongCandidates(word, heads, features, set, keys));
      }
      return choices;
    }
  },

  /** Equation 4: each later word is accepted or refused by itself, and no rule is asked. */
  DISTANCE("distance parser", 0.15f) {
    @Override
    List<HeadChoice> choices(
        List<WordAttributes> words, Supplier<int[][]> byRules, FeatureSet set) {
      TripletFeatures features = new TripletFeatures(words);
      TemplateKeys keys = new TemplateKeys();
      List<HeadChoice> choices = new ArrayList<>();
      for (int word = 0; word < words.size(); word++) {
        for (int head = word + 1; head < words.size(); head++) {
          choices.add(ofPair(word, head, features, set, keys));
        }
      }
      return choices;
    }
  };

  private static final int[] NO_FEATURES = {};

  final float learningRate;
  private final String kind;

  Method(String kind, float learningRate) {
    this.kind = kind;
    this.learningRate = learningRate;
  }

  /** The format of its model files. */
  public ModelFormat format() {
    return new ModelFormat(kind, 1);
  }

  /** The choices of all words but the last. Words and their candidates count from 0. */
  abstract List<HeadChoice> choices(
      List<WordAttributes> words, Supplier<int[][]> byRules, FeatureSet set);

  private static HeadChoice amongCandidates(
      int word, int[] heads, TripletFeatures features, FeatureSet set, TemplateKeys keys) {
    // Triplets and quadruplets are two models, and each place in them has features of its own.
    int model = 4 * heads.length;
    features.addModifier(word, keys.group(model));
    for (int place = 0; place < heads.length; place++) {
      features.addCandidate(word, heads[place], keys.group(model + 1 + place));
    }
    int[] context = keys.takeSlots();
    int[][] own = new int[heads.length][];
    for (int place = 0; place < heads.length; place++) {
      if (set == FeatureSet.EXTENDED) {
        features.addExtended(word, heads[place], place, keys.group(0));
      }
      own[place] = keys.takeSlots();
    }
    return new HeadChoice(word, heads, context, own);
  }

  private static HeadChoice ofPair(
      int word, int head, TripletFeatures features, FeatureSet set, TemplateKeys keys) {
    int distance = TripletFeatures.distanceClass(word, head);
    TripletFeatures.addDistance(distance, keys.group(0));
    features.addModifier(word, keys);
    features.addCandidate(word, head, keys);
    if (set == FeatureSet.EXTENDED) {
      features.addExtended(word, head, distance, keys);
    }
    int[][] own = {keys.takeSlots(), NO_FEATURES};
    return new HeadChoice(word, new int[] {head, HeadChoice.NO_HEAD}, NO_FEATURES, own);
  }
}
