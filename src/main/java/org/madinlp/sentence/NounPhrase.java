package org.madinlp.sentence;

/**
 * A base noun phrase without its last particle, such as 개인정보 처리 방침.
 *
 * @param text the characters as the document has them
 * @param begin where it starts in the document, in UTF-16 units
 * @param end where it ends, exclusive
 */
public record NounPhrase(String text, int begin, int end) {
  @Override
  public String toString() {
    return text;
  }
}
