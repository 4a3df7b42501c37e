package org.madinlp.segment;

import java.util.Arrays;
import java.util.List;
import org.madinlp.segment.layout.Layout;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.NormalizedText;
import org.madinlp.text.Normalizer;

/** The tokens of a stretch of text, by number. Positions are in the normalised text. */
final class Passage {
  private final Layout layout;
  private final String original;
  private final String masked;
  private final NormalizedText normalized;
  private final String text;
  private int[] begins;
  private int[] ends;
  private TokenKind[] kinds;
  private int size;

  Passage(Layout layout, String masked, NormalizedText normalized) {
    this(layout, masked, normalized, normalized.text().length() / 3 + 4);
  }

  private Passage(Layout layout, String masked, NormalizedText normalized, int capacity) {
    this.layout = layout;
    this.original = layout.original();
    this.masked = masked;
    this.normalized = normalized;
    this.text = normalized.text();
    begins = new int[capacity];
    ends = new int[capacity];
    kinds = new TokenKind[capacity];
  }

  /** The tokens from one to the end of its block of the {@link Layout}. */
  Passage blockAt(int from) {
    int limit = layout.nextBlock(originalBegin(from) + 1);
    int to = limit < 0 ? size : from + 1;
    while (to < size && originalBegin(to) < limit) {
      to++;
    }
    if (to - from == size) {
      return this;
    }
    Passage block = new Passage(layout, masked, normalized, to - from);
    for (int token = from; token < to; token++) {
      block.add(begins[token], ends[token], kinds[token]);
    }
    return block;
  }

  /** Whether this block is a header, and so one sentence. */
  boolean isHeader() {
    return layout.isInHeader(originalBegin(0));
  }

  /** The columns that a range of tokens takes on each line, if words in it run over line ends. */
  int[] wrappedWidths(int from, int to) {
    String range = original.substring(originalBegin(from), originalEnd(to - 1));
    return range
        .lines()
        .map(line -> Normalizer.normalize(line).text().strip())
        .mapToInt(line -> Layout.width(line, 0, line.length()))
        .toArray();
  }

  boolean hasLayout() {
    return layout.isMasked();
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
      if (Layout.isLineEnd(masked.charAt(normalized.begin(i)))) {
        return true;
      }
    }
    return false;
  }

  int originalBegin(int token) {
    return normalized.begin(begins[token]);
  }

  /** Where the line starts of a token that is the first of its line. */
  int lineBegin(int token) {
    int begin = originalBegin(token);
    while (begin > 0 && !Layout.isLineEnd(original.charAt(begin - 1))) {
      begin--;
    }
    return begin;
  }

  /**
   * Invisible characters and layout between two tokens of an eojeol go to the first, so that they
   * touch.
   */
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
