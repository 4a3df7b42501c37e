package org.madinlp.bilingual.joint;

import org.madinlp.bilingual.chart.Chart;
import org.madinlp.bilingual.chart.ForestBuilder;

/**
 * The best joint parse of two charts, within a fixed amount of work.
 *
 * <p>An edge whose regret is more than links could still win back is in no better parse. So a first
 * pass over small forests finds a good parse, which narrows the slack, and a second takes all the
 * edges within it. If those fit the budget the result is exact; if not, the best of them are taken.
 */
record JointSearch(JointChart.Parse parse, boolean isExact) {
  /** The most pairs of an English and a Korean edge that a pass tries. */
  static final long WORK = 40_000_000;

  /** The share of the work that the first pass gets. */
  private static final int FIRST_PASS_DIVISOR = 64;

  /** How many times its even share a side may take, if the other needs less. */
  private static final int MOST_SHARES = 8;

  static JointSearch run(Chart englishChart, Chart koreanChart, LinkWeights weights, long work) {
    ForestBuilder english = new ForestBuilder(englishChart, weights.bound());
    ForestBuilder korean = new ForestBuilder(koreanChart, weights.bound());
    JointSearch first = pass(english, korean, weights, work / FIRST_PASS_DIVISOR);
    return first.isExact() ? first : pass(english, korean, weights, work);
  }

  private static JointSearch pass(
      ForestBuilder english, ForestBuilder korean, LinkWeights weights, long work) {
    int share = (int) Math.sqrt((double) work);
    english.grow(share);
    korean.grow((int) Math.min(MOST_SHARES * (long) share, work / english.edges()));
    english.grow((int) Math.min(MOST_SHARES * (long) share, work / Math.max(korean.edges(), 1)));
    JointChart.Parse parse = JointChart.parse(english.forest(), korean.forest(), weights);
    float slack = weights.bound() - parse.gain() - JointChart.TOLERANCE;
    english.narrow(slack);
    korean.narrow(slack);
    return new JointSearch(parse, english.isComplete() && korean.isComplete());
  }
}
