package org.madinlp.treebank.check;

import java.util.Locale;

/** The kinds of thing that are checked. Each has a section of the pattern file. */
enum Level {
  /** A word's relation, or the label of a phrase of leaves, over its morphemes. */
  WORDS,
  /** The label of any other phrase, over its children. */
  PHRASES,
  /** A word's relation, over its dependents with the word itself among them. */
  DEPENDENTS;

  String heading() {
    return "[" + name().toLowerCase(Locale.ROOT) + "]";
  }
}
