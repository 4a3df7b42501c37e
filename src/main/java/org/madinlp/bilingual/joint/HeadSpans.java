package org.madinlp.bilingual.joint;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.madinlp.bilingual.EnglishTree;
import org.madinlp.bilingual.WordSpan;

/**
 * Finds the English head's maximal span that a Korean span corresponds to (section 4.2): one that
 * has the same links. Derivations that differ only in when they attach unlinked words score alike,
 * so asking the links, and not the derivation, makes the answer the same for all of them.
 */
final class HeadSpans {
  private final int[] links;

  /** By the linked English words in it, the shortest maximal span. */
  private final Map<BitSet, WordSpan> byLinks = new HashMap<>();

  /** For a tree, and the Korean word of each of its words or {@link JointChart#UNLINKED}. */
  HeadSpans(EnglishTree english, int[] links) {
    this.links = links;
    BitSet linked = linkedInto(new WordSpan(0, Integer.MAX_VALUE));
    for (WordSpan span : english.headSpans()) {
      BitSet inside = new BitSet();
      inside.set(span.begin(), span.end());
      inside.and(linked);
      if (!inside.isEmpty()) {
        byLinks.merge(inside, span, (one, other) -> one.length() <= other.length() ? one : other);
      }
    }
  }

  Optional<WordSpan> counterpart(WordSpan korean) {
    return Optional.ofNullable(byLinks.get(linkedInto(korean)));
  }

  private BitSet linkedInto(WordSpan korean) {
    BitSet words = new BitSet();
    for (int word = 0; word < links.length; word++) {
      words.set(word, korean.contains(links[word]));
    }
    return words;
  }
}
