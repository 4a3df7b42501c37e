package org.madinlp.treebank;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.sentence.Morpheme;
import org.madinlp.text.Hangul;

/** Finds the characters of a word that each morpheme covers, which treebanks do not record. */
public final class MorphemeSpans {
  /** Alignment is quadratic, so a longer word is divided evenly. */
  private static final int MAX_ALIGNED = 300;

  private static final int SAME = 8;
  private static final int SHARING_COST = 1;
  private static final int SKIPPING_COST = 2;

  private MorphemeSpans() {}

  /** The morphemes with spans that are in order, are not empty, and together cover the word. */
  public static List<Morpheme> place(List<Morpheme> morphemes, String word, int offset) {
    StringBuilder letters = new StringBuilder();
    morphemes.forEach(morpheme -> letters.append(morpheme.form()));
    int[] positions = align(letters.toString(), word);
    List<Morpheme> placed = new ArrayList<>(morphemes.size());
    int first = 0;
    for (Morpheme morpheme : morphemes) {
      int next = first + morpheme.form().length();
      int begin = first == 0 ? 0 : positions[first];
      int end =
          next == positions.length
              ? word.length()
              : Math.max(positions[next - 1] + 1, positions[next]);
      placed.add(new Morpheme(morpheme.form(), morpheme.tag(), offset + begin, offset + end));
      first = next;
    }
    return placed;
  }

  /** For each letter of the base forms, the position in the word that it is most like. */
  private static int[] align(String letters, String word) {
    int[] positions = new int[letters.length()];
    if (letters.isEmpty()
        || letters.equals(word)
        || Math.max(letters.length(), word.length()) > MAX_ALIGNED) {
      for (int i = 0; i < positions.length; i++) {
        positions[i] = (int) ((long) i * word.length() / positions.length);
      }
      return positions;
    }
    int[][] scores = new int[letters.length()][word.length()];
    int[][] sources = new int[letters.length()][word.length()];
    for (int j = 0; j < word.length(); j++) {
      scores[0][j] = likeness(letters.charAt(0), word.charAt(j)) - SKIPPING_COST * j;
    }
    for (int i = 1; i < letters.length(); i++) {
      int[] above = scores[i - 1];
      int earlier = 0;
      for (int j = 0; j < word.length(); j++) {
        int sharing = above[j] - SHARING_COST;
        int advancing = j == 0 ? Integer.MIN_VALUE : arriving(above, earlier, j);
        sources[i][j] = advancing >= sharing ? earlier : j;
        scores[i][j] = Math.max(advancing, sharing) + likeness(letters.charAt(i), word.charAt(j));
        earlier = above[j] >= arriving(above, earlier, j + 1) ? j : earlier;
      }
    }
    int[] bottom = scores[letters.length() - 1];
    int j = 0;
    for (int k = 1; k < word.length(); k++) {
      j = arriving(bottom, k, word.length()) >= arriving(bottom, j, word.length()) ? k : j;
    }
    for (int i = letters.length() - 1; i >= 0; i--) {
      positions[i] = j;
      j = sources[i][j];
    }
    return positions;
  }

  private static int arriving(int[] scores, int from, int to) {
    return scores[from] - SKIPPING_COST * (to - from - 1);
  }

  private static int likeness(char letter, char written) {
    if (letter == written) {
      return SAME;
    }
    if (!Hangul.isSyllable(written)) {
      boolean bothMarks = !Character.isLetterOrDigit(letter) && !Character.isLetterOrDigit(written);
      return bothMarks ? SAME / 2 : -SAME;
    }
    if (!Hangul.isSyllable(letter)) {
      return Hangul.coda(written) == letter ? SAME / 2 : Character.isLetter(letter) ? 0 : -SAME;
    }
    boolean closed = Hangul.coda(letter) != Hangul.NO_CODA;
    boolean silentOnset = Hangul.onset(letter) == 'ㅇ';
    return (Hangul.onset(letter) == Hangul.onset(written) && !silentOnset ? 3 : 0)
        + (Hangul.vowel(letter) == Hangul.vowel(written) ? 2 : 0)
        + (closed && Hangul.coda(letter) == Hangul.coda(written) ? 2 : 0);
  }
}
