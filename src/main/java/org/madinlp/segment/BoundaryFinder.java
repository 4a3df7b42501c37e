package org.madinlp.segment;

import java.util.Arrays;
import java.util.BitSet;
import org.madinlp.runtime.OutOfLine;
import org.madinlp.text.Hangul;

/**
 * Finds the sentences of a passage from left to right. Rules settle what punctuation and layout
 * make certain, and a judge gets every other gap.
 */
final class BoundaryFinder {
  /** Decides a gap that the rules leave open. */
  @FunctionalInterface
  interface Judge {
    boolean endsSentence(Gap gap);
  }

  private final Passage passage;
  private final Enclosures enclosures;
  private final BitSet unbreakable;
  private final Judge judge;
  private final Gap gap = new Gap();

  private BoundaryFinder(Passage passage, UnbreakableSpans spans, Judge judge) {
    this.passage = passage;
    this.enclosures = new Enclosures(passage);
    this.unbreakable = tokensInside(passage, spans);
    this.judge = judge;
  }

  /** For each sentence, the number of the token after it. */
  static int[] sentenceEnds(Passage passage, UnbreakableSpans spans, Judge judge) {
    return new BoundaryFinder(passage, spans, judge).find();
  }

  private int[] find() {
    int[] ends = new int[4];
    int count = 0;
    while (gap.next < passage.size()) {
      gap.startSentence();
      skipListMarker();
      while (gap.next < passage.size() && (gap.next == gap.start || !endsSentence())) {
        advance();
      }
      ends = count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
      ends[count++] = gap.next;
    }
    return Arrays.copyOf(ends, count);
  }

  private void skipListMarker() {
    int end = ListMarkers.end(passage, gap.next);
    if (end > gap.next && passage.kind(gap.next) == TokenKind.BULLET && !passage.startsLine(end)) {
      end = ListMarkers.end(passage, end);
    }
    gap.next = end;
  }

  /** Moves past a token, or past a whole pair of quotes or brackets, in which nothing ends. */
  private void advance() {
    int closer = enclosures.partner(gap.next);
    if (closer > gap.next && isAfterthought(gap.next, closer)) {
      gap.tail |= Gap.ASIDE;
      gap.next = closer + 1;
      return;
    }
    do {
      gap.advance(passage);
    } while (gap.next <= closer);
  }

  /** Brackets at the end of an eojeol, which leave its ending and its stop in force: 했다.[3] */
  private boolean isAfterthought(int opener, int closer) {
    return passage.kind(opener) == TokenKind.ASIDE
        && closer > opener
        && gap.word != Gap.NO_WORD
        && (passage.isGlued(opener) || (!passage.startsLine(opener) && isNote(opener, closer)))
        && !(passage.isGlued(closer + 1) && passage.kind(closer + 1) == TokenKind.WORD);
  }

  /** A source or a date that closes the line and is no sentence itself: 했다. (사진=회사 제공) */
  private boolean isNote(int opener, int closer) {
    return gap.has(Gap.TERMINAL)
        && passage.startsLine(closer + 1)
        && !passage.kind(closer - 1).isTerminal()
        && closer > opener + 1;
  }

  /** No rule but that of the next item has a say in a space between two words of one line. */
  private boolean endsSentence() {
    int next = gap.next;
    boolean isBetweenWords =
        gap.tail == 0
            && gap.word != Gap.NO_WORD
            && passage.kind(next) == TokenKind.WORD
            && !passage.isGlued(next)
            && !passage.startsLine(next);
    if (isBetweenWords && !unbreakable.get(next)) {
      return ListMarkers.isNextItem(passage, gap.start, next) || judge.endsSentence(gap);
    }
    return OutOfLine.call(this::endsAtMarksOrLineEnd);
  }

  private boolean endsAtMarksOrLineEnd() {
    int next = gap.next;
    boolean isGlued = passage.isGlued(next);
    if ((isGlued && !gap.has(Gap.TERMINAL | Gap.SOFT)) || unbreakable.get(next)) {
      return false;
    }
    boolean startsLine = !isGlued && passage.startsLine(next);
    if (startsLine && (ListMarkers.opensItem(passage, next) || endsWithColonOrRule())) {
      return true;
    }
    if (gap.word == Gap.NO_WORD || clingsToPrevious(next, startsLine)) {
      return startsLine && gap.word == Gap.NO_WORD && gap.tail != 0;
    }
    if (!isGlued && ListMarkers.isNextItem(passage, gap.start, next)) {
      return true;
    }
    if (gap.tail == 0) {
      return judge.endsSentence(gap);
    }
    if ((gap.has(Gap.COMMA) && !startsLine && !gap.has(Gap.TERMINAL)) || continuesSentence(next)) {
      return false;
    }
    if (isGlued) {
      return mayFollowWithoutSpace(next)
          && (followsSpeech() || followsExclamation() || judge.endsSentence(gap));
    }
    if (!gap.has(Gap.TERMINAL)) {
      return judge.endsSentence(gap);
    }
    if (enclosures.closes(next - 1) && !gap.has(Gap.ASIDE)) {
      return startsLine || endsWithItsQuotation(next - 1);
    }
    return !isStopOfNumber(startsLine) && !isUnlistedAbbreviation(next);
  }

