package org.madinlp.morph.lexicon;

import org.madinlp.text.Hangul;

/** The conjugation classes, each named after the letter or syllable that changes. */
public enum StemClass {
  REGULAR(1),
  DIGEUT(2),
  SIOT(4),
  BIEUP(8),
  HIEUT(16),
  REU(32),
  REO(64),
  U(128);

  /** Its place in a set of classes, as the dictionary stores it. */
  public final int bit;

  StemClass(int bit) {
    this.bit = bit;
  }

  /** Whether a stem of some classes conjugates as required. The empty set, 0, is "any" in both. */
  public static boolean allows(int classes, int required) {
    return classes == 0 || required == 0 || (classes & required) != 0;
  }

  /** Whether an ending that begins with this syllable makes an irregular stem change. */
  public static boolean changesStem(char next) {
    return Hangul.isSyllable(next)
        && Hangul.onset(next) == 'ㅇ'
        && "ㅓㅏㅡ".indexOf(Hangul.vowel(next)) >= 0;
  }
}
