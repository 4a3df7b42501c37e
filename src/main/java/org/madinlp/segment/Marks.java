package org.madinlp.segment;

import java.util.Arrays;
import org.madinlp.text.Graphemes;
import org.madinlp.text.Hangul;
import org.madinlp.text.Table;

/** The classes of characters, from Unicode and {@code marks.tsv}. */
final class Marks {
  /** No mark of the file lies above this. */
  private static final int TABLE_SIZE = 0x3400;

  private static final TokenKind[] KINDS = new TokenKind[TABLE_SIZE];
  private static final char[] OPENERS = new char[TABLE_SIZE];
  private static final boolean[] OPENS = new boolean[TABLE_SIZE];

  static {
    Arrays.setAll(KINDS, Marks::unlistedKind);
    for (Table.Row row : Table.shipped("segment/marks.tsv")) {
      TokenKind kind = TokenKind.valueOf(row.get(0));
      for (String mark : row.words(1)) {
        mark.chars().forEach(c -> KINDS[c] = kind);
        if (kind.isPaired()) {
          OPENS[mark.charAt(0)] = true;
          OPENERS[mark.charAt(1)] = mark.charAt(0);
        }
      }
    }
  }

  private Marks() {}

  /** The kind of the character at an index. */
  static TokenKind kindAt(String text, int index) {
    char c = text.charAt(index);
    if (Hangul.isSyllable(c)) {
      return TokenKind.WORD;
    }
    return c < TABLE_SIZE ? KINDS[c] : unlistedKind(text.codePointAt(index));
  }

  /** Whether this paired mark can open. A straight quote can both open and close. */
  static boolean canOpen(char mark) {
    return OPENS[mark];
  }

  /** The mark that this paired mark closes, or 0. */
  static char openerOf(char mark) {
    return OPENERS[mark];
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLatin(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  static boolean isLatinOrDigit(char c) {
    return isLatin(c) || isDigit(c);
  }

  private static TokenKind unlistedKind(int c) {
    if (Graphemes.isPictograph(c)) {
      return TokenKind.DECORATION;
    }
    if (Character.isLetterOrDigit(c) || Character.getType(c) == Character.LETTER_NUMBER) {
      return TokenKind.WORD;
    }
    boolean isCircled = (c >= '①' && c <= 'ⓩ') || (c >= '❶' && c <= '➓') || (c >= '㉠' && c <= '㉻');
    return isCircled ? TokenKind.BULLET : TokenKind.SYMBOL;
  }
}
