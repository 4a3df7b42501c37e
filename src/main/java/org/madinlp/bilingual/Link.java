package org.madinlp.bilingual;

/**
 * A Korean token or phrase and the English one that translates it. Offsets count UTF-16 units of
 * each side's document, and any space between words is given as blanks.
 */
public record Link(String korean, int koreanBegin, String english, int englishBegin) {
  /** Where the Korean ends, exclusive. */
  public int koreanEnd() {
    return koreanBegin + korean.length();
  }

  /** Where the English ends, exclusive. */
  public int englishEnd() {
    return englishBegin + english.length();
  }
}
