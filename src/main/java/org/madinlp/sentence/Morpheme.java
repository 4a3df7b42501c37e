package org.madinlp.sentence;

/**
 * A morpheme in its base form. Neighbours may share characters: in 갔, both 가 and 았 cover the one
 * syllable.
 *
 * @param form the normalised base form, such as 걷 in 걸었다
 * @param tag its part of speech
 * @param begin where it starts in the document, in UTF-16 units
 * @param end where it ends, exclusive
 */
public record Morpheme(String form, Tag tag, int begin, int end) {
  /** The usual notation, {@code form/TAG}. */
  @Override
  public String toString() {
    return form + "/" + tag;
  }
}
