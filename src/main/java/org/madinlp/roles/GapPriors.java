package org.madinlp.roles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.madinlp.learn.Matrices;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.learn.Vocabulary;

/**
 * For each noun, how often the adnominal clauses before it have each {@link RelativeGap}. 사람 is
 * nearly always their subject, 곳 their place, and 소문 no part of them. No text shows the gap, so the
 * shares are those under which the clauses that the noun had are likeliest, found by EM.
 */
final class GapPriors {
  private static final int GAPS = RelativeGap.KINDS;
  private static final int ITERATIONS = 25;

  /** A noun's shares borrow so many clauses from those of all nouns. */
  private static final float PRIOR_CLAUSES = 6;

  private static final int LEAST_CLAUSES = 5;

  /** A clause with its head, and how well each kind of gap explains it. */
  static final class Observation {
    final String noun;
    final float[] likelihoods;

    Observation(String noun, float[] likelihoods) {
      this.noun = noun;
      this.likelihoods = likelihoods;
    }
  }

  private final Vocabulary nouns;

  /** A row for each noun, and a last one for all others. */
  private final float[] shares;

  private GapPriors(Vocabulary nouns, float[] shares) {
    this.nouns = nouns;
    this.shares = shares;
  }

  static GapPriors estimate(List<Observation> observations) {
    Map<String, List<float[]>> byNoun = new TreeMap<>();
    observations.forEach(
        o -> byNoun.computeIfAbsent(o.noun, n -> new ArrayList<>()).add(o.likelihoods));
    // The commonest nouns are unlike the rest, so the back-off takes the same few clauses of each.
    List<float[]> sample = new ArrayList<>();
    byNoun
        .values()
        .forEach(all -> sample.addAll(all.subList(0, Math.min(all.size(), LEAST_CLAUSES))));
    float[] uniform = new float[GAPS];
    Arrays.fill(uniform, 1f / GAPS);
    float[] general = fit(sample, uniform);
    byNoun.values().removeIf(clauses -> clauses.size() < LEAST_CLAUSES);
    Vocabulary nouns = new Vocabulary();
    float[] shares = new float[(byNoun.size() + 1) * GAPS];
    byNoun.forEach(
        (noun, clauses) ->
            System.arraycopy(fit(clauses, general), 0, shares, nouns.add(noun) * GAPS, GAPS));
    System.arraycopy(general, 0, shares, nouns.size() * GAPS, GAPS);
    return new GapPriors(nouns, shares);
  }

  private static float[] fit(List<float[]> clauses, float[] prior) {
    float[] shares = prior;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      float[] counts = new float[GAPS];
      Matrices.addScaled(PRIOR_CLAUSES, prior, counts);
      for (float[] likelihoods : clauses) {
        float total = Matrices.dot(shares, likelihoods);
        for (int gap = 0; gap < GAPS; gap++) {
          counts[gap] += shares[gap] * likelihoods[gap] / total;
        }
      }
      Matrices.scale(1 / (clauses.size() + PRIOR_CLAUSES), counts);
      shares = counts;
    }
    return shares;
  }

  float share(String noun, int gap) {
    int id = nouns.idOf(noun);
    return shares[(id == Vocabulary.ABSENT ? nouns.size() : id) * GAPS + gap];
  }

  void write(ModelWriter out) {
    nouns.write(out);
    out.writeRoundedFloats(shares);
  }

  static GapPriors read(ModelReader in) {
    GapPriors priors = new GapPriors(Vocabulary.read(in), in.readRoundedFloats());
    in.require(priors.shares.length == (priors.nouns.size() + 1) * GAPS, "a noun has no gaps");
    return priors;
  }
}
