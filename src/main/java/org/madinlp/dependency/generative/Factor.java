package org.madinlp.dependency.generative;

import java.util.List;
import org.madinlp.dependency.generative.GenerationStep.Trait;
import org.madinlp.learn.FeatureHash;

/**
 * A conditional probability of some traits of a {@link GenerationStep}, smoothed by Witten-Bell.
 */
final class Factor {
  private static final double UNSEEN = 1e-3;

  private final long id;
  private final float exponent;
  private final float caution;
  private final Trait[] outcome;
  private final Trait[][] contexts;
  private final boolean judgesStops;
  private final boolean seesSibling;

  /**
   * Stored counts are keyed by all but the exponent and the caution.
   *
   * @param id tells its counts from those of the model's other factors
   * @param exponent its part, where several factors estimate the same outcome
   * @param caution how many counts a context leaves to coarser ones for each outcome it has seen
   * @param contexts from the finest to the coarsest
   */
  Factor(int id, float exponent, float caution, List<Trait> outcome, List<List<Trait>> contexts) {
    this.id = id;
    this.exponent = exponent;
    this.caution = caution;
    this.outcome = outcome.toArray(Trait[]::new);
    this.contexts = contexts.stream().map(c -> c.toArray(Trait[]::new)).toArray(Trait[][]::new);
    judgesStops = outcome.contains(Trait.STOPS);
    seesSibling = contexts.stream().anyMatch(c -> c.contains(Trait.SIBLING_FUNCTION_TAG));
  }

  boolean seesSibling() {
    return seesSibling;
  }

  void count(GenerationStep step, float weight, CountTable counts) {
    if (judgesStops || !step.stops()) {
      long result = key(0, outcome, step);
      for (int level = 0; level < contexts.length; level++) {
        long context = context(level, step);
        float before = counts.add(FeatureHash.of(context, result), weight);
        counts.add(context, weight);
        // With weights below 1, an outcome counts as seen only by degrees.
        counts.add(~context, Math.min(before + weight, 1) - Math.min(before, 1));
      }
    }
  }

  float logProbability(GenerationStep step, CountTable counts) {
    if (step.stops() && !judgesStops) {
      return 0;
    }
    long result = key(0, outcome, step);
    double probability = judgesStops ? 0.5 : UNSEEN;
    for (int level = contexts.length - 1; level >= 0; level--) {
      long context = context(level, step);
      float total = counts.get(context);
      if (total > 0) {
        double reserve = caution * counts.get(~context);
        double count = counts.get(FeatureHash.of(context, result));
        probability = (count + reserve * probability) / (total + reserve);
      }
    }
    return exponent * (float) Math.log(probability);
  }

  private long context(int level, GenerationStep step) {
    return key(FeatureHash.of(id, level), contexts[level], step);
  }

  private static long key(long seed, Trait[] traits, GenerationStep step) {
    long key = seed;
    for (Trait trait : traits) {
      key = FeatureHash.of(key, step.value(trait));
    }
    return key;
  }
}
