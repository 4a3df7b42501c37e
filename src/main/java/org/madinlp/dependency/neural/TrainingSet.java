package org.madinlp.dependency.neural;

import java.util.List;
import org.madinlp.sentence.Sentence;

/**
 * A treebank to learn a scheme from. The first set of a scheme defines its conventions and labels;
 * the others only help.
 *
 * @param name what messages call it
 * @param sentences one or more, each with a tree
 * @param weight how often an epoch goes through the sentences; it may be a fraction
 */
public record TrainingSet(String name, String scheme, List<Sentence> sentences, double weight) {
  /** Copies the sentences. */
  public TrainingSet {
    sentences = List.copyOf(sentences);
    if (sentences.isEmpty() || sentences.stream().anyMatch(s -> s.dependencies().isEmpty())) {
      throw new IllegalArgumentException("a training set needs sentences, and each a tree");
    }
  }
}
