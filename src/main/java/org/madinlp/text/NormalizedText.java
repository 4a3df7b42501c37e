package org.madinlp.text;

import org.jspecify.annotations.Nullable;

/**
 * Clean text with the way back to the original. All the characters that come from one grapheme have
 * that whole grapheme's span, so no offset falls inside one. Immutable.
 */
@Internal
public final class NormalizedText {
  private final String text;

  /** Begin and end of each character in turn; null if each is where it was. */
  private final int @Nullable [] spans;

  NormalizedText(String text, int @Nullable [] spans) {
    this.text = text;
    this.spans = spans;
  }

  /** The clean text; empty if the original has only invisible characters. */
  public String text() {
    return text;
  }

  /** Where the character at an index of {@link #text()} starts in the original. */
  public int begin(int index) {
    return spans == null ? index : spans[2 * index];
  }

  /** Where the character at an index of {@link #text()} ends in the original, exclusive. */
  public int end(int index) {
    return spans == null ? index + 1 : spans[2 * index + 1];
  }

  /** Whether a cut before this index, from 0 to the length, leaves every grapheme whole. */
  public boolean isBoundary(int index) {
    return spans == null
        || index == 0
        || index == text.length()
        || begin(index) != begin(index - 1);
  }
}
