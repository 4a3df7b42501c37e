package org.madinlp.constituency;

import org.madinlp.sentence.Sentence;
import org.madinlp.text.Internal;

/** Finds the phrase structure of a sentence. Implementations are thread-safe. */
@Internal
public interface ConstituencyParser {
  /** Returns the sentence, whose tokens have morphemes, with one tree over those morphemes. */
  Sentence parse(Sentence sentence);

  /** Whether the sentence must have dependencies already. */
  default boolean needsDependencies() {
    return false;
  }
}
