package org.madinlp.constituency.pcfg;

import java.util.List;

/**
 * A symbol of a grammar.
 *
 * @param labels a tag, or the labels of a chain of phrases over the same leaves, highest first
 * @param context what tells it from others of its labels, such as the parent; never shown
 */
public record GrammarSymbol(Kind kind, List<String> labels, String context) {
  /** What a symbol becomes in the finished tree. */
  public enum Kind {
    /** A leaf. */
    TAG,
    /** A phrase for each label. */
    PHRASE,
    /** Nothing: binarisation made it of the first children of a phrase. */
    PART
  }

  public GrammarSymbol {
    labels = List.copyOf(labels);
  }

  public static GrammarSymbol tag(String tag) {
    return new GrammarSymbol(Kind.TAG, List.of(tag), "");
  }

  /** The lowest label. */
  public String label() {
    return labels.get(labels.size() - 1);
  }
}
