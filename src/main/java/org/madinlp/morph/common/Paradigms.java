package org.madinlp.morph.common;

import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.morph.lattice.AnalysisPacker;
import org.madinlp.morph.lattice.Lemma;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lexicon.MorphemeKeys;

/**
 * Readings without their words. 학교를 and 책상을 are read alike but for their keys, and those follow
 * from their letters. So a paradigm is the cells of a {@link WordAnalysis} with a recipe in place
 * of each such key, and thousands of words can share it.
 */
final class Paradigms {
  /** A cell of a paradigm, in the place of the score. It has a bit for each that is a recipe. */
  private static final int RECIPES = WordAnalysis.SCORE;

  /**
   * A recipe has four bytes. From the lowest: the first morpheme and the one after the last, whose
   * forms are joined; whether 다 follows; and the tag or word class that closes the key, or this.
   */
  private static final int OPEN = 0xff;

  private static final int CLOSERS = Long.SIZE + Lemma.WordClass.values().length;

  /** Where each paradigm begins, and the last one ends. */
  private final int[] starts;

  /** The cells of them all, as places in {@link #values}, since few are different. */
  private final char[] cells;

  private final int[] values;

  Paradigms(int[] starts, char[] cells, int[] values) {
    this.starts = starts;
    this.cells = cells;
    this.values = values;
  }

  /** The paradigm of a reading, which is given as its cells too. */
  static int[] of(WordAnalysis reading, int[] cells) {
    int[] paradigm = cells.clone();
    paradigm[RECIPES] = 0;
    for (int first = 0; first < reading.size(); first++) {
      for (int end = first + 1; end <= reading.size(); end++) {
        tryRecipes(reading, first | end << Byte.SIZE, cells, paradigm);
        tryRecipes(reading, first | end << Byte.SIZE | 1 << Short.SIZE, cells, paradigm);
      }
    }
    return paradigm;
  }

  /** Adds a paradigm to a word's readings, with its keys still to come. */
  void add(int number, float score, AnalysisPacker packer) {
    int[] reading = new int[starts[number + 1] - starts[number]];
    for (int i = 0; i < reading.length; i++) {
      reading[i] = values[cells[starts[number] + i]];
    }
    packer.add(reading, score);
  }

  /** Replaces the recipes of a reading that starts somewhere in a word's array by their keys. */
  void fill(int number, WordAnalysis reading, int[] packed, int start) {
    for (int rest = values[cells[starts[number] + RECIPES]]; rest != 0; rest &= rest - 1) {
      int cell = start + Integer.numberOfTrailingZeros(rest);
      packed[cell] = closed(form(reading, packed[cell]), packed[cell] >>> (3 * Byte.SIZE));
    }
  }

  void write(ModelWriter out) {
    out.writeInts(starts);
    out.writeChars(cells);
    out.writeInts(values);
  }

  static Paradigms read(ModelReader in) {
    return new Paradigms(in.readInts(), in.readChars(), in.readInts());
  }

  private static void tryRecipes(WordAnalysis reading, int unclosed, int[] keys, int[] paradigm) {
    int form = form(reading, unclosed);
    for (int number = 0; number <= CLOSERS; number++) {
      int closer = number == CLOSERS ? OPEN : number;
      int key = closed(form, closer);
      for (int cell = WordAnalysis.FIRST_KEY; cell < WordAnalysis.MORPHEMES; cell++) {
        if (keys[cell] == key && (paradigm[RECIPES] & 1 << cell) == 0) {
          paradigm[RECIPES] |= 1 << cell;
          paradigm[cell] = unclosed | closer << (3 * Byte.SIZE);
        }
      }
    }
  }

  private static int form(WordAnalysis reading, int recipe) {
    int form = MorphemeKeys.EMPTY_FORM;
    for (int index = recipe & 0xff; index < (recipe >>> Byte.SIZE & 0xff); index++) {
      form = reading.extend(form, index);
    }
    return (recipe >>> Short.SIZE & 1) == 0 ? form : MorphemeKeys.extend(form, '다');
  }

  private static int closed(int form, int closer) {
    return closer == OPEN ? form : MorphemeKeys.extend(form, (char) closer);
  }
}
