package org.madinlp.constituency.pcfg;

import java.util.List;
import org.madinlp.text.Internal;

/**
 * A symbol of a grammar.
 *
 * @param labels a tag, or the labels of a chain of phrases over the same leaves, highest first
 * @param context what tells it from others of its labels, such as the parent; never shown
 */
@Internal
public record Symbol(Kind kind, List<String> labels, String context) {
  /** What a symbol becomes in the finished tree. */
  public enum Kind {
    /** A leaf. */
    TAG,
    /** A phrase for each label. */
    PHRASE,
    /** Nothing: binarisation made it of the first children of a phrase. */
    PART
  }

  public Symbol {
    labels = List.copyOf(labels);
  }

  public static Symbol tag(String tag) {
    return new Symbol(Kind.TAG, List.of(tag), "");
  }

  /** The lowest label. */
  public String label() {
    return labels.get(labels.size() - 1);
  }
}
