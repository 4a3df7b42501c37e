package org.madinlp.bilingual;

import java.util.List;

/** Numbers the universal parts of speech. Stored models depend on the order. */
final class Upos {
  private static final List<String> NAMES =
      List.of(
          "X", "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON",
          "PROPN", "PUNCT", "SCONJ", "SYM", "VERB");

  static final int COUNT = 17;

  private Upos() {}

  static boolean isKnown(String name) {
    return NAMES.contains(name);
  }

  /** The id of the word's tag, or that of X. */
  static int of(EnglishWord word) {
    return Math.max(NAMES.indexOf(word.upos()), 0);
  }
}
