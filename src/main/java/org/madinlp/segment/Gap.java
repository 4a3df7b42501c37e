package org.madinlp.segment;

/** The place between two tokens where a sentence might end. One instance moves along a passage. */
final class Gap {
  // The bits of the tail. Stored models depend on them.
  static final int STOP = 1;
  static final int EXCLAMATION = 1 << 1;
  static final int ELLIPSIS = 1 << 2;
  static final int TILDE = 1 << 3;
  static final int DECORATION = 1 << 4;
  static final int COMMA = 1 << 5;
  static final int CLOSER = 1 << 6;
  static final int ASIDE = 1 << 7;
  static final int OTHER = 1 << 8;

  static final int TERMINAL = STOP | EXCLAMATION;
  static final int SOFT = ELLIPSIS | TILDE | DECORATION;
  static final int NO_WORD = -1;

  /** The token after the gap. */
  int next;

  /** The first token of the sentence so far. */
  int start;

  /** The last word of the sentence so far, and the one before it. */
  int word = NO_WORD;

  int previousWord = NO_WORD;

  /** How many words the sentence has so far. */
  int wordCount;

  /** The marks between the last word and the gap. */
  int tail;

  void startSentence() {
    start = next;
    word = NO_WORD;
    previousWord = NO_WORD;
    wordCount = 0;
    tail = 0;
  }

  boolean has(int marks) {
    return (tail & marks) != 0;
  }

  /** Moves past the next token. */
  void advance(Passage passage) {
    switch (passage.kind(next)) {
      case WORD -> {
        previousWord = word;
        word = next;
        wordCount++;
        tail = 0;
      }
      case STOP -> tail |= has(STOP | ELLIPSIS) && !has(CLOSER | ASIDE) ? ELLIPSIS : STOP;
      case EXCLAMATION -> tail |= EXCLAMATION;
      case PAUSE -> tail |= "~∼〜".indexOf(passage.first(next)) >= 0 ? TILDE : ELLIPSIS;
      case DECORATION -> tail |= DECORATION;
      case COMMA -> tail = passage.first(next) == ';' && tail != 0 ? tail | DECORATION : COMMA;
      case ASIDE, SPEECH, TITLE -> tail |= CLOSER;
      case BULLET, SYMBOL -> tail |= OTHER;
    }
    next++;
  }
}
