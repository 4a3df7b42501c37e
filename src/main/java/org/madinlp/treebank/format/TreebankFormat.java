package org.madinlp.treebank.format;

/** The file formats of dependency treebanks. */
public enum TreebankFormat {
  /** KLUE-DP: six columns, a row an eojeol. */
  KLUE,
  /** CoNLL-U: ten columns, a row a token. */
  CONLLU
}
