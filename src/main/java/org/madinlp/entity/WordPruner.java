package org.madinlp.entity;

import java.util.Arrays;

/**
 * Coarse-to-fine pruning. The LSTM's scores alone rule out over half of a text's words, whose
 * letters then need no features.
 */
final class WordPruner {
  /** In raw text, the letters made up for a lower score in 2 of 17,500 words of entities. */
  private static final float HOPELESS = -7;

  private static final float BARRED = -1e4f;

  private final Letters sentence;
  private final boolean[] isKept;

  /** Keeps each word through which some entity scores well. Its row is counted from the first. */
  WordPruner(Letters sentence, float[][] wordScores, int first) {
    this.sentence = sentence;
    isKept = new boolean[sentence.words()];
    float[] upTo = new float[isKept.length];
    int columns = isKept.length == 0 ? 0 : wordScores[first].length;
    for (int type = 0; type < columns; type += EntityModel.WORD_PARTS) {
      float open = BARRED;
      for (int word = 0; word < isKept.length; word++) {
        float[] row = wordScores[first + word];
        upTo[word] = max(open, row[type + SpanLattice.START]) + row[type + SpanLattice.INSIDE];
        open = upTo[word] + tail(word, row, type);
      }
      float rest = BARRED;
      for (int word = isKept.length - 1; word >= 0; word--) {
        float[] row = wordScores[first + word];
        float tail = tail(word, row, type);
        float after = max(row[type + SpanLattice.END] + max(tail, 0), tail + rest);
        isKept[word] |= upTo[word] + after >= HOPELESS;
        rest = after + row[type + SpanLattice.INSIDE];
      }
    }
  }

  boolean keeps(int word) {
    return isKept[word];
  }

  /** Keeps entities out of the words that were pruned. */
  void bar(float[][] letterScores) {
    for (int word = 0; word < isKept.length; word++) {
      for (int i = sentence.wordBegin(word); !isKept[word] && i < sentence.wordEnd(word); i++) {
        Arrays.fill(letterScores[i], BARRED);
      }
    }
  }

  private float tail(int word, float[] row, int type) {
    return sentence.headEnd(word) < sentence.wordEnd(word)
        ? row[type + EntityModel.TAIL_INSIDE]
        : 0;
  }

  /** Faster than {@link Math#max}, which has to care for NaN. */
  private static float max(float a, float b) {
    return a > b ? a : b;
  }
}
