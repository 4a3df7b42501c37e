package org.madinlp.morph.lexicon;

import java.util.Arrays;
import java.util.List;
import org.madinlp.text.Hangul;

/** A syllable of a conjugation rule or a typo, any letter of which may be left open. */
record SyllablePattern(char onset, char vowel, char coda) {
  private static final char ANY = '*';

  /** Reads a whole syllable (가), three letters (*ㅏ-), or a lone coda (ㄴ). */
  static SyllablePattern parse(String text) {
    char first = text.charAt(0);
    if (text.length() == 3) {
      char coda = text.charAt(2);
      return new SyllablePattern(first, text.charAt(1), coda == '-' ? Hangul.NO_CODA : coda);
    }
    return Hangul.isSyllable(first)
        ? new SyllablePattern(Hangul.onset(first), Hangul.vowel(first), Hangul.coda(first))
        : new SyllablePattern('\0', '\0', first);
  }

  /** Reads patterns with spaces between them. */
  static List<SyllablePattern> parseAll(String text) {
    return Arrays.stream(text.split(" +", -1)).map(SyllablePattern::parse).toList();
  }

  /** Whether some syllable has these consonants in these places. */
  boolean isPossible() {
    return (onset == ANY || Hangul.isOnset(onset))
        && (coda == ANY || coda == Hangul.NO_CODA || Hangul.isCoda(coda));
  }

  boolean matches(char c) {
    return Hangul.isSyllable(c)
        && (coda == ANY || coda == Hangul.coda(c))
        && (vowel == ANY || vowel == Hangul.vowel(c))
        && (onset == ANY || onset == Hangul.onset(c));
  }

  /** This syllable with its open letters taken from a written one. */
  char fill(char written) {
    if (onset == '\0') {
      return coda;
    }
    return Hangul.syllable(
        onset == ANY ? Hangul.onset(written) : onset,
        vowel == ANY ? Hangul.vowel(written) : vowel,
        coda == ANY ? Hangul.coda(written) : coda);
  }
}
