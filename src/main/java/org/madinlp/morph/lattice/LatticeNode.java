package org.madinlp.morph.lattice;

import org.jspecify.annotations.Nullable;
import org.madinlp.morph.lexicon.Conjugation;

/**
 * A place in an eojeol where one morpheme may end and the next begin. It lies between two
 * characters, or it is a juncture inside a syllable, as between 가 and 았 in 갔.
 */
final class LatticeNode {
  /** Where the text stops spelling the morpheme before. */
  final int at;

  /** Where the text starts spelling the morpheme after. */
  final int position;

  /** What the morpheme before has beyond {@link #at}. */
  String tail = "";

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

  /** The best paths that arrive. */
  final PathBeam beam = new PathBeam();

  LatticeNode(int at, int position) {
    this.at = at;
    this.position = position;
    this.previousEnd = at;
    this.nextBegin = position;
  }

  /** The juncture of a rule that applies at an index, where the next morpheme begins with head. */
  static LatticeNode juncture(Conjugation.Reading reading, String text, int at, char head) {
    int last = at + reading.width() - 1;
    // A head that is written as it is stays in the text, where a further rule may apply to it.
    boolean isWritten = last > at && head == text.charAt(last);
    LatticeNode state = new LatticeNode(at, isWritten ? last : last + 1);
    state.tail = reading.tail();
    state.head = isWritten ? 0 : head;
    state.previousEnd = at + reading.tail().length();
    state.nextBegin = last;
    state.rule = reading.rule().key();
    state.leftTags = reading.rule().leftTags();
    state.rightTags = reading.rule().rightTags();
    return state;
  }
}
