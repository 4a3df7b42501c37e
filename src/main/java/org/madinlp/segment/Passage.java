package org.madinlp.segment;

import java.util.Arrays;
import java.util.List;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.NormalizedText;

/** The tokens of a stretch of text, by number. Positions are in the normalised text. */
final class Passage {
  private final String original;
  private final NormalizedText normalized;
  private final String text;
  private int[] begins;
  private int[] ends;
  private TokenKind[] kinds;
  private int size;

  Passage(String original, NormalizedText normalized) {
    this.original = original;
    this.normalized = normalized;
    this.text = normalized.text();
    int capacity = text.length() / 3 + 4;
    begins = new int[capacity];
    ends = new int[capacity];
    kinds = new TokenKind[capacity];
  }

  static boolean isLineEnd(char c) {
    return (c >= '\n' && c <= '\r') || c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  void add(int begin, int end, TokenKind kind) {
    if (size == begins.length) {
      begins = Arrays.copyOf(begins, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
      kinds = Arrays.copyOf(kinds, 2 * size);
    }
    begins[size] = begin;
    ends[size] = end;
    kinds[size++] = kind;
  }

  String text() {
    return text;
  }

  int size() {
    return size;
  }

  int begin(int token) {
    return begins[token];
  }

  int end(int token) {
    return ends[token];
  }

  int length(int token) {
    return ends[token] - begins[token];
  }

  /** The kind of a token; beyond either end, a plain symbol. */
  TokenKind kind(int token) {
    return token >= 0 && token < size ? kinds[token] : TokenKind.SYMBOL;
  }

  char first(int token) {
    return text.charAt(begins[token]);
  }

  char last(int token) {
    return text.charAt(ends[token] - 1);
  }

  /** Whether there is such a token and it is this one character. */
  boolean is(int token, char mark) {
    return token >= 0 && token < size && length(token) == 1 && first(token) == mark;
  }

  boolean is(int token, WordClass wordClass) {
    return kind(token) == TokenKind.WORD && wordClass.has(text, begins[token], ends[token]);
  }

  /** Whether a token is digits, perhaps in groups: 7, 2031.4.7, 1-2. */
  boolean isNumber(int token) {
    if (kind(token) != TokenKind.WORD) {
      return false;
    }
    for (int i = begins[token]; i < ends[token]; i++) {
      char c = text.charAt(i);
      if (!Marks.isDigit(c) && c != '.' && c != '-') {
        return false;
      }
    }
    return true;
  }

  /** Whether there is such a token and it touches the one before it. */
  boolean isGlued(int token) {
    return token > 0 && token < size && begins[token] == ends[token - 1];
  }

  /** Whether a token is the first of its line; so is the one after the last. */
  boolean startsLine(int token) {
    if (token == 0 || token >= size) {
      return true;
    }
    for (int i = ends[token - 1]; i < begins[token]; i++) {
      if (isLineEnd(original.charAt(normalized.begin(i)))) {
        return true;
      }
    }
    return false;
  }

  int originalBegin(int token) {
    return normalized.begin(begins[token]);
  }

  /** Invisible characters between two tokens of an eojeol go to the first, so that they touch. */
  int originalEnd(int token) {
    return isGlued(token + 1) ? originalBegin(token + 1) : normalized.end(ends[token] - 1);
  }

  /** A range of tokens as a sentence, given where the passage starts in its document. */
  Sentence sentence(int from, int to, int offset) {
    Token[] tokens = new Token[to - from];
    for (int i = from; i < to; i++) {
      int begin = originalBegin(i);
      tokens[i - from] = Token.of(original.substring(begin, originalEnd(i)), offset + begin);
    }
    int begin = originalBegin(from);
    return Sentence.of(
        original.substring(begin, originalEnd(to - 1)), offset + begin, List.of(tokens));
  }
}
