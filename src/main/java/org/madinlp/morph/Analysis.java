package org.madinlp.morph;

import org.madinlp.sentence.Tag;

/**
 * One reading of a word, cut loose from its lattice: its morphemes, and what {@link
 * ContextFeatures} asks about it. Immutable.
 *
 * <p>It is a view of an array that {@link AnalysisPacker} fills with all readings of the word. As
 * objects they would take three times the memory, and the collector would copy each of them.
 */
final class Analysis {
  /** The cells of a reading, from its start. */
  static final int SCORE = 0;

  /** A byte each, from the highest: the first, second, last but one and last tag. */
  static final int TAGS = 1;

  static final int FIRST_KEY = 2;
  static final int SECOND_KEY = 3;
  static final int BEFORE_LAST_KEY = 4;
  static final int LAST_KEY = 5;
  static final int HEAD_KEY = 6;
  static final int HEAD_FORM = 7;
  static final int PATTERN = 8;

  /** From the highest: the number of morphemes in two bytes, of the user's, and the head's tag. */
  static final int SHAPE = 9;

  /**
   * Each morpheme then has three cells: its tag in the lowest byte, its begin, and its end. Above
   * the tag is 0 if the text spells it, or else the place of its length and characters.
   */
  static final int MORPHEMES = 10;

  static final int CELLS_PER_MORPHEME = 3;

  /** Stands before and after a sentence. */
  static final Analysis BORDER = AnalysisPacker.single(new Edge[] {Edge.SPACE}, 0, " ");

  private final int[] cells;
  private final int start;
  private final String text;

  private Analysis(int[] cells, int start, String text) {
    this.cells = cells;
    this.start = start;
    this.text = text;
  }

  /** The readings in an array, which begins with their number and the start of each. */
  static Analysis[] unpack(int[] cells, String text) {
    Analysis[] analyses = new Analysis[cells[0]];
    for (int rank = 0; rank < analyses.length; rank++) {
      analyses[rank] = new Analysis(cells, cells[1 + rank], text);
    }
    return analyses;
  }

  float score() {
    return Float.intBitsToFloat(cell(SCORE));
  }

  /** Whether the word follows another with marks but no space between. */
  boolean isAttached() {
    return text.charAt(0) == Lattice.ATTACHED;
  }

  int firstTag() {
    return cell(TAGS) >>> 24;
  }

  int secondTag() {
    return cell(TAGS) >>> 16 & 0xff;
  }

  int beforeLastTag() {
    return cell(TAGS) >>> 8 & 0xff;
  }

  int lastTag() {
    return cell(TAGS) & 0xff;
  }

  int firstKey() {
    return cell(FIRST_KEY);
  }

  int secondKey() {
    return cell(SECOND_KEY);
  }

  int beforeLastKey() {
    return cell(BEFORE_LAST_KEY);
  }

  int lastKey() {
    return cell(LAST_KEY);
  }

  /** The head is the last content morpheme. */
  int headTag() {
    return cell(SHAPE) & 0xff;
  }

  int headKey() {
    return cell(HEAD_KEY);
  }

  int headForm() {
    return cell(HEAD_FORM);
  }

  /** The tags from the head on, as one key. */
  int pattern() {
    return cell(PATTERN);
  }

  /** How many morphemes at the start come from one user entry. */
  int userMorphemes() {
    return cell(SHAPE) >>> 8 & 0xff;
  }

  int size() {
    return cell(SHAPE) >>> 16;
  }

  String form(int index) {
    int place = morphemeCell(index, 0) >>> 8;
    return place == 0
        ? text.substring(begin(index), end(index))
        : new String(cells, place + 1, cells[place]);
  }

  Tag tag(int index) {
    return Tags.byId(morphemeCell(index, 0) & 0xff);
  }

  int begin(int index) {
    return morphemeCell(index, 1);
  }

  int end(int index) {
    return morphemeCell(index, 2);
  }

  boolean hasStem() {
    return headTag() == Tag.VV.id() || headTag() == Tag.VA.id();
  }

  boolean isModifyingStem() {
    return hasStem() && lastTag() == Tag.ETM.id();
  }

  /** The key of the head with the tag of what closes the word: 길 as an object. */
  int phrase() {
    return Keys.extend(headForm(), (char) lastTag());
  }

  private int morphemeCell(int index, int field) {
    return cell(MORPHEMES + CELLS_PER_MORPHEME * index + field);
  }

  private int cell(int offset) {
    return cells[start + offset];
  }
}
