package org.madinlp.morph.lexicon;

/**
 * The lattice that a model was trained on. A model's weights fit no other, so the first stays for
 * the files of format 1.
 */
public enum Edition {
  /** mecab-ko-dic as it is, with any stem under any conjugation rule and any word after another. */
  FIRST,

  /** The whole system dictionary, with its conjugation classes and the rules of sound. */
  SECOND
}
