package org.madinlp.frames;

import org.jspecify.annotations.Nullable;
import org.madinlp.learn.Vocabulary;
import org.madinlp.sentence.Case;

/** What all frames of a predicate together say of one noun, in each case. Immutable. */
public final class SlotEvidence {
  /** Structures that a predicate's shares of cases borrow from those of all predicates. */
  private static final float PRIOR_STRUCTURES = 3;

  private final CaseFrames model;
  private final int predicate;
  private final int noun;
  private final @Nullable Case leftOut;

  private final float expectedObjects;

  SlotEvidence(CaseFrames model, int predicate, int noun) {
    this(model, predicate, noun, null, model.generalShare(Case.ACC.id()));
  }

  private SlotEvidence(
      CaseFrames model, int predicate, int noun, @Nullable Case leftOut, float expectedObjects) {
    this.expectedObjects = expectedObjects;
    this.model = model;
    this.predicate = predicate;
    this.noun = noun;
    this.leftOut = leftOut;
  }

  /**
   * The evidence less one use of the noun in a case. A model that learns from the mined text needs
   * this, or the frames would seem to know every pair.
   */
  public SlotEvidence without(Case role) {
    return new SlotEvidence(model, predicate, noun, role, expectedObjects);
  }

  /** The evidence for one who expects this share of the predicate's uses to have an object. */
  public SlotEvidence expectingObjects(float share) {
    return new SlotEvidence(model, predicate, noun, leftOut, share);
  }

  /** How many structures the predicate has. */
  public int uses() {
    return isKnown() ? Math.max(model.uses(predicate) - (leftOut == null ? 0 : 1), 0) : 0;
  }

  /** The part of the predicate's structures that fill a case; never 0 or 1. */
  public float share(Case role) {
    int filled =
        isKnown() ? Math.max(model.arguments.total(predicate, role.id()) - own(role), 0) : 0;
    return (filled + PRIOR_STRUCTURES * (role == Case.ACC ? expectedObjects : generalShare(role)))
        / (Math.max(uses(), filled) + PRIOR_STRUCTURES);
  }

  /** The same for all predicates. */
  public float generalShare(Case role) {
    return model.generalShare(role.id());
  }

  /** How often the predicate had this very noun in a case. Unknown nouns are not one noun. */
  public int count(Case role) {
    return isKnown() && noun != NounVocabulary.RARE
        ? model.arguments.count(predicate, role.id(), noun, own(role))
        : 0;
  }

  /** How much likelier the noun is in a case of this predicate than in that case of any. */
  public float liking(Case role) {
    return isKnown()
        ? model.arguments.probability(predicate, role.id(), noun, own(role)) / general(role)
        : 1;
  }

  /** How much likelier the noun is in a case of any predicate than anywhere. */
  public float leaning(Case role) {
    return general(role) / model.nouns.share(noun);
  }

  private float general(Case role) {
    return model.arguments.probability(model.arguments.anyHead(), role.id(), noun, own(role));
  }

  private boolean isKnown() {
    return predicate != Vocabulary.ABSENT;
  }

  private int own(Case role) {
    return role == leftOut ? 1 : 0;
  }
}
