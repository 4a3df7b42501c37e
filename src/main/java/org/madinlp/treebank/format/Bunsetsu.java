package org.madinlp.treebank.format;

import java.util.List;

/**
 * A Japanese phrase, the counterpart of an eojeol.
 *
 * @param head the phrase that it modifies, counted from 1; 0 for the last of a sentence
 */
public record Bunsetsu(List<JapaneseWord> words, int head) {
  /**
   * A morpheme as JUMAN analyses it.
   *
   * @param tag its part of speech, with a colon before the subclass if there is one: 助詞:格助詞
   * @param conjugation the name of its form, such as 基本形; empty if it does not conjugate
   */
  public record JapaneseWord(String lemma, String tag, String conjugation) {}

  public Bunsetsu {
    words = List.copyOf(words);
  }
}
