package org.madinlp.bilingual;

import java.util.List;
import org.madinlp.text.Internal;

/** Numbers the universal parts of speech. Stored models depend on the order. */
@Internal
public final class Upos {
  private static final List<String> NAMES =
      List.of(
          "X", "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON",
          "PROPN", "PUNCT", "SCONJ", "SYM", "VERB");

  public static final int COUNT = 17;

  private Upos() {}

  static boolean isKnown(String name) {
    return NAMES.contains(name);
  }

  /** The id of the word's tag, or that of X. */
  public static int of(EnglishWord word) {
    return Math.max(NAMES.indexOf(word.upos()), 0);
  }
}
