package org.madinlp.segment;

import org.jspecify.annotations.Nullable;
import org.madinlp.learn.FeatureHash;
import org.madinlp.text.Hangul;

/**
 * Describes the gaps of one passage, from left to right, by the syllables around them. Stored
 * models depend on the numbers of the templates.
 */
final class BoundaryFeatures {
  /** So many features come first that look at the word after the gap. */
  static final int NEXT_WORD_COUNT = 8;

  // The templates. LAST_2 is the last two characters of the word before the gap, NEXT is the word
  // after the gap, and PREVIOUS the second word before it.
  private static final int NEXT_FIRST_1 = 0;
  private static final int NEXT_FIRST_3 = 1;
  private static final int NEXT_LAST_2 = 2;
  private static final int LAST_1_AND_NEXT_FIRST_1 = 3;
  private static final int LAST_1_AND_NEXT_FIRST_2 = 4;
  private static final int LAST_1_AND_NEXT_FIRST_4 = 5;
  private static final int LAST_2_AND_NEXT_FIRST_2 = 6;
  private static final int LAST_1_AND_NEXT_LAST_1 = 7;
  private static final int ENDING = 8;
  private static final int PREVIOUS_LAST_1_AND_LAST_1 = 14;
  private static final int PREVIOUS_LAST_1_AND_LAST_3 = 15;
  private static final int PREVIOUS_LAST_2_AND_LAST_2 = 16;
  private static final int MARKS_AND_WORDS_BEHIND = 17;
  private static final int MARKS_AND_STOP_DISTANCE = 18;
  private static final int MARKS_AND_LAST_1 = 19;
  private static final int MARKS_AND_LAST_2 = 20;
  private static final int WORDS_BEHIND_AND_LAST_1 = 21;
  private static final int STOP_DISTANCE_AND_LAST_1 = 22;
  private static final int REGISTER_2_AND_LAST_1 = 23;
  private static final int REGISTER_1_AND_LAST_2 = 24;
  private static final int SETTING_AND_LAST_1 = 25;
  private static final int SETTING_AND_LAST_3 = 26;
  private static final int SETTING_AND_GLUE = 27;

  // Only after a word that ends in ㅁ, which may be a noun or the predicate of a note. They pool
  // what is known of 함, 음, 짐 and the rarer syllables. Models of format version 1 lack them.
  private static final int NOTE_AND_NEXT_FIRST_2 = 40;
  private static final int NOTE_AND_NEXT_LAST_1 = 41;
  private static final int NOTE_AND_PREVIOUS_LAST_1 = 42;
  private static final int NOTE_AND_CASES_BEHIND = 43;
  private static final int NOTE_LAST_1_AND_CASES_BEHIND = 44;
  private static final int NOTE_AND_STYLE_AHEAD = 45;

  // Only for a gap at the end of a line.
  private static final int LINE_ENDING = 28;
  private static final int LINE_NEXT_FIRST_2 = 34;
  private static final int LINE_NEXT_LAST_1 = 35;
  private static final int LINE_MARKS = 36;
  private static final int LINE_SHAPE_AND_ROLE = 37;
  private static final int LINE_SHAPE_AND_WORDS_BEHIND = 38;
  private static final int LINE_STOP_DISTANCE_AND_ROLE = 39;

  // The six templates that follow from ENDING and from LINE_ENDING.
  private static final int LAST_1 = 0;
  private static final int LAST_2 = 1;
  private static final int LAST_3 = 2;
  private static final int LAST_4 = 3;
  private static final int LAST_1_AND_RHYME = 4;
  private static final int LAST_2_AND_RHYME = 5;

  private static final int MAX_COUNT = 48;

  /** A stop further ahead than this many tokens says nothing about the sentence at hand. */
  private static final int HORIZON = 64;

  // How many tokens around a word in ㅁ tell whether it is a predicate.
  private static final int CLAUSE_BEHIND = 4;
  private static final int CLAUSE_AHEAD = 16;

  private static final long ONE = 0xFFFFL;
  private static final long TWO = 0xFFFF_FFFFL;
  private static final long THREE = 0xFFFF_FFFF_FFFFL;

  private final Passage passage;
  private final String text;
  private final int bits;
  private final boolean hasNoteTemplates;
  private final int[] slots = new int[MAX_COUNT];
  private int count;
  private int nextStop;
  private @Nullable LineWidths layout;

