package org.madinlp.bilingual;

/**
 * A tagged token of an English sentence.
 *
 * @param text the characters as the document has them
 * @param begin where it starts in the document, in UTF-16 units
 * @param upos its universal part of speech, such as NOUN; any other name counts as X
 */
public record EnglishWord(String text, int begin, String upos) {
  /** Where the word ends, exclusive. */
  public int end() {
    return begin + text.length();
  }
}
