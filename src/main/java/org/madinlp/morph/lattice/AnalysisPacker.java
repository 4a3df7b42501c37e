package org.madinlp.morph.lattice;

import static org.madinlp.morph.lattice.WordAnalysis.OFFSET_BITS;
import static org.madinlp.morph.lattice.WordAnalysis.TAG_BITS;

import java.util.Arrays;
import java.util.List;
import org.madinlp.morph.lexicon.Grammar;
import org.madinlp.morph.lexicon.MorphemeKeys;
import org.madinlp.morph.lexicon.Spelling;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.segment.Spans;
import org.madinlp.sentence.Tag;

/** Writes a word's candidates into the array that {@link WordAnalysis} reads. */
public final class AnalysisPacker {
  private static final long BOUND = TagSets.parse("J E XS VCP VX SF SP SS SE SO");
  private static final long AFTER_NAMES = TagSets.parse("J VCP");

  private int[] cells;
  private int size;
  private int readings;

  /** A packer of so many readings. */
  public AnalysisPacker(int readings) {
    cells = new int[16 * readings + 8];
    cells[reserve(1 + readings)] = readings;
  }

  /**
   * Packs candidates, or the whole word as one NA should every path fall out of the beam. The array
   * ends in the word, so that a cache can tell whose it is.
   */
  public static int[] pack(List<WordCandidate> candidates, String text) {
    AnalysisPacker packer = new AnalysisPacker(Math.max(candidates.size(), 1));
    for (WordCandidate candidate : candidates) {
      int start = packer.add(candidate.edges, candidate.spelling, candidate.score);
      packer.cells[start + WordAnalysis.LEMMA] = candidate.lemma.key();
      packer.cells[start + WordAnalysis.TAGS] |= candidate.lemma.shape() << (4 * TAG_BITS);
    }
    if (candidates.isEmpty()) {
      int begin = text.charAt(0) == WordLattice.ATTACHED ? 1 : 0;
      Lexeme whole = Lexeme.of(text.substring(begin), Tag.NA);
      LatticeNode end = new LatticeNode(text.length(), text.length());
      Edge edge = new Edge(whole, new LatticeNode(begin, begin), end);
      packer.add(new Edge[] {edge}, Spelling.asTyped(text), 0);
    }
    return packer.finish(text);
  }

  /** Adds a reading as {@link #cellsOf} gives it, with another score. */
  public void add(int[] reading, float score) {
    int start = reserve(reading.length);
    cells[++readings] = start;
    System.arraycopy(reading, 0, cells, start, reading.length);
    cells[start + WordAnalysis.SCORE] = Float.floatToRawIntBits(score);
  }

  /** The array, once all readings of a word are added. */
  public int[] finish(String text) {
    int place = reserve(trailer(text));
    for (int at = 0; at < text.length(); at += 2) {
      cells[place++] = twoCharacters(text, at);
    }
    cells[place] = text.length();
    return Arrays.copyOf(cells, size);
  }

  /** Where a reading starts in a word's array. */
  public static int startOf(int[] packed, int rank) {
    return packed[1 + rank];
  }

  /** The cells of one reading in a word's array. */
  public static int[] cellsOf(int[] packed, int rank, String text) {
    int end = rank + 1 < packed[0] ? startOf(packed, rank + 1) : packed.length - trailer(text);
    return Arrays.copyOfRange(packed, startOf(packed, rank), end);
  }

  private static int trailer(String text) {
    return (text.length() + 1) / 2 + 1;
  }

  /** Whether an array was packed for a word. */
  public static boolean isOf(int[] packed, String word) {
    boolean matches = packed[packed.length - 1] == word.length();
    int place = packed.length - trailer(word);
    for (int at = 0; matches && at < word.length(); at += 2) {
      matches = packed[place++] == twoCharacters(word, at);
    }
    return matches;
  }

  private static int twoCharacters(String text, int at) {
    return text.charAt(at) << Character.SIZE | text.charAt(Math.min(at + 1, text.length() - 1));
  }

  static WordAnalysis border() {
    AnalysisPacker packer = new AnalysisPacker(1);
    packer.add(new Edge[] {Edge.SPACE}, Spelling.asTyped(" "), 0);
    return WordAnalysis.unpack(packer.cells, " ")[0];
  }

