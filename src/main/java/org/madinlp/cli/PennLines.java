package org.madinlp.cli;

import org.madinlp.sentence.Sentence;

/** The format {@code penn}: a phrase-structure tree a line. */
final class PennLines implements SentenceWriter {
  static final String NAME = "penn";

  @Override
  public void append(Rendering out, Sentence sentence, Heading document, long number) {
    out.text().append(Terminal.printable(sentence.phrases().orElseThrow().toString())).append('\n');
  }
}
