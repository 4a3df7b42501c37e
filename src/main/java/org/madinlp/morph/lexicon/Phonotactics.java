package org.madinlp.morph.lexicon;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.Hangul;
import org.madinlp.text.Table;

/** Which particles and endings cannot follow a syllable, from {@code phonotactics.tsv}. */
public final class Phonotactics {
  private static final List<String> SOUNDS = List.of("VOWEL", "RIEUL", "CONSONANT");

  /** For each syllable that the table names, the tags that are barred after each sound. */
  private static final long[] @Nullable [] BARRED = new long['힣' - '가' + 1][];

  static {
    for (Table.Row row : Table.shipped("morph/phonotactics.tsv")) {
      for (String syllable : row.words(2)) {
        int index = syllable.charAt(0) - '가';
        long[] barred = Objects.requireNonNullElse(BARRED[index], new long[SOUNDS.size()]);
        row.words(0).forEach(sound -> barred[SOUNDS.indexOf(sound)] |= TagSets.parse(row.get(1)));
        BARRED[index] = barred;
      }
    }
  }

  private Phonotactics() {}

  /** The tags of the morphemes that cannot begin between two written characters. */
  public static long barred(char before, char next) {
    long[] barred = Hangul.isSyllable(next) ? BARRED[next - '가'] : null;
    if (barred == null || !Hangul.isSyllable(before)) {
      return 0;
    }
    char coda = Hangul.coda(before);
    return barred[coda == Hangul.NO_CODA ? 0 : coda == 'ㄹ' ? 1 : 2];
  }
}
