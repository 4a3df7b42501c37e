package org.madinlp.segment.layout;

import org.madinlp.text.Graphemes;
import org.madinlp.text.Markup;

/** A line without the blanks at its ends. Its begin moves on as its prefixes are recognised. */
final class TextLine {
  final int end;
  final boolean endsInSpace;
  int begin;
  int indent;

  /** Not if a person or a format ended it, as in a chat or a table. */
  boolean mayBeWrapped = true;

  TextLine(String text, int start, int limit) {
    int last = limit;
    while (last > start && isBlank(text.charAt(last - 1))) {
      last--;
    }
    end = last;
    endsInSpace = last < limit && Graphemes.isSpace(text.charAt(last));
    skipIndent(text, start);
  }

  /** Moves the begin to the first visible character from an index on. */
  void skipIndent(String text, int from) {
    begin = from;
    while (begin < end && isBlank(text.charAt(begin))) {
      begin++;
    }
    indent = begin - from;
  }

  private static boolean isBlank(char c) {
    return Graphemes.isSpace(c) || c == Markup.MASK || c == '\uFEFF';
  }

  boolean isEmpty() {
    return begin == end;
  }
}
