package org.madinlp.morph;

import java.util.List;
import org.madinlp.morph.lattice.NonHangulMorphemes;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.segment.Spans;
import org.madinlp.sentence.Morpheme;
import org.madinlp.text.Graphemes;
import org.madinlp.text.Hangul;

/** Analyses an endless word through a sliding window, so that its lattice stays small. */
public final class LongWords {
  private static final int WINDOW = 256;

  /** The end of a window is analysed again in the next, as it lacks its right context. */
  private static final int OVERLAP = 24;

  private LongWords() {}

  public static boolean isLong(String word) {
    return word.length() > WINDOW;
  }

  static void analyze(NormalizedToken whole, WordAnalyzer words, List<Morpheme> morphemes) {
    String word = whole.text;
    int offset = 0;
    while (offset < word.length()) {
      int end = windowEnd(word, offset);
      String window = word.substring(offset, end);
      if (!window.trim().isEmpty()) {
        WordAnalysis analysis = words.analyses(window)[0];
        int count = end == word.length() ? analysis.size() : settled(analysis, window.length());
        whole.add(analysis, count, offset, morphemes);
        end = count == analysis.size() ? end : offset + analysis.begin(count);
      }
      offset = end;
    }
  }

  /** Ends the window between two graphemes, numbers or addresses, however long the last is. */
  private static int windowEnd(String word, int begin) {
    int end = begin;
    while (end < word.length()
        && (end - begin < WINDOW || !NonHangulMorphemes.isBoundary(word, end))) {
      boolean isPlain = Hangul.isSyllable(word.charAt(end)) || word.charAt(end) <= ' ';
      end =
          isPlain
              ? end + 1
              : Math.max(
                  Graphemes.end(word, end),
                  Math.max(addressEnd(word, end), Spans.numberEnd(word, end)));
    }
    return end;
  }

  /** The syllables that close an address go through the lattice, so only a window's worth count. */
  private static int addressEnd(String word, int begin) {
    int end = Spans.addressEnd(word, begin);
    return Math.min(end, Spans.shortestEnd(word, begin, end) + WINDOW);
  }

  /** The number of morphemes before the last one that can start a word outside the overlap. */
  private static int settled(WordAnalysis analysis, int length) {
    for (int next = analysis.size() - 1; next > 0; next--) {
      int begin = analysis.begin(next);
      if (begin <= length - OVERLAP
          && begin >= Math.max(length / 2, analysis.end(next - 1))
          && analysis.tag(next).isNominal()) {
        return next;
      }
    }
    return analysis.size();
  }
}
