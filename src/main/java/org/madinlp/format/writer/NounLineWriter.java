package org.madinlp.format.writer;

import org.madinlp.entity.NounChunker;
import org.madinlp.format.writer.SentenceWriter.Heading;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Terminal;

/** The format {@code nouns}: a line for each sentence, with tabs between its nouns. */
public final class NounLineWriter implements SentenceWriter {
  @Override
  public String begin(Heading document) {
    return document.isFirst() ? "" : "\n";
  }

  @Override
  public void append(OutputBuffer out, Sentence sentence, Heading document, long number) {
    String separator = "";
    for (String noun : NounChunker.nouns(sentence)) {
      out.text().append(separator).append(Terminal.printable(noun));
      separator = "\t";
    }
    out.text().append('\n');
  }
}
