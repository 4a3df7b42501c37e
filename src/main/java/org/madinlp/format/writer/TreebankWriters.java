package org.madinlp.format.writer;

import org.madinlp.text.Terminal;
import org.madinlp.treebank.format.ConlluWriter;
import org.madinlp.treebank.format.KlueWriter;

/** The formats {@code conllu} and {@code klue}. */
public final class TreebankWriters {
  private TreebankWriters() {}

  public static SentenceWriter conllu() {
    return (out, sentence, document, number) -> {
      if (number == 1 && !document.isAlone()) {
        out.text()
            .append("# newdoc id = ")
            .append(Terminal.printable(document.name()))
            .append('\n');
      }
      ConlluWriter.append(out.text(), sentence, document.idOf(number), /* refined= */ true);
    };
  }

  /** KLUE has no comment for a document, so the name of each sentence tells it. */
  public static SentenceWriter klue() {
    return (out, sentence, document, number) -> {
      String id = document.isAlone() ? document.idOf(number) : document.name() + "-" + number;
      KlueWriter.append(out.text(), sentence, id, /* refined= */ true);
    };
  }
}
