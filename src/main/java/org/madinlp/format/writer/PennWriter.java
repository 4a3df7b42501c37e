package org.madinlp.format.writer;

import org.madinlp.sentence.Sentence;
import org.madinlp.text.Terminal;

/** The format {@code penn}: a phrase-structure tree a line. */
public final class PennWriter implements SentenceWriter {
  public static final String NAME = "penn";

  @Override
  public void append(OutputBuffer out, Sentence sentence, Heading document, long number) {
    out.text().append(Terminal.printable(sentence.phrases().orElseThrow().toString())).append('\n');
  }
}
