package org.madinlp.segment;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;
import org.madinlp.text.TextReader;
import org.madinlp.text.table.TableFormat;
import org.madinlp.text.table.TableOptions;
import org.madinlp.text.table.TableReader;
import org.madinlp.text.table.TableRow;

/** Raw text to train on: a sentence a line or, if its extension says so, a table of texts. */
public final class TokenizedLines {
  private TokenizedLines() {}

  /** Hands over each sentence as one of its own text, and counts them. */
  public static long read(Source source, @Nullable Charset encoding, Consumer<Sentence> action) {
    return read(source, encoding, TableOptions.NONE, action);
  }

  /** The same, for a command with options for tables. */
  public static long read(
      Source source, @Nullable Charset encoding, TableOptions table, Consumer<Sentence> action) {
    Segmenter segmenter = Segmenter.load(Segmenter.DEFAULT_MODEL);
    boolean isTable = TableFormat.ofFile(source.name()).isPresent();
    AtomicLong count = new AtomicLong();
    Consumer<String> sentence =
        text -> {
          if (!Segmenter.isBlank(text)) {
            action.accept(segmenter.tokenize(text, 0));
            count.incrementAndGet();
          }
        };
    Consumer<String> cell =
        text -> segmenter.segment(text, 0).forEach(found -> sentence.accept(found.text()));
    forEachText(source, encoding, table, isTable ? cell : sentence);
    return count.get();
  }

  /**
   * Hands over each line, or each cell of a table's column of text.
   *
   * @throws org.madinlp.text.BadInputException at a bad row, as for any fault in training data
   */
  public static void forEachText(
      Source source, @Nullable Charset encoding, TableOptions table, Consumer<String> action) {
    Optional<TableFormat> format = TableFormat.ofFile(source.name());
    if (format.isEmpty()) {
      LineReader.forEach(source, encoding, action);
      return;
    }
    try (TextReader text = TextReader.open(source, encoding)) {
      TableReader rows = TableReader.open(text, format.get(), table, warning -> {});
      for (TableRow row; (row = rows.next()) != null; ) {
        if (row.fault() != null) {
          throw row.fault();
        }
        action.accept(row.text());
      }
    }
  }
}
