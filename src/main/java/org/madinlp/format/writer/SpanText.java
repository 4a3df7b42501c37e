package org.madinlp.format.writer;

import org.madinlp.segment.MaskedWords;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Normalizer;

/** Stretches of a sentence without their layout, for the cells of a table. */
final class SpanText {
  private final String masked;
  private final int offset;

  SpanText(Sentence sentence) {
    masked = new MaskedWords(sentence).masked().text();
    offset = sentence.begin();
  }

  /** The text between two offsets of the document. */
  String of(int begin, int end) {
    return Normalizer.normalize(masked.substring(begin - offset, end - offset))
        .text()
        .replaceAll("\\s+", " ");
  }
}
