package org.madinlp.dependency.neural;

import java.util.function.Consumer;
import org.madinlp.sentence.Sentence;

/** Sentences with morphemes but without trees, too many to keep in memory as they are. */
@FunctionalInterface
public interface RawText {
  /** Gives each sentence to the action, in the same order on each call. */
  void forEach(Consumer<Sentence> action);
}
