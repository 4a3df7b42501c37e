package org.madinlp.format.writer;

import java.util.regex.Pattern;
import org.madinlp.segment.MaskedWords;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Normalizer;

/** Stretches of a sentence without their layout, for the cells of a table. */
final class SpanText {
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final String masked;
  private final int offset;

  SpanText(Sentence sentence) {
    masked = new MaskedWords(sentence).masked().text();
    offset = sentence.begin();
  }

  /** The text between two offsets of the document. */
  String of(int begin, int end) {
    String text = Normalizer.normalize(masked.substring(begin - offset, end - offset)).text();
    return SPACES.matcher(text).replaceAll(" ");
  }
}
