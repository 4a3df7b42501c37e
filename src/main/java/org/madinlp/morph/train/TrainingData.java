package org.madinlp.morph.train;

import java.util.List;
import java.util.function.Consumer;
import org.madinlp.sentence.Sentence;

/**
 * What a morphological model learns from. The texts may be too large to hold, and are read more
 * than once.
 *
 * @param treebanks the model follows the conventions of the first, and learns from all
 * @param labelled texts with a teacher's morphemes, in which a word may have none
 * @param headwords the examples of a dictionary
 * @param raw tokenised texts, which the model labels itself
 */
public record TrainingData(
    List<List<Sentence>> treebanks,
    List<Corpus<Sentence>> labelled,
    List<Corpus<HeadwordExample>> headwords,
    List<Corpus<Sentence>> raw) {

  /** Items that stream from a file. */
  public interface Corpus<T> {
    void forEach(Consumer<T> action);
  }
}
