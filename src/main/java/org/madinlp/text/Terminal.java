package org.madinlp.text;

/** How text looks on a terminal. */
@Internal
public final class Terminal {
  /** The first and last code points of the blocks whose characters take two cells (UAX 11). */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x2329, 0x232A, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xA960, 0xA97F, 0xAC00, 0xD7A3,
    0xF900, 0xFAFF, 0xFE10, 0xFE19, 0xFE30, 0xFE6F, 0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x1F1E6,
    0x1FAFF, 0x20000, 0x3FFFD
  };

  /** The symbols among the narrow blocks that are drawn as emoji even with no selector. */
  private static final String WIDE_SYMBOLS =
      "⌚⌛⏩⏪⏫⏬⏰⏳◽◾☔☕♈♉♊♋♌♍♎♏♐♑♒♓♿⚓⚡⚪⚫⚽⚾⛄⛅⛎⛔⛪⛲⛳⛵⛺⛽✅✊✋✨❌❎❓❔❕❗➕➖➗➰➿⬛⬜⭐⭕";

  private static final char EMOJI_SELECTOR = '\uFE0F';

  private Terminal() {}

  /** The text on one line and with no escape sequence: a space for each run of control codes. */
  public static String printable(String text) {
    int first = 0;
    while (first < text.length() && !isControl(text.charAt(first))) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder line = new StringBuilder(text.length()).append(text, 0, first).append(' ');
    for (int i = first + 1; i < text.length(); i++) {
      if (!isControl(text.charAt(i))) {
        line.append(text.charAt(i));
      } else if (!isControl(text.charAt(i - 1))) {
        line.append(' ');
      }
    }
    return line.toString();
  }

  /** The cells that a printable text takes: two for a Hangul syllable, however it is composed. */
  public static int width(String text) {
    int width = 0;
    for (int begin = 0, end; begin < text.length(); begin = end) {
      end = Graphemes.end(text, begin);
      int base = text.codePointAt(begin);
      if (isWide(base) || (end > begin + 1 && text.charAt(begin + 1) == EMOJI_SELECTOR)) {
        width += 2;
      } else if (!Graphemes.isInvisible(base)) {
        width += 1;
      }
    }
    return width;
  }

  private static boolean isControl(char c) {
    return Character.isISOControl(c) || c == '\u2028' || c == '\u2029';
  }

  private static boolean isWide(int c) {
    for (int i = 0; i < WIDE.length && c >= WIDE[i]; i += 2) {
      if (c <= WIDE[i + 1]) {
        return true;
      }
    }
    return c > 0x2300 && WIDE_SYMBOLS.indexOf(c) >= 0;
  }
}
