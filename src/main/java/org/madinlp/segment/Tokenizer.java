package org.madinlp.segment;

import org.madinlp.runtime.OutOfLine;
import org.madinlp.segment.layout.Layout;
import org.madinlp.text.Graphemes;
import org.madinlp.text.Hangul;
import org.madinlp.text.NormalizedText;
import org.madinlp.text.Normalizer;

/** Splits the punctuation off eojeols, as the Korean UD treebanks do. */
final class Tokenizer {
  /** The letters that are laughter or tears even when there is only one. */
  private static final String EMOTIVE_LETTERS = "ㅋㅎㅠㅜ";

  private static final int LONGEST_DOTTED_ABBREVIATION = 12;

  private final NormalizedText normalized;
  private final String text;
  private final Passage passage;

  private Tokenizer(Layout layout) {
    String masked = layout.masked();
    normalized = Normalizer.normalize(masked);
    text = normalized.text();
    passage = new Passage(layout, masked, normalized);
  }

  static Passage tokenize(String original) {
    return tokenize(Layout.none(original));
  }

  static Passage tokenize(Layout layout) {
    Tokenizer tokenizer = new Tokenizer(layout);
    for (int i = 0; i < tokenizer.text.length(); ) {
      i = tokenizer.text.charAt(i) == ' ' ? i + 1 : tokenizer.addWordOrOther(i);
    }
    return tokenizer.passage;
  }

  /** Most tokens are syllables up to a space, a comma or a stop, and need none of the rules. */
  private int addWordOrOther(int begin) {
    int end = begin;
    while (Hangul.isSyllable(at(end))) {
      end++;
    }
    char next = at(end);
    if (end > begin && (next == ' ' || next == ',' || next == '.') && normalized.isBoundary(end)) {
      passage.add(begin, end, TokenKind.WORD);
      return end;
    }
    return OutOfLine.call(() -> addToken(begin));
  }

  private int addToken(int begin) {
    char first = text.charAt(begin);
    TokenKind kind = Marks.kindAt(text, begin);
    int end;
    if (isEmoticon(begin)) {
      kind = TokenKind.DECORATION;
      end = lettersEnd(begin);
    } else if (smileyEnd(begin) > begin) {
      kind = TokenKind.DECORATION;
      end = smileyEnd(begin);
    } else if (isKeycap(begin)) {
      kind = TokenKind.BULLET;
      end = begin + 1;
    } else if (kind == TokenKind.WORD || (first < 0x80 && Spans.addressEnd(text, begin) > begin)) {
      kind = TokenKind.WORD;
      end = wordEnd(begin);
    } else {
      end = markEnd(begin, kind);
      boolean trailsOff = end > begin + 1 && (kind == TokenKind.STOP || kind == TokenKind.COMMA);
      kind = trailsOff ? TokenKind.PAUSE : kind;
    }
    end = wholeGrapheme(end);
    passage.add(begin, end, kind);
    return end;
  }

  private int wordEnd(int begin) {
    int end = begin;
    while (end < text.length()) {
      char c = text.charAt(end);
      if (Hangul.isSyllable(c)) {
        end++;
        continue;
      }
      end = wholeGrapheme(end);
      int next = end == text.length() ? end : partEnd(begin, end);
      if (next == end) {
        break;
      }
      end = next;
    }
    return keepsStop(begin, end) ? end + 1 : end;
  }

  /** Steps over the next part of the word that starts at {@code begin}, if there is one. */
  private int partEnd(int begin, int index) {
    char c = text.charAt(index);
    if (c == ' ' || isEmoticon(index) || isKeycap(index)) {
      return index;
    }
    if (Marks.isLatinOrDigit(c) || index == begin) {
      int end = c < 0x80 ? Spans.addressEnd(text, index) : index;
      end = end > index ? end : Spans.numberEnd(text, index);
      return wholeGrapheme(Math.max(end, index + 1));
    }
    boolean goesOn = Marks.kindAt(text, index) == TokenKind.WORD || joins(index);
    return goesOn ? wholeGrapheme(index + 1) : index;
  }