  BoundaryFeatures(Passage passage, int bits, boolean hasNoteTemplates) {
    this.passage = passage;
    this.text = passage.text();
    this.bits = bits;
    this.hasNoteTemplates = hasNoteTemplates;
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

    add(NEXT_FIRST_1, right & ONE, 0);
    add(NEXT_FIRST_3, right & THREE, 0);
    add(NEXT_LAST_2, rightEnd & TWO, 0);
    add(LAST_1_AND_NEXT_FIRST_1, left & ONE, right & ONE);
    add(LAST_1_AND_NEXT_FIRST_2, left & ONE, right & TWO);
    add(LAST_1_AND_NEXT_FIRST_4, left & ONE, right);
    add(LAST_2_AND_NEXT_FIRST_2, left & TWO, right & TWO);
    add(LAST_1_AND_NEXT_LAST_1, left & ONE, rightEnd & ONE);

    addEnding(ENDING, left);
    add(PREVIOUS_LAST_1_AND_LAST_1, previous & ONE, left & ONE);
    add(PREVIOUS_LAST_1_AND_LAST_3, previous & ONE, left & THREE);
    add(PREVIOUS_LAST_2_AND_LAST_2, previous & TWO, left & TWO);

    add(MARKS_AND_WORDS_BEHIND, marks, behind);
    add(MARKS_AND_STOP_DISTANCE, marks, ahead);
    add(MARKS_AND_LAST_1, marks, left & ONE);
    add(MARKS_AND_LAST_2, marks, left & TWO);
    add(WORDS_BEHIND_AND_LAST_1, behind, left & ONE);
    add(STOP_DISTANCE_AND_LAST_1, ahead, left & ONE);

    // 있어 ends a sentence in a chat, but only a clause of a sentence that goes on to 있다.
    long register = hasStopAhead(gap.next) ? suffix(nextStop - 1) & TWO : 0;
    long setting = gap.has(Gap.TERMINAL) ? 3 : gap.has(Gap.SOFT) ? 2 : ahead & 1;
    add(REGISTER_2_AND_LAST_1, register, left & ONE);
    add(REGISTER_1_AND_LAST_2, register & ONE, left & TWO);
    add(SETTING_AND_LAST_1, setting, left & ONE);
    add(SETTING_AND_LAST_3, setting, left & THREE);
    add(SETTING_AND_GLUE, setting * 2 + (marks & 1), 0);

    if (hasNoteTemplates && rhyme((char) left) == 'ㅁ') {
      int cases = casesBehind(gap);
      add(NOTE_AND_NEXT_FIRST_2, right & TWO, 0);
      add(NOTE_AND_NEXT_LAST_1, rightEnd & ONE, 0);
      add(NOTE_AND_PREVIOUS_LAST_1, previous & ONE, 0);
      add(NOTE_LAST_1_AND_CASES_BEHIND, cases, left & ONE);
      add(NOTE_AND_CASES_BEHIND, cases, 0);
      add(NOTE_AND_STYLE_AHEAD, styleAhead(gap.next), 0);
    }

    if (startsLine) {
      long shape = layout().shapeBefore(gap.next);
      long lineRole =
          gap.start == 0 && layout().endsFirstLine(gap.next)
              ? 2
              : passage.startsLine(gap.start) ? 1 : 0;
      addEnding(LINE_ENDING, left);
      add(LINE_NEXT_FIRST_2, right & TWO, 0);
      add(LINE_NEXT_LAST_1, rightEnd & ONE, 0);
      add(LINE_MARKS, marks, 0);
      add(LINE_SHAPE_AND_ROLE, shape, lineRole);
      add(LINE_SHAPE_AND_WORDS_BEHIND, shape, behind);
      add(LINE_STOP_DISTANCE_AND_ROLE, ahead, lineRole);
    }
    return count;
  }

  /** The slot of the feature that is the last syllable before the gap alone. */
  int lastSyllableSlot(Gap gap) {
    return slot(ENDING + LAST_1, generalize(passage.last(gap.word)), 0);
  }

  /** Whether the gap is a bare space, with a stop still to come. */
  boolean isInsidePunctuatedStretch(Gap gap) {
    findStop(gap.next);
    return hasStopAhead(gap.next)
        && !gap.has(Gap.TERMINAL | Gap.SOFT)
        && !passage.startsLine(gap.next);
  }

  /** A bit each for an object, a subject and a topic just before, which all await a predicate. */
  private int casesBehind(Gap gap) {
    int cases = 0;
    for (int token = Math.max(gap.start, gap.word - CLAUSE_BEHIND); token < gap.word; token++) {
      cases |=
          switch (passage.last(token)) {
            case '을', '를' -> 1;
            case '이', '가' -> 2;
            case '은', '는', '도' -> 4;
            default -> 0;
          };
    }
    return cases;
  }

  /** Whether the next word that may end a sentence is a note's, a plain one or another. */
  private int styleAhead(int from) {
    for (int token = from; token < Math.min(passage.size(), from + CLAUSE_AHEAD); token++) {
      char last = passage.last(token);
      if (passage.kind(token) == TokenKind.WORD
          && ("다요함됨음".indexOf(last) >= 0 || isBeforeStopOrLineEnd(token))) {
        return rhyme(last) == 'ㅁ' ? 1 : last == '다' ? 2 : 3;
      }
    }
    return 0;
  }

  private boolean isBeforeStopOrLineEnd(int token) {
    return token + 1 == passage.size()
        || passage.kind(token + 1).isTerminal()
        || passage.startsLine(token + 1);
  }

  private void addEnding(int first, long word) {
    add(first + LAST_1, word & ONE, 0);
    add(first + LAST_2, word & TWO, 0);
    add(first + LAST_3, word & THREE, 0);
    add(first + LAST_4, word, 0);
    // The rhyme before an ending shows tense and mood in any verb: the ㅆ of 갔다, the ㅂ of 갑니다.
    add(first + LAST_1_AND_RHYME, word & ONE, rhyme((char) (word >>> 16)));
    add(first + LAST_2_AND_RHYME, word & TWO, rhyme((char) (word >>> 32)));
  }

  private void add(int template, long value, long partner) {
    slots[count++] = slot(template, value, partner);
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
