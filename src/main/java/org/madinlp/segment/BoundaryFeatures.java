package org.madinlp.segment;

import org.jspecify.annotations.Nullable;
import org.madinlp.learn.FeatureHash;
import org.madinlp.text.Hangul;

/**
 * Describes the gaps of one passage, from left to right, by the syllables around them. Stored
 * models depend on the templates and their order.
 */
final class BoundaryFeatures {
  /** So many features come first that look at the word after the gap. */
  static final int NEXT_WORD_COUNT = 8;

  private static final int MAX_COUNT = 48;

  /** A stop further ahead than this many tokens says nothing about the sentence at hand. */
  private static final int HORIZON = 64;

  private static final long ONE = 0xFFFFL;
  private static final long TWO = 0xFFFF_FFFFL;
  private static final long THREE = 0xFFFF_FFFF_FFFFL;

  private final Passage passage;
  private final String text;
  private final int bits;
  private final int[] slots = new int[MAX_COUNT];
  private int count;
  private int nextStop;
  private @Nullable LineWidths layout;

  BoundaryFeatures(Passage passage, int bits) {
    this.passage = passage;
    this.text = passage.text();
    this.bits = bits;
  }

  /** The places in the weight table that {@link #extract} found. */
  int[] slots() {
    return slots;
  }

  /** Fills {@link #slots()} and tells how many there are. */
  int extract(Gap gap) {
    count = 0;
    boolean startsLine = passage.startsLine(gap.next);
    int following = passage.kind(gap.next + 1) == TokenKind.WORD ? gap.next + 1 : gap.next;
    int nextWord = passage.kind(gap.next) == TokenKind.WORD ? gap.next : following;
    long marks = gap.tail * 2L + (passage.isGlued(gap.next) ? 1 : 0);
    long left = suffix(gap.word);
    long right = prefix(gap.next);
    long rightEnd = suffix(nextWord);
    long previous = gap.previousWord == Gap.NO_WORD ? 0 : suffix(gap.previousWord);
    long behind = bucket(gap.wordCount);
    long ahead = distanceToStop(gap.next);

    add(right & ONE, 0);
    add(right & THREE, 0);
    add(rightEnd & TWO, 0);
    add(left & ONE, right & ONE);
    add(left & ONE, right & TWO);
    add(left & ONE, right);
    add(left & TWO, right & TWO);
    add(left & ONE, rightEnd & ONE);

    addEnding(left);
    add(previous & ONE, left & ONE);
    add(previous & ONE, left & THREE);
    add(previous & TWO, left & TWO);

    add(marks, behind);
    add(marks, ahead);
    add(marks, left & ONE);
    add(marks, left & TWO);
    add(behind, left & ONE);
    add(ahead, left & ONE);

    // 있어 ends a sentence in a chat, but only a clause of a sentence that goes on to 있다.
    long register = hasStopAhead(gap.next) ? suffix(nextStop - 1) & TWO : 0;
    long setting = gap.has(Gap.TERMINAL) ? 3 : gap.has(Gap.SOFT) ? 2 : ahead & 1;
    add(register, left & ONE);
    add(register & ONE, left & TWO);
    add(setting, left & ONE);
    add(setting, left & THREE);
    add(setting * 2 + (marks & 1), 0);

    if (startsLine) {
      long shape = layout().shapeBefore(gap.next);
      long lineRole =
          gap.start == 0 && layout().endsFirstLine(gap.next)
              ? 2
              : passage.startsLine(gap.start) ? 1 : 0;
      addEnding(left);
      add(right & TWO, 0);
      add(rightEnd & ONE, 0);
      add(marks, 0);
      add(shape, lineRole);
      add(shape, behind);
      add(ahead, lineRole);
    }
    return count;
  }

  /** The slot of the feature that is the last syllable before the gap alone. */
  int lastSyllableSlot(Gap gap) {
    return slot(NEXT_WORD_COUNT, generalize(passage.last(gap.word)), 0);
  }

  /** Whether the gap is a bare space, with a stop still to come. */
  boolean isInsidePunctuatedStretch(Gap gap) {
    findStop(gap.next);
    return hasStopAhead(gap.next)
        && !gap.has(Gap.TERMINAL | Gap.SOFT)
        && !passage.startsLine(gap.next);
  }

  private void addEnding(long word) {
    add(word & ONE, 0);
    add(word & TWO, 0);
    add(word & THREE, 0);
    add(word, 0);
    // The rhyme before an ending shows tense and mood in any verb: the ㅆ of 갔다, the ㅂ of 갑니다.
    add(word & ONE, rhyme((char) (word >>> 16)));
    add(word & TWO, rhyme((char) (word >>> 32)));
  }

  private void add(long value, long partner) {
    slots[count] = slot(count, value, partner);
    count++;
  }

  private int slot(int template, long value, long partner) {
    return FeatureHash.slot(FeatureHash.of(template, value, partner), bits);
  }

  /** Up to four characters from the end of a token, the last in the lowest bits. */
  private long suffix(int token) {
    long packed = 0;
    int end = passage.end(token);
    for (int i = Math.max(passage.begin(token), end - 4); i < end; i++) {
      packed = packed << 16 | generalize(text.charAt(i));
    }
    return packed;
  }

  /** Up to four characters from the start of a token, the first in the lowest bits. */
  private long prefix(int token) {
    long packed = 0;
    int begin = passage.begin(token);
    for (int i = Math.min(passage.end(token), begin + 4) - 1; i >= begin; i--) {
      packed = packed << 16 | generalize(text.charAt(i));
    }
    return packed;
  }

  private static char generalize(char c) {
    if (Hangul.isSyllable(c)) {
      return c;
    }
    if (Marks.isLatin(c)) {
      return c < 'a' ? 'A' : 'a';
    }
    return Marks.isDigit(c) ? '0' : Character.isIdeographic(c) ? '一' : c;
  }

  private static int rhyme(char c) {
    if (!Hangul.isSyllable(c)) {
      return c;
    }
    return Hangul.coda(c) == Hangul.NO_CODA ? Hangul.vowel(c) : Hangul.coda(c);
  }

  /** A writer who ends this stretch with a stop is less likely to have left one out. */
  private int distanceToStop(int token) {
    findStop(token);
    int distance = Math.min(nextStop - token, HORIZON);
    return 2 * bucket(distance) + (hasStopAhead(token) ? 1 : 0);
  }

  private void findStop(int token) {
    nextStop = Math.max(nextStop, token);
    while (nextStop < passage.size() && !passage.kind(nextStop).isTerminal()) {
      nextStop++;
    }
  }

  private boolean hasStopAhead(int token) {
    return nextStop < passage.size() && nextStop - token < HORIZON;
  }

  private static int bucket(int number) {
    return number < 4 ? number : Math.min(7, 33 - Integer.numberOfLeadingZeros(number));
  }

  private LineWidths layout() {
    if (layout == null) {
      layout = new LineWidths(passage);
    }
    return layout;
  }
}
