package org.madinlp.format.writer;

import org.madinlp.sentence.Sentence;
import org.madinlp.text.Terminal;
import org.madinlp.treebank.format.PlainText;

/** The format {@code sentences}: one a line, and a blank line between documents. */
public final class SentenceLineWriter implements SentenceWriter {
  @Override
  public String begin(Heading document) {
    return document.isFirst() ? "" : "\n";
  }

  @Override
  public void append(OutputBuffer out, Sentence sentence, Heading document, long number) {
    out.text().append(Terminal.printable(PlainText.of(sentence))).append('\n');
  }
}
