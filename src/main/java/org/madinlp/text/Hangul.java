package org.madinlp.text;

import org.jspecify.annotations.Nullable;

/** Arithmetic on precomposed syllables. Their letters are given as compatibility jamo (ㄱ, ㅏ). */
@Internal
public final class Hangul {
  /** The coda of an open syllable. */
  public static final char NO_CODA = ' ';

  private static final String ONSETS = "ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ";
  private static final String CODAS = " ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ";
  private static final int VOWEL_COUNT = 21;
  private static final int CODA_COUNT = 28;

  /** Filled on demand. Threads may race, since a string is immutable. */
  private static final @Nullable String[] SYLLABLES = new String['힣' - '가' + 1];

  private Hangul() {}

  /** One character as a string, which for a syllable is always the same one. */
  public static String toText(char c) {
    if (!isSyllable(c)) {
      return String.valueOf(c);
    }
    String text = SYLLABLES[c - '가'];
    if (text == null) {
      text = String.valueOf(c);
      SYLLABLES[c - '가'] = text;
    }
    return text;
  }

  public static boolean isSyllable(char c) {
    return c >= '가' && c <= '힣';
  }

  /** Whether this is a modern letter standing alone, as in ㅋㅋ or ㅠㅠ. */
  public static boolean isLetter(char c) {
    return c >= 'ㄱ' && c <= 'ㅣ';
  }

  /** Whether this letter can open a syllable. */
  public static boolean isOnset(char letter) {
    return ONSETS.indexOf(letter) >= 0;
  }

  /** Whether this letter can close a syllable. */
  public static boolean isCoda(char letter) {
    return CODAS.indexOf(letter) > 0;
  }

  public static char onset(char syllable) {
    return ONSETS.charAt((syllable - '가') / (VOWEL_COUNT * CODA_COUNT));
  }

  public static char vowel(char syllable) {
    return (char) ('ㅏ' + (syllable - '가') / CODA_COUNT % VOWEL_COUNT);
  }

  public static char coda(char syllable) {
    return CODAS.charAt((syllable - '가') % CODA_COUNT);
  }

  public static char syllable(char onset, char vowel, char coda) {
    int open = ONSETS.indexOf(onset) * VOWEL_COUNT + (vowel - 'ㅏ');
    return (char) ('가' + open * CODA_COUNT + CODAS.indexOf(coda));
  }

  public static char withCoda(char syllable, char coda) {
    return (char) (syllable - (syllable - '가') % CODA_COUNT + CODAS.indexOf(coda));
  }

  public static char withVowel(char syllable, char vowel) {
    return syllable(onset(syllable), vowel, coda(syllable));
  }
}
