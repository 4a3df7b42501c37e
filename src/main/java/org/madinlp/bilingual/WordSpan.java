package org.madinlp.bilingual;

import org.madinlp.text.Internal;

/** A run of words, counted from 0, with its end exclusive. */
@Internal
public record WordSpan(int begin, int end) {
  public int length() {
    return end - begin;
  }

  public boolean contains(int word) {
    return begin <= word && word < end;
  }

  /** Whether the two overlap and neither holds the other. */
  public boolean crosses(WordSpan other) {
    return (begin < other.begin && other.begin < end && end < other.end)
        || (other.begin < begin && begin < other.end && other.end < end);
  }
}
