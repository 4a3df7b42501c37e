package org.madinlp.dependency;

import org.madinlp.sentence.Sentence;
import org.madinlp.text.Internal;

/** Finds the dependency tree of a sentence. Implementations are thread-safe. */
@Internal
public interface DependencyParser {
  /** Returns the sentence, whose tokens have morphemes, with one tree over those tokens. */
  Sentence parse(Sentence sentence);
}
