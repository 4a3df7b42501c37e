package org.madinlp.format.writer;

import org.madinlp.sentence.Sentence;
import org.madinlp.text.Terminal;

/** The format {@code sentences}: one a line, and a blank line between documents. */
public final class SentenceLineWriter implements SentenceWriter {
  @Override
  public String begin(Heading document) {
    return document.number() > 1 ? "\n" : "";
  }

  @Override
  public void append(OutputBuffer out, Sentence sentence, Heading document, long number) {
    out.text().append(Terminal.printable(sentence.text())).append('\n');
  }
}
