package org.madinlp.format.writer;

import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Sentence;

/**
 * A text format that streams. Sentences are rendered on several threads and in any order, so an
 * implementation keeps no state. It shows each token's refined morphemes, which are the fine ones
 * unless the user chose a granularity.
 */
public non-sealed interface SentenceWriter extends OutputWriter {
  /** What comes before the first sentence of a document. */
  default String begin(Heading document) {
    return "";
  }

  /** Renders a sentence; the number counts those of its document from 1. */
  void append(OutputBuffer out, Sentence sentence, Heading document, long number);

  /** What comes after a document. The error says why it stopped short, if it did. */
  default String end(@Nullable String error) {
    return "";
  }

  /**
   * Names a document.
   *
   * @param name the name of its file
   * @param number its place among the documents that share the output, or 0 if it is alone there
   */
  record Heading(String name, int number) {
    boolean isAlone() {
      return number == 0;
    }

    /** A name for one of its sentences that is unique in the output. */
    public String idOf(long sentence) {
      return isAlone() ? Long.toString(sentence) : number + "-" + sentence;
    }
  }
}
