package org.madinlp.format.writer;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.table.TableRow;

/**
 * A text format that streams. Sentences are rendered on several threads and in any order, so an
 * implementation keeps no state. It shows each token's refined morphemes, which are the fine ones
 * unless the user chose a granularity.
 */
public non-sealed interface SentenceWriter extends OutputWriter {
  /**
   * What follows the prologue, once, if that depends on the input. Documents that share an output
   * must agree on it.
   *
   * @param columns the names of a table's columns; none for any other document
   */
  default String header(Heading document, List<String> columns) {
    return "";
  }

  /** What comes before the first sentence of a document. */
  default String begin(Heading document) {
    return "";
  }

  /** Renders a sentence; the number counts those of its document from 1. */
  void append(OutputBuffer out, Sentence sentence, Heading document, long number);

  /** What comes after a document. The error says why it stopped short, if it did. */
  default String end(@Nullable String error) {
    return "";
  }

  /** Renders a table's row, which is a whole document. A bad row has no sentences. */
  default void appendRow(OutputBuffer out, List<Sentence> sentences, Heading document) {
    out.text().append(begin(document));
    for (int i = 0; i < sentences.size(); i++) {
      append(out, sentences.get(i), document, i + 1);
    }
    BadInputException fault = Objects.requireNonNull(document.row()).fault();
    out.text().append(end(fault == null ? null : fault.getMessage()));
  }

  /**
   * Names a document.
   *
   * @param name the name of its file, and for a row its number too: {@code reviews.csv#row3}
   * @param number its file's place among those that share the output, or 0 if it is alone there
   * @param row the row of a table that it is, if it is one
   */
  record Heading(String name, int number, @Nullable TableRow row) {
    public Heading(String name, int number) {
      this(name, number, null);
    }

    /** The heading of one of this table's rows. */
    public Heading of(TableRow row) {
      return new Heading(name + "#row" + row.number(), number, row);
    }

    boolean isAlone() {
      return number == 0 && row == null;
    }

    boolean isFirst() {
      return number <= 1 && (row == null || row.number() == 1);
    }

    /** A name for one of its sentences that is unique in the output. */
    public String idOf(long sentence) {
      return (number == 0 ? "" : number + "-") + (row == null ? "" : row.number() + "-") + sentence;
    }
  }
}
