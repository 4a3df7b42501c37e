package org.madinlp.cli;

import org.madinlp.sentence.Sentence;

/** The format {@code sentences}: one a line, and a blank line between documents. */
final class SentenceLines implements SentenceWriter {
  @Override
  public String begin(Heading document) {
    return document.number() > 1 ? "\n" : "";
  }

  @Override
  public void append(Rendering out, Sentence sentence, Heading document, long number) {
    out.text().append(Terminal.printable(sentence.text())).append('\n');
  }
}
