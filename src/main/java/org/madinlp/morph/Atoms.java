package org.madinlp.morph;

import org.madinlp.segment.Spans;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Graphemes;
import org.madinlp.text.Hangul;

/** The morphemes that are not Hangul syllables: addresses, numbers, foreign words and symbols. */
final class Atoms {
  private static final long REPEATABLE = Tags.parse("SF SE SO");

  private Atoms() {}

  /** Adds the readings of the atom that starts at a state. */
  static void propose(Lattice lattice, State from) {
    String text = lattice.text;
    int begin = from.position;
    int addressEnd = Spans.addressEnd(text, begin);
    if (addressEnd > begin) {
      // Syllables at the end are analysed as usual, to tell the name from its particle.
      int end = addressEnd;
      while (Hangul.isSyllable(text.charAt(end - 1))) {
        end--;
      }
      add(lattice, from, end, end == begin + 1 ? Tag.SW : Tag.SL, "@").addressEnd = addressEnd;
      return;
    }
    int end = Spans.numberEnd(text, begin);
    if (end > begin) {
      add(lattice, from, end, Tag.SN, "0".repeat(Math.min(end - begin, 5)));
      return;
    }
    Tag script = script(text.codePointAt(begin));
    end = Graphemes.end(text, begin);
    if (script == Tag.SW) {
      proposeSymbol(lattice, from, end);
      return;
    }
    while (end < text.length() && script(text.codePointAt(end)) == script) {
      end = Graphemes.end(text, end);
    }
    add(lattice, from, end, script, end - begin == 1 ? "a" : "aa");
  }

  /** Whether a morpheme may end before an index without cutting a number or a foreign word. */
  static boolean isBoundary(String text, int index) {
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

  private static void proposeSymbol(Lattice lattice, State from, int graphemeEnd) {
    String text = lattice.text;
    char symbol = text.charAt(from.position);
    int end = graphemeEnd;
    long tags = end == from.position + 1 ? Grammar.symbolTags(symbol) : Tags.of(Tag.SW);
    while ((tags & REPEATABLE) != 0 && end < text.length() && text.charAt(end) == symbol) {
      end = Graphemes.end(text, end);
    }
    if (symbol == '.' && end > graphemeEnd) {
      tags = Tags.of(Tag.SE);
    }
    for (; tags != 0; tags &= tags - 1) {
      add(lattice, from, end, Tags.first(tags), String.valueOf(symbol));
    }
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

  /** Adds an edge that the model knows only by its shape. */
  private static Edge add(Lattice lattice, State from, int end, Tag tag, String shape) {
    Edge edge = new Edge(tag.id(), from, lattice.boundary(end));
    edge.origin = Edge.SYMBOL;
    edge.identity =
        Keys.morpheme(Keys.extend(Keys.EMPTY_FORM, lattice.text, from.position, end), tag);
    edge.key = Keys.morpheme(shape, tag);
    edge.length = end - from.position;
    edge.first = shape.charAt(0);
    edge.last = edge.first;
    lattice.add(edge);
    return edge;
  }
}
