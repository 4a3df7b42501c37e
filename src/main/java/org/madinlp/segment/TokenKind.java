package org.madinlp.segment;

/** What a token does in a sentence; {@code marks.tsv} explains the kinds of mark. */
enum TokenKind {
  WORD,
  STOP,
  EXCLAMATION,
  PAUSE,
  COMMA,
  DECORATION,
  BULLET,
  SYMBOL,
  ASIDE,
  SPEECH,
  TITLE;

  boolean isPaired() {
    return this == ASIDE || this == SPEECH || this == TITLE;
  }

  boolean isTerminal() {
    return this == STOP || this == EXCLAMATION;
  }
}
