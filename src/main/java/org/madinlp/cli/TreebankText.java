package org.madinlp.cli;

import org.madinlp.treebank.ConlluWriter;
import org.madinlp.treebank.KlueWriter;

/** The formats {@code conllu} and {@code klue}. */
final class TreebankText {
  private TreebankText() {}

  static SentenceWriter conllu() {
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
  static SentenceWriter klue() {
    return (out, sentence, document, number) -> {
      String id = document.isAlone() ? document.idOf(number) : document.name() + "-" + number;
      KlueWriter.append(out.text(), sentence, id, /* refined= */ true);
    };
  }
}
