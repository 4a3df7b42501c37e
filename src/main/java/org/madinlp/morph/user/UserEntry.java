package org.madinlp.morph.user;

import java.util.List;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.sentence.Tag;

/**
 * A line of a user dictionary.
 *
 * @param surface the normalised text that it matches
 * @param pieces the morphemes that stand for that text
 * @param entityType the type of entity that it names; empty if the line gives none
 */
public record UserEntry(String surface, List<Piece> pieces, String entityType) {
  private static final long NOUNS = TagSets.parse("NNG NNP XR");
  private static final long STEMS = TagSets.parse("VV VA");

  public UserEntry(String surface, List<Piece> pieces) {
    this(surface, pieces, "");
  }

  public record Piece(String form, Tag tag) {}

  /** The model's own readings of the same text that must not compete with this entry. */
  public long replacedTags() {
    Tag tag = pieces.get(pieces.size() - 1).tag();
    if (TagSets.has(STEMS, tag)) {
      return STEMS;
    }
    return TagSets.of(tag) | (tag.isFunctional() || tag.isPredicate() ? 0 : NOUNS);
  }
}
