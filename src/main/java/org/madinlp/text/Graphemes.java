package org.madinlp.text;

/**
 * Steps over what a reader sees as one character: Unicode's extended grapheme clusters (UAX 29),
 * except that a space or an invisible character never carries a mark, and a Hangul filler clings to
 * the character before it.
 */
@Internal
public final class Graphemes {
  private static final int ZERO_WIDTH_JOINER = 0x200D;
  private static final int KEYCAP = 0x20E3;

  private Graphemes() {}

  /** Where the grapheme that starts at an index ends. */
  public static int end(CharSequence text, int index) {
    int next = index + 1;
    if (next == text.length() || (isSimple(text.charAt(index)) && isSimple(text.charAt(next)))) {
      return next;
    }
    int base = Character.codePointAt(text, index);
    int end = index + Character.charCount(base);
    if (isSpace(base) || isInvisible(base)) {
      return base == '\r' && text.charAt(end) == '\n' ? end + 1 : end;
    }
    int previous = base;
    while (end < text.length()) {
      int c = Character.codePointAt(text, end);
      boolean joins =
          isExtender(c)
              || continuesSyllable(previous, c)
              || (previous == ZERO_WIDTH_JOINER && isPictograph(base) && isPictograph(c))
              || (end == index + 2 && isFlagHalf(base) && isFlagHalf(c));
      if (!joins) {
        break;
      }
      previous = c;
      end += Character.charCount(c);
    }
    return end;
  }

  /** Whether this is white space of any kind, line ends and no-break spaces included. */
  public static boolean isSpace(int c) {
    if (c < 0x80) {
      return c == ' ' || (c >= '\t' && c <= '\r') || (c >= 0x1C && c <= 0x1F);
    }
    return c == 0x85 || (c <= 0x3000 && Character.isSpaceChar(c));
  }

  /** Whether this is a control or format character that is not white space. */
  public static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return (type == Character.CONTROL || type == Character.FORMAT) && !isSpace(c);
  }

  /** Whether the grapheme between two indexes is an emoji or another pictograph. */
  public static boolean isEmoji(CharSequence text, int begin, int end) {
    return isPictograph(Character.codePointAt(text, begin)) || text.charAt(end - 1) == KEYCAP;
  }

  /** Whether this is one of the common characters that are normal and never join one another. */
  static boolean isSimple(char c) {
    return Hangul.isSyllable(c)
        || (c >= ' ' && c <= '~')
        || Hangul.isLetter(c)
        || (c >= '‐' && c <= '‧')
        || (c >= '一' && c <= '鿕')
        || c == '·';
  }

  /** Whether this changes at most the look of the character before it. */
  static boolean isIgnorable(int c) {
    return (c >= 0xFE00 && c <= 0xFE0F)
        || (c >= 0xE0100 && c <= 0xE01EF)
        || c == 0x034F
        || isFiller(c)
        || isInvisible(c);
  }

  private static boolean isFiller(int c) {
    return c == 0x115F || c == 0x1160 || c == 0x3164 || c == 0xFFA0;
  }

  private static boolean isExtender(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || c == 0x200C // zero-width non-joiner
        || c == ZERO_WIDTH_JOINER
        || c == 0xFF9E // half-width kana voicing marks
        || c == 0xFF9F
        || c == 0x0E33 // Thai and Lao AM
        || c == 0x0EB3
        || (c >= 0x1F3FB && c <= 0x1F3FF) // skin tones
        || (c >= 0xE0020 && c <= 0xE007F) // the tags of regional flags
        || isFiller(c);
  }

  /** Java 17 lacks Extended_Pictographic. Whole blocks also take in emoji newer than the JDK. */
  public static boolean isPictograph(int c) {
    return (c >= 0x1F000 && c <= 0x1FAFF)
        || (c >= 0x2190 && c <= 0x21FF)
        || (c >= 0x2300 && c <= 0x23FF && c != 0x2329 && c != 0x232A)
        || (c >= 0x25A0 && c <= 0x2767)
        || (c >= 0x2794 && c <= 0x27BF)
        || (c >= 0x2B00 && c <= 0x2BFF)
        || (c <= 0xFFFF && "©®‼⁉™ℹⓂ⤴⤵〰〽㊗㊙".indexOf(c) >= 0);
  }

  private static boolean isFlagHalf(int c) {
    return c >= 0x1F1E6 && c <= 0x1F1FF;
  }

  private static boolean continuesSyllable(int previous, int c) {
    if (isOnset(previous)) {
      return isOnset(c) || isVowel(c) || isSyllable(c);
    }
    if (isVowel(previous)
        || (isSyllable(previous) && Hangul.coda((char) previous) == Hangul.NO_CODA)) {
      return isVowel(c) || isCoda(c);
    }
    return (isCoda(previous) || isSyllable(previous)) && isCoda(c);
  }

  private static boolean isSyllable(int c) {
    return c <= 0xFFFF && Hangul.isSyllable((char) c);
  }

  private static boolean isOnset(int c) {
    return (c >= 0x1100 && c <= 0x115F) || (c >= 0xA960 && c <= 0xA97C);
  }

  private static boolean isVowel(int c) {
    return (c >= 0x1160 && c <= 0x11A7) || (c >= 0xD7B0 && c <= 0xD7C6);
  }

  private static boolean isCoda(int c) {
    return (c >= 0x11A8 && c <= 0x11FF) || (c >= 0xD7CB && c <= 0xD7FB);
  }
}
