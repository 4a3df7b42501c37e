package org.madinlp.constituency;

import java.util.List;
import org.madinlp.sentence.Sentence;

/** Finds the phrase structure of a sentence. Implementations are thread-safe. */
public interface ConstituencyParser {
  /** Returns the sentence, whose tokens have morphemes, with one tree over those morphemes. */
  Sentence parse(Sentence sentence);

  /** The categories of the phrases that it may give. By default, Sejong's. */
  default List<String> categories() {
    return List.of("S", "NP", "VP", "VNP", "AP", "DP", "IP", "X", "L", "R");
  }

  /** Whether the sentence must have dependencies already. */
  default boolean needsDependencies() {
    return false;
  }

  /** How many morphological analyses {@link #parseChoosing} can use. */
  default int analysesWanted() {
    return 1;
  }

  /** Parses one of a sentence's analyses, or a mixture of their words. The best comes first. */
  default Sentence parseChoosing(List<Sentence> analyses) {
    return parse(analyses.get(0));
  }
}
