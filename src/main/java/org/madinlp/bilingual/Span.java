package org.madinlp.bilingual;

/** A run of words, counted from 0, with its end exclusive. */
record Span(int begin, int end) {
  int length() {
    return end - begin;
  }

  boolean contains(int word) {
    return begin <= word && word < end;
  }

  /** Whether the two overlap and neither holds the other. */
  boolean crosses(Span other) {
    return (begin < other.begin && other.begin < end && end < other.end)
        || (other.begin < begin && begin < other.end && other.end < end);
  }
}
