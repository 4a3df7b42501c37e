package org.madinlp.treebank;

import org.madinlp.text.Internal;

/** The file formats of dependency treebanks. */
@Internal
public enum TreebankFormat {
  /** KLUE-DP: six columns, a row an eojeol. */
  KLUE,
  /** CoNLL-U: ten columns, a row a token. */
  CONLLU
}
