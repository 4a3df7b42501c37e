package org.madinlp.morph;

import java.util.List;
import org.madinlp.sentence.Tag;

/**
 * A line of a user dictionary.
 *
 * @param surface the normalised text that it matches
 * @param pieces the morphemes that stand for that text
 */
record UserEntry(String surface, List<Piece> pieces) {
  private static final long NOUNS = Tags.parse("NNG NNP XR");
  private static final long STEMS = Tags.parse("VV VA");

  record Piece(String form, Tag tag) {}

  /** The model's own readings of the same text that must not compete with this entry. */
  long replacedTags() {
    Tag tag = pieces.get(pieces.size() - 1).tag();
    if (Tags.has(STEMS, tag)) {
      return STEMS;
    }
    return Tags.of(tag) | (tag.isFunctional() || tag.isPredicate() ? 0 : NOUNS);
  }
}
