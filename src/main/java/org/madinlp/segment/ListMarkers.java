package org.madinlp.segment;

import org.madinlp.text.Hangul;

/** Recognises what opens an item of a list, a form or a contract. */
final class ListMarkers {
  private static final int LONGEST_LABEL = 2;
  private static final int LONGEST_ITEM = 200;

  private ListMarkers() {}

  /**
   * The token after a marker such as •, 1., 1-2., 가), (a) that starts at a token; else that one.
   */
  static int end(Passage passage, int token) {
    if (passage.kind(token) == TokenKind.BULLET) {
      boolean isMinus =
          passage.first(token) < 0x80
              && passage.isGlued(token + 1)
              && Marks.isDigit(passage.first(token + 1));
      return isMinus ? token : token + 1;
    }
    if (passage.is(token, 'ㅇ') || passage.is(token, 'o')) {
      // Typed for a hollow bullet.
      return passage.isGlued(token + 1) || passage.startsLine(token + 1) ? token : token + 1;
    }
    if (passage.is(token, '(') && isOrdinal(passage, token + 1) && passage.is(token + 2, ')')) {
      return passage.isGlued(token + 3) ? token : token + 3;
    }
    if (passage.length(token) == 2 && passage.last(token) == '.') {
      // The tokenizer takes "a." for an initial.
      return passage.kind(token) == TokenKind.WORD ? token + 1 : token;
    }
    if (!passage.isGlued(token + 1) || !isOrdinal(passage, token)) {
      return token;
    }
    boolean isDate = passage.isNumber(token + 2) && passage.is(token + 3, '.');
    return passage.is(token + 1, ')') || (passage.is(token + 1, '.') && !isDate)
        ? token + 2
        : token;
  }

  /** Whether a line that starts at this token is an item, whatever the line before it ends in. */
  static boolean opensItem(Passage passage, int token) {
    // A line wrapped inside its last word leaves 다. at the start of the next.
    boolean mayBeEnding = passage.is(token, '다') && passage.is(token + 1, '.');
    return (end(passage, token) > token && !(mayBeEnding && !followsSecondItem(passage, token)))
        || isLabel(passage, token)
        || isDivision(passage, token)
        || isOrnament(passage, token);
  }

  /** Whether a list runs on within a line: the sentence began with 1. and here is 2. */
  static boolean isNextItem(Passage passage, int start, int token) {
    int inset = passage.is(start, '(') && passage.is(token, '(') ? 1 : 0;
    char ordinal = passage.first(start + inset);
    return passage.is(token + inset, (char) (ordinal + 1))
        && passage.length(start + inset) == 1
        && (Marks.isLatinOrDigit(ordinal) || Character.getType(ordinal) == Character.OTHER_NUMBER)
        && end(passage, start) > start
        && end(passage, token) - token == end(passage, start) - start
        && !passage.isGlued(end(passage, token))
        && !passage.is(token - 1, ',')
        && !(passage.is(token - 1, '.') && passage.isNumber(token - 2));
  }

  /** Whether a number is written with a stop, as 3. and 2031.4.7. are and 2.5 or 1250 is not. */
  static boolean takesStop(Passage passage, int number) {
    String digits = passage.text().substring(passage.begin(number), passage.end(number));
    int firstStop = digits.indexOf('.');
    return digits.length() <= 2 || firstStop == 4 || digits.lastIndexOf('.') > firstStop;
  }

  private static boolean followsSecondItem(Passage passage, int token) {
    for (int i = token - 1; i >= Math.max(0, token - LONGEST_ITEM); i--) {
      if (passage.is(i, '나') && passage.is(i + 1, '.') && passage.startsLine(i)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOrdinal(Passage passage, int token) {
    if (passage.isNumber(token)) {
      int digits = 0;
      while (digits < passage.length(token)
          && Marks.isDigit(passage.text().charAt(passage.begin(token) + digits))) {
        digits++;
      }
      return digits <= 3;
    }
    return passage.kind(token) == TokenKind.WORD
        && (isLetterOrCode(passage, token) || passage.is(token, WordClass.ORDINAL));
  }

  /** a, Q1, A12. */
  private static boolean isLetterOrCode(Passage passage, int token) {
    int length = passage.length(token);
    return Marks.isLatin(passage.first(token))
        && (length == 1 || (length <= 3 && Marks.isDigit(passage.last(token))));
  }

  /** A field of a form or a speaker: "회의 장소: …". */
  static boolean isLabel(Passage passage, int token) {
    int end = token;
    while (end - token < LONGEST_LABEL && passage.kind(end) == TokenKind.WORD) {
      end++;
    }
    return end > token && passage.is(end, ':') && !passage.startsLine(end + 1);
  }

  /** 제3조(정의) or 제2장 with no particle after it, which would make it a reference. */
  private static boolean isDivision(Passage passage, int token) {
    int end = passage.end(token);
    if (passage.first(token) != '제'
        || passage.length(token) < 3
        || !Marks.isDigit(passage.text().charAt(end - 2))
        || !WordClass.DIVISION.has(passage.text(), end - 1, end)) {
      return false;
    }
    int next = token + 1;
    if (passage.kind(next) != TokenKind.ASIDE) {
      return passage.kind(next) == TokenKind.WORD && passage.first(next) != '제';
    }
    do {
      next++;
    } while (passage.kind(next) == TokenKind.WORD);
    return !passage.isGlued(next + 1) || !Hangul.isSyllable(passage.first(next + 1));
  }

  /** An emoji used as a bullet, or a rule such as ===== or ## drawn with a repeated mark. */
  private static boolean isOrnament(Passage passage, int token) {
    TokenKind kind = passage.kind(token);
    return (kind == TokenKind.SYMBOL && (passage.length(token) > 1 || passage.is(token, '#')))
        || (kind == TokenKind.DECORATION && !passage.startsLine(token + 1));
  }
}
