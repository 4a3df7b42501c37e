package org.madinlp.text;

import java.text.Normalizer.Form;
import java.util.Arrays;
import org.madinlp.runtime.OutOfLine;

/**
 * Brings text to the form that the models know. This is NFC, plus the part of NFKC that loses
 * nothing a Korean reader sees: all of NFKC would turn ㅋ into a conjoining letter, … into three
 * stops and ㈜ into three tokens.
 */
@Internal
public final class Normalizer {
  /** NFC takes quadratic time on a pile of marks, and no real grapheme is this long. */
  private static final int LONGEST_COMPOSED = 64;

  private static final char REPLACEMENT = '\uFFFD';
  private static final char FIRST_JAMO = '\u1100';
  private static final char[] LETTER_OF_JAMO = lettersOfJamo();

  private Normalizer() {}

  /** Normalises any string. Clean text is scanned once and not copied. */
  public static NormalizedText normalize(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Graphemes.isSimple(text.charAt(i))) {
        return OutOfLine.call(() -> rewrite(text));
      }
    }
    return new NormalizedText(text, null);
  }

  /**
   * A word with its decomposed Hangul composed, for those who read spelling but need no offsets.
   */
  public static String composed(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) >> Byte.SIZE == FIRST_JAMO >> Byte.SIZE) {
        return compose(word);
      }
    }
    return word;
  }

  private static NormalizedText rewrite(String text) {
    StringBuilder clean = new StringBuilder(text.length());
    int[] spans = new int[2 * text.length()];
    int begin = 0;
    while (begin < text.length()) {
      int end = Graphemes.end(text, begin);
      int first = clean.length();
      appendGrapheme(text, begin, end, clean);
      if (2 * clean.length() > spans.length) {
        spans = Arrays.copyOf(spans, 3 * clean.length());
      }
      for (int i = first; i < clean.length(); i++) {
        spans[2 * i] = begin;
        spans[2 * i + 1] = end;
      }
      begin = end;
    }
    return new NormalizedText(clean.toString(), spans);
  }

  private static void appendGrapheme(String text, int begin, int end, StringBuilder clean) {
    int base = text.codePointAt(begin);
    if (end == begin + 1 && Graphemes.isSimple((char) base)) {
      clean.append((char) base);
    } else if (Graphemes.isSpace(base)) {
      clean.append(' ');
    } else if (Graphemes.isEmoji(text, begin, end) && !isSurrogate(base)) {
      clean.append(text, begin, end);
    } else if (!Graphemes.isInvisible(base)) {
      String composed = compose(fold(text, begin, end));
      for (int i = 0; i < composed.length(); i++) {
        clean.append(standAlone(composed.charAt(i)));
      }
    }
  }

  private static StringBuilder fold(String text, int begin, int end) {
    StringBuilder folded = new StringBuilder(end - begin);
    for (int i = begin; i < end; ) {
      int c = text.codePointAt(i);
      if (isSurrogate(c)) {
        folded.append(REPLACEMENT);
      } else if (isWidthVariantOrLigature(c) && !Graphemes.isIgnorable(c)) {
        folded.append(java.text.Normalizer.normalize(Character.toString(c), Form.NFKC));
      } else if (i == begin || !Graphemes.isIgnorable(c)) {
        folded.appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
    return folded;
  }

  private static String compose(CharSequence grapheme) {
    return grapheme.length() > LONGEST_COMPOSED
        ? grapheme.toString()
        : java.text.Normalizer.normalize(grapheme, Form.NFC);
  }

  private static boolean isSurrogate(int c) {
    return c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
  }

  private static boolean isWidthVariantOrLigature(int c) {
    // NFKC would make a space and a mark of the full-width macron.
    return (c >= 0xFF01 && c <= 0xFFEE && c != '￣')
        || (c >= 0xFE50 && c <= 0xFE6B)
        || (c >= 'ﬀ' && c <= 'ﬆ');
  }

  /** A conjoining letter that found no syllable becomes the letter that people type. */
  private static char standAlone(char c) {
    int index = c - FIRST_JAMO;
    return index >= 0 && index < LETTER_OF_JAMO.length ? LETTER_OF_JAMO[index] : c;
  }

  private static char[] lettersOfJamo() {
    char[] letters = new char[0x100];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = (char) (FIRST_JAMO + i);
    }
    for (char letter = 'ㄱ'; letter <= 'ㆍ'; letter++) {
      if (Hangul.isLetter(letter) || letter == 'ㆍ') {
        char jamo = java.text.Normalizer.normalize(String.valueOf(letter), Form.NFKD).charAt(0);
        letters[jamo - FIRST_JAMO] = letter;
      }
      if (Hangul.isCoda(letter)) {
        String closed = String.valueOf(Hangul.withCoda('가', letter));
        letters[java.text.Normalizer.normalize(closed, Form.NFD).charAt(2) - FIRST_JAMO] = letter;
      }
    }
    return letters;
  }
}
