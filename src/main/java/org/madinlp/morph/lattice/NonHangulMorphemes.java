package org.madinlp.morph.lattice;

import org.madinlp.morph.lexicon.Grammar;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.runtime.OutOfLine;
import org.madinlp.segment.Spans;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Graphemes;
import org.madinlp.text.Hangul;

/** The morphemes that are not Hangul syllables: addresses, numbers, foreign words and symbols. */
public final class NonHangulMorphemes {
  private static final long REPEATABLE = TagSets.parse("SF SE SO");

  private NonHangulMorphemes() {}

  /** Adds the one that starts at a state. */
  static void propose(WordLattice lattice, LatticeNode from) {
    lattice.addUnscored(OutOfLine.call(() -> edge(lattice, from)));
  }

  private static Edge edge(WordLattice lattice, LatticeNode from) {
    String text = lattice.text;
    int begin = from.position;
    int addressEnd = Spans.addressEnd(text, begin);
    int end = addressEnd > begin ? addressEnd : Spans.numberEnd(text, begin);
    Tag tag = script(text.codePointAt(begin));
    String shape;
    if (addressEnd > begin) {
      // Syllables at the end are analysed as usual, to tell the name from its particle.
      while (Hangul.isSyllable(text.charAt(end - 1))) {
        end--;
      }
      tag = Tag.SL;
      shape = "aa";
    } else if (end > begin) {
      tag = Tag.SN;
      shape = "0".repeat(Math.min(end - begin, 5));
    } else if (text.charAt(begin) == WordLattice.ATTACHED) {
      end = begin + 1;
      tag = Tag.SS;
      shape = " ";
    } else if (tag == Tag.SW) {
      end = markEnd(text, begin);
      tag = markTag(text, begin, end);
      shape = text.substring(begin, begin + 1);
    } else {
      end = scriptEnd(text, begin, tag);
      shape = end - begin == 1 ? "a" : "aa";
    }
    // The model knows such a morpheme only by its shape.
    Lexeme lexeme = Lexeme.of(shape, tag);
    lexeme.origin = Lexeme.SYMBOL;
    lexeme.form = null;
    lexeme.length = end - begin;
    Edge edge = new Edge(lexeme, from, lattice.boundary(end));
    edge.addressEnd = addressEnd > begin ? addressEnd : 0;
    return edge;
  }

  /**
   * The word with every digit, Latin letter and ideograph as the first of its kind. The model knows
   * only their number, so 1987년 has the analyses of 0000년. A word that may hold an address stays.
   */
  public static String generalized(String word) {
    char[] general = null;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (!Hangul.isSyllable(c) && c != WordLattice.ATTACHED) {
        general = general == null ? word.toCharArray() : general;
        general[i] = firstOfKind(c);
        if (general[i] == 0) {
          return word;
        }
      }
    }
    return general == null ? word : new String(general);
  }

  private static char firstOfKind(char c) {
    if (c >= '0' && c <= '9') {
      return '0';
    }
    if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z')) {
      return 'a';
    }
    return c >= '一' && c <= '龥' ? '一' : 0;
  }

  /** The end of a symbol, or of a run of one mark such as !!! or ~~. */
  public static int markEnd(String text, int begin) {
    char mark = text.charAt(begin);
    int end = Graphemes.end(text, begin);
    while (TagSets.has(REPEATABLE, Grammar.symbolTag(mark))
        && end < text.length()
        && text.charAt(end) == mark) {
      end = Graphemes.end(text, end);
    }
    return end;
  }

  public static Tag markTag(String text, int begin, int end) {
    return end > begin + 1 && text.startsWith("..", begin)
        ? Tag.SE
        : Grammar.symbolTag(text.charAt(begin));
  }

  /** Whether a morpheme may end before an index without cutting a number or a foreign word. */
  public static boolean isBoundary(String text, int index) {
    if (index == text.length() || Hangul.isSyllable(text.charAt(index))) {
      return true;
    }
    int before = text.codePointBefore(index);
    int after = text.codePointAt(index);
    return !(Character.isDigit(before) && Character.isDigit(after))
        && !(script(before) == Tag.SL && script(after) == Tag.SL)
        && (Hangul.isSyllable(text.charAt(index - 1))
            || Graphemes.end(text, index - Character.charCount(before)) == index);
  }

  private static int scriptEnd(String text, int begin, Tag script) {
    int end = begin;
    while (end < text.length() && script(text.codePointAt(end)) == script) {
      end = Graphemes.end(text, end);
    }
    return end;
  }

  private static Tag script(int c) {
    if (c <= Character.MAX_VALUE && Hangul.isLetter((char) c)) {
      return Tag.IC;
    }
    if (Character.isIdeographic(c)) {
      return Tag.SH;
    }
    boolean isHangul = c == 'ㆍ' || (c <= Character.MAX_VALUE && Hangul.isSyllable((char) c));
    return Character.isLetter(c) && !isHangul ? Tag.SL : Tag.SW;
  }
}
