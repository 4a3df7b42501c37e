package org.madinlp.morph.lattice;

import org.madinlp.morph.lexicon.MorphemeKeys;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Hangul;

/**
 * One reading of a word, cut loose from its lattice: its morphemes, and what {@code
 * NeighbourFeatures} asks about it. Immutable.
 *
 * <p>It is a view of an array that {@link AnalysisPacker} fills with all readings of the word. As
 * objects they would take three times the memory, and the collector would copy each of them.
 */
public final class WordAnalysis {
  /** The cells of a reading, from its start. */
  public static final int SCORE = 0;

  /** From the highest: the lemma's shape, and the first, second, last but one and last tag. */
  static final int TAGS = 1;

  static final int PATTERN = 2;

  /** From the highest: the number of morphemes in two bytes, of the user's, and the head's tag. */
  static final int SHAPE = 3;

  /** The cells from here to {@link #MORPHEMES} hold the keys of morphemes, forms and the lemma. */
  public static final int FIRST_KEY = 4;

  static final int SECOND_KEY = 5;
  static final int BEFORE_LAST_KEY = 6;
  static final int LAST_KEY = 7;
  static final int HEAD_KEY = 8;
  static final int HEAD_FORM = 9;
  static final int LEMMA = 10;

  /**
   * Each morpheme then has a cell. From the lowest, that holds its tag, its end, its begin, and its
   * one character, or 0 if the text spells it. Where that will not do, the end is 0, and above it
   * is the place, from the start, of the begin, the end, and the length and characters of a form
   * that is not spelt.
   */
  public static final int MORPHEMES = 11;

  static final int TAG_BITS = 6;
  static final int OFFSET_BITS = 5;
  private static final int TAG_MASK = (1 << TAG_BITS) - 1;
  private static final int OFFSET_MASK = (1 << OFFSET_BITS) - 1;

  /** Stands before and after a sentence. */
  public static final WordAnalysis BORDER = AnalysisPacker.border();

  private final int[] cells;
  private final int start;
  private final String text;
  private final float score;

  private WordAnalysis(int[] cells, int start, String text, float score) {
    this.score = score;
    this.cells = cells;
    this.start = start;
    this.text = text;
  }

  /** The readings in an array, which begins with their number and the start of each. */
  public static WordAnalysis[] unpack(int[] cells, String text) {
    WordAnalysis[] analyses = new WordAnalysis[cells[0]];
    for (int rank = 0; rank < analyses.length; rank++) {
      int start = cells[1 + rank];
      analyses[rank] =
          new WordAnalysis(cells, start, text, Float.intBitsToFloat(cells[start + SCORE]));
    }
    return analyses;
  }

  public float score() {
    return score;
  }

  /** This reading with more or less score, as a sentence makes it likelier or not. */
  public WordAnalysis plus(float gain) {
    return new WordAnalysis(cells, start, text, score + gain);
  }

  /** The key of its {@link Lemma}; 0 under a model of format 1. */
  public int lemma() {
    return cell(LEMMA);
  }

  /** The {@link Lemma#shape}. */
  public int lemmaShape() {
    return cell(TAGS) >>> (4 * TAG_BITS);
  }

  /** Whether the word follows another with marks but no space between. */
  public boolean isAttached() {
    return text.charAt(0) == WordLattice.ATTACHED;
  }

  public int firstTag() {
    return cell(TAGS) >>> (3 * TAG_BITS) & TAG_MASK;
  }

  public int secondTag() {
    return cell(TAGS) >>> (2 * TAG_BITS) & TAG_MASK;
  }

  public int beforeLastTag() {
    return cell(TAGS) >>> TAG_BITS & TAG_MASK;
  }

  public int lastTag() {
    return cell(TAGS) & TAG_MASK;
  }

  public int firstKey() {
    return cell(FIRST_KEY);
  }

  public int secondKey() {
    return cell(SECOND_KEY);
  }

  public int beforeLastKey() {
    return cell(BEFORE_LAST_KEY);
  }

  public int lastKey() {
    return cell(LAST_KEY);
  }

  /** The head is the last content morpheme. */
  public int headTag() {
    return cell(SHAPE) & 0xff;
  }

  public int headKey() {
    return cell(HEAD_KEY);
  }

  public int headForm() {
    return cell(HEAD_FORM);
  }

  /** The tags from the head on, as one key. */
  public int pattern() {
    return cell(PATTERN);
  }

  /** How many morphemes at the start come from one user entry. */
  public int userMorphemes() {
    return cell(SHAPE) >>> 8 & 0xff;
  }

  public int size() {
    return cell(SHAPE) >>> 16;
  }

  public String form(int index) {
    int place = place(index);
    if (place != 0 && cells[place + 2] > 0) {
      return new String(cells, place + 3, cells[place + 2]);
    }
    char letter = place == 0 ? (char) (cell(MORPHEMES + index) >>> Character.SIZE) : 0;
    if (letter == 0 && end(index) - begin(index) != 1) {
      return text.substring(begin(index), end(index));
    }
    return Hangul.toText(letter == 0 ? text.charAt(begin(index)) : letter);
  }

  /** The key of a form that goes on with one morpheme's. */
  public int extend(int form, int index) {
    if (place(index) != 0) {
      String whole = form(index);
      return MorphemeKeys.extend(form, whole, 0, whole.length());
    }
    char letter = (char) (cell(MORPHEMES + index) >>> Character.SIZE);
    return letter != 0
        ? MorphemeKeys.extend(form, letter)
        : MorphemeKeys.extend(form, text, begin(index), end(index));
  }

  public Tag tag(int index) {
    return TagSets.byId(cell(MORPHEMES + index) & TAG_MASK);
  }

  public int begin(int index) {
    int place = place(index);
    return place == 0
        ? cell(MORPHEMES + index) >>> (TAG_BITS + OFFSET_BITS) & OFFSET_MASK
        : cells[place];
  }

  public int end(int index) {
    int place = place(index);
    return place == 0 ? cell(MORPHEMES + index) >>> TAG_BITS & OFFSET_MASK : cells[place + 1];
  }

  public boolean hasStem() {
    return headTag() == Tag.VV.id() || headTag() == Tag.VA.id();
  }

  public boolean isModifyingStem() {
    return hasStem() && lastTag() == Tag.ETM.id();
  }

  /** The key of the head with the tag of what closes the word: 길 as an object. */
  public int phrase() {
    return MorphemeKeys.extend(headForm(), (char) lastTag());
  }

  /** Where a morpheme that does not fit its cell lies, or else 0. */
  private int place(int index) {
    int above = cell(MORPHEMES + index) >>> TAG_BITS;
    return (above & OFFSET_MASK) == 0 ? start + (above >>> OFFSET_BITS) : 0;
  }

  private int cell(int offset) {
    return cells[start + offset];
  }
}
