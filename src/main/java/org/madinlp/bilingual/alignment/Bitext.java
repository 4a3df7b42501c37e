package org.madinlp.bilingual.alignment;

import java.util.List;
import org.madinlp.bilingual.alignment.TranslationWords.Term;

/**
 * A pair of sentences as one direction of translation sees it. Target positions {@code j} count
 * from 0. Source positions {@code i} count from 1, after the empty word. An <em>alignment</em> is
 * an array that gives each target position its source position.
 */
record Bitext(List<Term> source, List<Term> target) {
  /** The position and the id of the empty word. */
  static final int EMPTY = 0;

  Bitext reversed() {
    return new Bitext(target, source);
  }

  int sources() {
    return source.size();
  }

  int targets() {
    return target.size();
  }

  int sourceWord(int i) {
    return i == EMPTY ? EMPTY : source.get(i - 1).id();
  }

  int targetWord(int j) {
    return target.get(j).id();
  }

  /** Whether the two are spelled alike, as a number or a name in Latin letters is. */
  boolean isCopy(int i, int j) {
    return i != EMPTY
        && (source.get(i - 1).spelling().equals(target.get(j).spelling())
            || source.get(i - 1).key().equals(target.get(j).key()));
  }

  /** How many target words each source position has. */
  int[] fertilities(int[] alignment) {
    int[] fertilities = new int[sources() + 1];
    for (int i : alignment) {
      fertilities[i]++;
    }
    return fertilities;
  }
}