  /** Adds a reading, and returns its first cell. */
  private int add(Edge[] edges, Spelling spelling, float score) {
    int start = reserve(WordAnalysis.MORPHEMES + edges.length);
    cells[++readings] = start;
    int count = addMorphemes(edges, spelling, start + WordAnalysis.MORPHEMES);
    int last = edges.length - 1;
    int head = last;
    while (head > 0 && TagSets.has(BOUND, edges[head].tag)) {
      head--;
    }
    Lexeme second = last > 0 ? edges[1].lexeme() : Lexeme.SPACE;
    Lexeme beforeLast = last > 0 ? edges[last - 1].lexeme() : Lexeme.SPACE;
    int lastTag =
        Grammar.isAuxiliaryLink(edges[last].lexeme().key) ? TagSets.LINK : edges[last].tag;
    cells[start + WordAnalysis.SCORE] = Float.floatToRawIntBits(score);
    cells[start + WordAnalysis.TAGS] =
        ((edges[0].tag << TAG_BITS | second.tag) << TAG_BITS | beforeLast.tag) << TAG_BITS
            | lastTag;
    cells[start + WordAnalysis.FIRST_KEY] = edges[0].lexeme().key;
    cells[start + WordAnalysis.SECOND_KEY] = second.key;
    cells[start + WordAnalysis.BEFORE_LAST_KEY] = beforeLast.key;
    cells[start + WordAnalysis.LAST_KEY] = edges[last].lexeme().key;
    cells[start + WordAnalysis.HEAD_KEY] = edges[head].lexeme().key;
    cells[start + WordAnalysis.HEAD_FORM] = edges[head].lexeme().formKey;
    cells[start + WordAnalysis.PATTERN] = MorphemeKeys.extend(pattern(edges, head), (char) lastTag);
    cells[start + WordAnalysis.SHAPE] = count << 16 | userMorphemes(edges) << 8 | edges[head].tag;
    return start;
  }

  /** Returns their number, which is less than that of the edges if an address spans several. */
  private int addMorphemes(Edge[] edges, Spelling spelling, int start) {
    String text = spelling.text();
    int count = 0;
    for (int i = 0; i < edges.length; i++, count++) {
      Edge edge = edges[i];
      boolean isAddress = edge.addressEnd > 0;
      i = isAddress ? lastOfAddress(edges, i, text) : i;
      boolean isTyped = edge.isSpelt(text) && spelling.isAsTyped(edge.begin, edge.end);
      String form = isAddress || isTyped ? "" : edge.form(text);
      int span = span(form, spelling.typedBegin(edge.begin), spelling.typedEnd(edges[i].end));
      cells[start + count] = span << TAG_BITS | (isAddress ? Tag.SL.id() : edge.tag);
    }
    return count;
  }

  /** What a morpheme's cell holds above its tag. The form is empty if the text spells it. */
  private int span(String form, int begin, int end) {
    if (form.length() <= 1 && end > 0 && Math.max(begin, end) < 1 << OFFSET_BITS) {
      return ((form.isEmpty() ? 0 : form.charAt(0)) << OFFSET_BITS | begin) << OFFSET_BITS | end;
    }
    int place = reserve(3 + form.length());
    cells[place] = begin;
    cells[place + 1] = end;
    cells[place + 2] = form.length();
    for (int i = 0; i < form.length(); i++) {
      cells[place + 3 + i] = form.charAt(i);
    }
    return (place - cells[readings]) << OFFSET_BITS;
  }

  /** Returns the first of so many new cells. */
  private int reserve(int count) {
    size += count;
    if (size > cells.length) {
      cells = Arrays.copyOf(cells, 2 * size);
    }
    return size - count;
  }

  private static int pattern(Edge[] edges, int head) {
    int tags = MorphemeKeys.extend(MorphemeKeys.EMPTY_FORM, head > 0 ? '+' : ' ');
    for (int i = head; i < edges.length; i++) {
      tags = MorphemeKeys.extend(tags, (char) edges[i].tag);
    }
    return tags;
  }

  private static int userMorphemes(Edge[] edges) {
    int count = edges[0].isUsers ? 1 : 0;
    while (count > 0 && edges[count - 1].to.isFixed) {
      count++;
    }
    return Math.min(count, 0xff);
  }

  /** The last edge of a hashtag or URL that ends in syllables: all but its closing particles. */
  private static int lastOfAddress(Edge[] edges, int first, String text) {
    int end = edges[first].addressEnd;
    int shortest = Spans.shortestEnd(text, edges[first].begin, end);
    int last = first;
    boolean isInflection = false;
    for (int i = first + 1; i < edges.length && edges[i].begin < end; i++) {
      Edge edge = edges[i];
      boolean isWritten =
          edge.lexeme().length > 0 && edge.begin >= Math.max(shortest, edges[i - 1].end);
      isInflection =
          (isWritten && TagSets.has(AFTER_NAMES, edge.tag))
              || (isInflection && TagSets.has(BOUND, edge.tag));
      last = isInflection ? last : i;
    }
    return last;
  }
}
