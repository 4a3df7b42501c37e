package org.madinlp.morph.train;

import java.util.List;
import org.madinlp.morph.lattice.WordAnalysis;

/**
 * Words for the lattice to learn: a sentence, or a part of one between two settled words.
 *
 * @param treebank the number of the treebank whose conventions it has; the teachers come last
 */
record LatticeExample(WordAnalysis before, List<GoldWord> words, WordAnalysis after, int treebank) {
  static LatticeExample sentence(List<GoldWord> words, int treebank) {
    return new LatticeExample(WordAnalysis.BORDER, words, WordAnalysis.BORDER, treebank);
  }
}
