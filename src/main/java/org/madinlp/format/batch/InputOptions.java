package org.madinlp.format.batch;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.madinlp.format.input.DocumentKind;
import org.madinlp.format.input.PageText;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;
import org.madinlp.text.TextReader;
import org.madinlp.text.table.TableFormat;
import org.madinlp.text.table.TableOptions;
import org.madinlp.treebank.TreebankReader;

/** How the documents of a run are read. A null format or encoding is found out for each. */
public record InputOptions(
    @Nullable InputFormat format, @Nullable Charset encoding, TableOptions table) {
  /** What a character of a page takes, as text and in the parser's tree, if tags are dense. */
  private static final int BYTES_PER_PAGE_CHARACTER = 20;

  boolean isTreebank() {
    return format != null && format.isTreebank();
  }

  /**
   * The format of a file that is no treebank, and has just been opened.
   *
   * @throws org.madinlp.text.BadInputException if none was named, and it is not prose
   */
  InputFormat formatOf(TextReader text, Consumer<String> warnings) {
    if (format != null) {
      return format;
    }
    Optional<TableFormat> named = TableFormat.ofFile(text.name());
    if (named.isPresent()) {
      return InputFormat.of(named.get());
    }
    DocumentKind kind = DocumentKind.of(text.name(), text.peek());
    if (kind == DocumentKind.HTML) {
      return InputFormat.HTML;
    } else if (kind == DocumentKind.JSON_LINES) {
      return InputFormat.JSONL;
    } else if (table.column() != null) {
      return InputFormat.CSV;
    } else if (kind == DocumentKind.TABLE_LIKE) {
      warnings.accept(
          text.name() + ": read as running text; if it is a table, give --input-format csv");
    }
    return InputFormat.TEXT;
  }

  void readTreebank(Source source, Consumer<String> warnings, Consumer<Sentence> sentences) {
    try (TreebankReader treebank = TreebankReader.open(source, encoding, warnings)) {
      for (Sentence sentence; (sentence = treebank.read()) != null; ) {
        sentences.accept(sentence);
      }
    }
  }

  /** The text of an HTML page, which the parser holds whole. */
  static String readPage(TextReader page) {
    return PageText.of(new HeapLimit(BYTES_PER_PAGE_CHARACTER, "split it").read(page));
  }
}
