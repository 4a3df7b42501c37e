package org.madinlp.bilingual.joint;

import java.util.Arrays;
import org.madinlp.bilingual.WordSpan;

/** What a parse gains by linking an English word to a Korean leaf; 0 where it may not. */
final class LinkWeights {
  private final float[][] weights;
  private final float[] bestOfEnglish;
  private final float[] bestOfKorean;

  LinkWeights(int englishWords, int koreanLeaves) {
    weights = new float[englishWords][koreanLeaves];
    bestOfEnglish = new float[englishWords];
    bestOfKorean = new float[koreanLeaves];
  }

  /** Raises a link's weight to at least this. */
  void allow(int english, int korean, float weight) {
    weights[english][korean] = Math.max(weights[english][korean], weight);
    bestOfEnglish[english] = Math.max(bestOfEnglish[english], weight);
    bestOfKorean[korean] = Math.max(bestOfKorean[korean], weight);
  }

  float get(int english, int korean) {
    return weights[english][korean];
  }

  boolean touchesEnglish(WordSpan span) {
    return sum(Arrays.copyOfRange(bestOfEnglish, span.begin(), span.end())) > 0;
  }

  boolean touchesKorean(WordSpan span) {
    return sum(Arrays.copyOfRange(bestOfKorean, span.begin(), span.end())) > 0;
  }

  /** No one-to-one alignment weighs more. */
  float bound() {
    return Math.min(sum(bestOfEnglish), sum(bestOfKorean));
  }

  private static float sum(float[] values) {
    float sum = 0;
    for (float value : values) {
      sum += value;
    }
    return sum;
  }
}
