package org.madinlp.segment;

/** Stretches of text inside which no sentence ends, such as the name "Yahoo! 코리아". */
@FunctionalInterface
public interface UnbreakableSpans {
  /** How far a span is sure to be seen, in characters. */
  int MAX_LENGTH = 200;

  /** No such spans. */
  UnbreakableSpans NONE = (text, begin) -> begin;

  /**
   * Where the longest span that starts at an index ends, or that index if none does. It is asked at
   * the start of each token, from any thread.
   *
   * @param text normalised text in which each run of white space is one space
   */
  int spanEnd(CharSequence text, int begin);

  /** False if there is no span at all, so that no text need be prepared for the question. */
  default boolean hasPhrases() {
    return true;
  }
}