  private boolean endsWithColonOrRule() {
    int last = gap.next - 1;
    TokenKind kind = passage.kind(last);
    return passage.is(last, ':')
        || (passage.length(last) > 2 && (kind == TokenKind.BULLET || kind == TokenKind.SYMBOL));
  }

  private boolean clingsToPrevious(int token, boolean startsLine) {
    return switch (passage.kind(token)) {
      case WORD, BULLET, SYMBOL -> false;
      case STOP, EXCLAMATION, COMMA -> true;
      case PAUSE, DECORATION -> !startsLine || passage.startsLine(token + 1);
      case ASIDE, SPEECH, TITLE ->
          (enclosures.closes(token) && !startsLine)
              || isAfterthought(token, enclosures.partner(token));
    };
  }

  private boolean continuesSentence(int token) {
    if (passage.kind(token + 1).isTerminal() && passage.length(token) == 1) {
      return false;
    }
    return passage.is(token, WordClass.BOUND)
        || (gap.has(Gap.CLOSER | Gap.EXCLAMATION | Gap.ELLIPSIS)
            && passage.is(token, WordClass.QUOTATIVE));
  }

  /** A word that touches a closing mark is its particle: "간다."고 했다. */
  private boolean mayFollowWithoutSpace(int token) {
    if (passage.kind(token) == TokenKind.WORD) {
      return !passage.kind(token - 1).isPaired()
          && (Hangul.isSyllable(passage.last(gap.word)) || Hangul.isSyllable(passage.first(token)))
          && !passage.isNumber(gap.word);
    }
    return enclosures.partner(token) > token || passage.first(token) > 0x7F;
  }

  private boolean followsExclamation() {
    int begin = passage.begin(gap.next);
    return gap.tail == Gap.EXCLAMATION
        && Hangul.isSyllable(passage.first(gap.next))
        && !WordClass.SUFFIX_START.has(passage.text(), begin, begin + 1);
  }

  private boolean followsSpeech() {
    int last = gap.next - 1;
    return gap.has(Gap.TERMINAL) && enclosures.closes(last) && endsWithItsQuotation(last);
  }

  /** A quotation that ends in a stop ends the sentence too, unless it is only a part of it. */
  private boolean endsWithItsQuotation(int closer) {
    int opener = enclosures.partner(closer);
    if (opener == Enclosures.NONE) {
      return true;
    }
    if (opener == gap.start) {
      return gap.has(Gap.STOP)
          || passage.kind(closer) != TokenKind.TITLE
          || judge.endsSentence(gap);
    }
    // Unless a colon or a finished clause announced it, its verb is yet to come.
    return passage.kind(closer) == TokenKind.SPEECH
        && (passage.is(opener - 1, ':') || passage.last(opener - 1) == '다');
  }

  /** The stops of 2031. 4. 7. and of a list that runs on within a line. */
  private boolean isStopOfNumber(boolean startsLine) {
    int number = gap.word;
    // A date may have a weekday after it, or open a range.
    int marks = gap.tail & ~(Gap.ASIDE | Gap.TILDE | Gap.OTHER);
    if (marks != Gap.STOP || !passage.isNumber(number)) {
      return false;
    }
    if (passage.isNumber(gap.next) && passage.is(gap.next + 1, '.')) {
      return !startsLine || ListMarkers.end(passage, gap.next) == gap.next;
    }
    boolean isEnglish =
        gap.previousWord != Gap.NO_WORD
            && Marks.isLatin(passage.last(gap.previousWord))
            && Marks.isLatin(passage.first(gap.next));
    return !startsLine && !isEnglish && ListMarkers.takesStop(passage, number);
  }

  private boolean isUnlistedAbbreviation(int next) {
    return gap.tail == Gap.STOP
        && Marks.isLatin(passage.last(gap.word))
        && passage.length(gap.word) <= 4
        && (Character.isLowerCase(passage.first(next)) || Marks.isDigit(passage.first(next)));
  }

  /** The tokens before which no sentence may end, because a span runs into them. */
  private static BitSet tokensInside(Passage passage, UnbreakableSpans spans) {
    BitSet inside = new BitSet();
    if (spans == UnbreakableSpans.NONE || !spans.hasPhrases()) {
      return inside;
    }
    StringBuilder squeezed = new StringBuilder();
    int[] begins = new int[passage.size()];
    for (int token = 0; token < passage.size(); token++) {
      if (token > 0 && !passage.isGlued(token)) {
        squeezed.append(' ');
      }
      begins[token] = squeezed.length();
      squeezed.append(passage.text(), passage.begin(token), passage.end(token));
    }
    String text = squeezed.toString();
    int reach = 0;
    for (int token = 0; token < passage.size(); token++) {
      inside.set(token, begins[token] < reach);
      reach = Math.max(reach, spans.spanEnd(text, begins[token]));
    }
    return inside;
  }
}