  /** Whether a mark holds a word together: 한-미, 3~5일, R&amp;D, 9:30, 6·25, Node.js, don't. */
  private boolean joins(int index) {
    char before = text.charAt(index - 1);
    char after = at(index + 1);
    return switch (text.charAt(index)) {
          case '-', '‐', '‑', '_' -> isWordAt(index + 1);
          case '~', '∼', '〜' -> Marks.isDigit(after);
          case ':', '·', 'ㆍ' -> Marks.isDigit(before) && Marks.isDigit(after);
          case '&', '\'', '’' -> Marks.isLatin(before) && Marks.isLatin(after);
          case '.' -> Marks.isLatinOrDigit(before) && Marks.isLatinOrDigit(after);
          default -> false;
        }
        || joinsParticleToInitials(index);
  }

  /** U.S.A.는 is one token, like any other name with its particle. */
  private boolean joinsParticleToInitials(int index) {
    return text.charAt(index) == '.'
        && Hangul.isSyllable(at(index + 1))
        && Marks.isLatin(at(index - 1))
        && at(index - 2) == '.';
  }

  private boolean keepsStop(int begin, int end) {
    if (at(end) != '.' || at(end + 1) == '.' || !Marks.isLatin(text.charAt(end - 1))) {
      return false;
    }
    boolean isInitial = end == begin + 1 && end + 1 < text.length();
    boolean isDotted = at(end - 2) == '.' && end - begin <= LONGEST_DOTTED_ABBREVIATION;
    return isInitial || isDotted || WordClass.ABBREVIATION.has(text, begin, end);
  }

  /** A repeated mark is one token, but each bracket is its own and `` or '' is a double quote. */
  private int markEnd(int begin, TokenKind kind) {
    char mark = text.charAt(begin);
    int end = begin + 1;
    if (kind.isPaired()) {
      return (mark == '`' || mark == '\'') && at(end) == mark ? end + 1 : end;
    }
    if (mark == '^' && "_-.oㅡ".indexOf(at(end)) >= 0 && at(end + 1) == '^') {
      return end + 2;
    }
    while (at(end) == mark && !Graphemes.isPictograph(mark)) {
      end++;
    }
    return end;
  }

  /** Whether letters such as ㅋㅋ start here; one letter is more often a name (ㄱ자) or a slip. */
  private boolean isEmoticon(int index) {
    char c = text.charAt(index);
    return Hangul.isLetter(c)
        && (Hangul.isLetter(at(index + 1))
            || (EMOTIVE_LETTERS.indexOf(c) >= 0 && !Hangul.isSyllable(at(index + 1))));
  }

  private int smileyEnd(int begin) {
    if (text.charAt(begin) != ':' && text.charAt(begin) != ';') {
      return begin;
    }
    int mouth = at(begin + 1) == '-' ? begin + 2 : begin + 1;
    return ")(DP".indexOf(at(mouth)) >= 0 && at(mouth + 1) == ' ' ? mouth + 1 : begin;
  }

  private boolean isKeycap(int index) {
    return text.charAt(index) < 0x80 && (at(index + 1) == '\uFE0F' || at(index + 1) == '\u20E3');
  }

  private int lettersEnd(int begin) {
    int end = begin;
    while (Hangul.isLetter(at(end))
        || ((at(end) == '.' || at(end) == '_') && at(end + 1) == at(end - 1))) {
      end++;
    }
    return end;
  }

  private boolean isWordAt(int index) {
    return index < text.length() && Marks.kindAt(text, index) == TokenKind.WORD;
  }

  private int wholeGrapheme(int index) {
    int end = index;
    while (!normalized.isBoundary(end)) {
      end++;
    }
    return end;
  }

  private char at(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : ' ';
  }
}
