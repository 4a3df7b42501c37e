package org.madinlp.format.writer;

import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Terminal;

/** The format {@code penn}: a phrase-structure tree a line. That of a row has its name. */
public final class PennWriter implements SentenceWriter {
  public static final String NAME = "penn";

  @Override
  public void append(OutputBuffer out, Sentence sentence, Heading document, long number) {
    String tree = sentence.phrases().orElseThrow().toString();
    if (document.row() != null) {
      // As the treebanks that CorpusSearch reads name their trees.
      tree = "( " + tree + " " + PhraseTree.leaf("ID", document.name() + "-" + number) + ")";
    }
    out.text().append(Terminal.printable(tree)).append('\n');
  }
}
