package org.madinlp.frames;

import java.util.List;

/** The nouns in each case of some structures, as equations 5, 7 and 8 compare them. Immutable. */
final class SlotProfile {
  /** Equation 7 is quadratic in the nouns of a case, so it sees only the commonest. */
  private static final int MOST_NOUNS = 8;

  private final SparseCounts[] commonest = new SparseCounts[CaseParticles.COUNT];

  /** For each case, the sum over its nouns of the root of their counts. */
  private final double[] masses = new double[CaseParticles.COUNT];

  SlotProfile(List<int[]> structures) {
    SparseCounts[] slots = SparseCounts.byCase(structures);
    for (int role = 0; role < CaseParticles.COUNT; role++) {
      commonest[role] = slots[role].commonest(MOST_NOUNS);
      for (int i = 0; i < slots[role].size(); i++) {
        masses[role] += Math.sqrt(slots[role].count(i));
      }
    }
  }

  /**
   * Equation 5: the similarity of the shared cases, times their part of all instances (equation 8).
   * The shared cases weigh by the root of their instances, as in Kawahara's method.
   */
  double similarity(SlotProfile other, NounSimilarity nouns) {
    double similarities = 0;
    double weights = 0;
    double shared = 0;
    double all = 0;
    for (int role = 0; role < CaseParticles.COUNT; role++) {
      all += masses[role] + other.masses[role];
      if (masses[role] > 0 && other.masses[role] > 0) {
        shared += masses[role] + other.masses[role];
        double weight = Math.sqrt(masses[role] * other.masses[role]);
        similarities += weight * ofCase(commonest[role], other.commonest[role], nouns);
        weights += weight;
      }
    }
    return weights == 0 ? 0 : similarities / weights * (shared / all);
  }

  /**
   * Equation 7: the mean similarity of all pairs of nouns, weighted by the root of their counts.
   */
  private static double ofCase(SparseCounts first, SparseCounts second, NounSimilarity nouns) {
    double similarities = 0;
    double weights = 0;
    for (int x = 0; x < first.size(); x++) {
      for (int y = 0; y < second.size(); y++) {
        double weight = Math.sqrt((double) first.count(x) * second.count(y));
        similarities += weight * nouns.between(first.id(x), second.id(y));
        weights += weight;
      }
    }
    return similarities / weights;
  }
}
