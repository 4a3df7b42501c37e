package org.madinlp.segment;

import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;

/** Raw text to train on, which has a sentence a line. */
public final class TokenizedLines {
  private TokenizedLines() {}

  /** Hands over each line that is not blank as a sentence of its own text, and counts them. */
  public static long read(Source source, @Nullable Charset encoding, Consumer<Sentence> action) {
    Segmenter segmenter = Segmenter.load(Segmenter.DEFAULT_MODEL);
    long count = 0;
    try (LineReader lines = LineReader.open(source, encoding)) {
      for (String line; (line = lines.readLine()) != null; ) {
        if (!Segmenter.isBlank(line)) {
          action.accept(segmenter.tokenize(line, 0));
          count++;
        }
      }
    }
    return count;
  }
}
