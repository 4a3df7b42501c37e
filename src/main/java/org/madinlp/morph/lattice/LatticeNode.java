package org.madinlp.morph.lattice;

import org.jspecify.annotations.Nullable;
import org.madinlp.morph.lexicon.Conjugation;
import org.madinlp.morph.lexicon.Junctures;

/**
 * A place in an eojeol where one morpheme may end and the next begin. It lies between two
 * characters, or it is a juncture inside a syllable, as between 가 and 았 in 갔.
 */
final class LatticeNode {
  /** Where the text stops spelling the morpheme before. */
  final int at;

  /** Where the text starts spelling the morpheme after. */
  final int position;

  /** What the morpheme before has beyond {@link #at}: up to two characters, or 0. */
  char tail;

  char secondTail;

  /** What the morpheme after has before {@link #position}, or 0. */
  char head;

  /** The offsets that the morphemes on either side are given. */
  int previousEnd;

  int nextBegin;

  /** The key of the conjugation rule, or 0 where morphemes simply meet. */
  int rule;

  /** The bit of the conjugation class that a listed stem which ends here must have, or 0. */
  int stemClass;

  long leftTags = -1;
  long rightTags = -1;

  /** The tags that may follow the edges that arrive; 0 while none does. */
  long expected;

  /** Whether this lies inside a user's fixed analysis, where the grammar has no say. */
  boolean isFixed;

  /** The first of the edges that leave. */
  @Nullable Edge edges;

  /** An unwritten copula that may stand here, from this state to itself. */
  @Nullable Edge copula;

  /** The next juncture in the same syllable. */
  @Nullable LatticeNode sibling;

  private @Nullable PathBeam beam;

  LatticeNode(int at, int position) {
    this.at = at;
    this.position = position;
    this.previousEnd = at;
    this.nextBegin = position;
  }

  /** The juncture that a {@link Junctures.Visitor} is told of. */
  static LatticeNode juncture(
      String text,
      int at,
      int width,
      Conjugation.Rule rule,
      char tail,
      char secondTail,
      char head) {
    int last = at + width - 1;
    // A head that is written as it is stays in the text, where a further rule may apply to it.
    boolean isWritten = last > at && head == text.charAt(last);
    LatticeNode state = new LatticeNode(at, isWritten ? last : last + 1);
    state.tail = tail;
    state.secondTail = secondTail;
    state.head = isWritten ? 0 : head;
    state.previousEnd = at + state.tailLength();
    state.nextBegin = last;
    state.rule = rule.key();
    state.leftTags = rule.leftTags();
    state.rightTags = rule.rightTags();
    return state;
  }

  int tailLength() {
    return tail == 0 ? 0 : secondTail == 0 ? 1 : 2;
  }

  /** The best paths that arrive. */
  PathBeam beam() {
    if (beam == null) {
      beam = new PathBeam();
    }
    return beam;
  }

  boolean isReached() {
    return beam != null;
  }
}
