package org.madinlp.format.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.madinlp.format.batch.BatchAnalyzer.Analyzed;
import org.madinlp.format.batch.BatchAnalyzer.AnalyzedRow;
import org.madinlp.format.batch.BatchAnalyzer.AnalyzedRows;
import org.madinlp.format.batch.BatchAnalyzer.Columns;
import org.madinlp.format.batch.BatchAnalyzer.End;
import org.madinlp.format.batch.BatchAnalyzer.Piece;
import org.madinlp.format.batch.BatchAnalyzer.Rendered;
import org.madinlp.format.batch.BatchAnalyzer.RenderedRows;
import org.madinlp.format.writer.DocumentWriter;
import org.madinlp.format.writer.OutputWriter;
import org.madinlp.format.writer.SentenceWriter;
import org.madinlp.format.writer.SentenceWriter.Heading;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.AtomicFile;
import org.madinlp.text.BadInputException;
import org.madinlp.text.ProtectedFiles;
import org.madinlp.text.table.TableRow;

/**
 * Writes the pieces of a {@link BatchAnalyzer}. A bad document is reported, and the rest are done.
 */
public final class BatchWriter {
  private final OrderedExecutor<Piece> pieces;
  private final OutputWriter writer;
  private final Runnable flush;
  private final Consumer<String> errors;
  private boolean isInDocument;
  private @Nullable Piece peeked;

  /** The header of the file or stream being written, once it has one. */
  private @Nullable String header;

  private boolean isAllWell = true;

  /** The flush is run before each wait and each error, so that what is written shows at once. */
  public BatchWriter(
      OrderedExecutor<Piece> pieces, OutputWriter writer, Runnable flush, Consumer<String> errors) {
    this.pieces = pieces;
    this.writer = writer;
    this.flush = flush;
    this.errors = errors;
  }

  /** Writes all documents to one stream, and tells whether all were good. */
  public boolean toStream(OutputStream out, List<Heading> documents) {
    try {
      write(out, writer.prologue(documents.size() == 1 ? documents.get(0).name() : "Madi"));
      for (Heading document : documents) {
        writeNext(() -> writeDocument(out, document));
      }
      write(out, writer.epilogue());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return isAllWell;
  }

  /** Writes a file for each good document, whole or not at all, and tells whether all were good. */
  public boolean toFolder(
      List<InputDocument> inputs, Path folder, String extension, ProtectedFiles read) {
    ProtectedFiles written = new ProtectedFiles(List.of());
    if (writer instanceof DocumentWriter whole) {
      whole
          .companions()
          .forEach(
              (name, content) -> {
                read.requireWritable(folder.resolve(name));
                AtomicFile.write(folder.resolve(name), content);
                written.add(folder.resolve(name));
              });
    }
    for (InputDocument input : inputs) {
      writeNext(
          () -> {
            Heading document = new Heading(input.name(), 0);
            Target target = new Target(input, folder, read, written);
            if (writer instanceof DocumentWriter whole && peek() instanceof Columns) {
              writeRows(whole, document, target, extension);
            } else {
              target.write(extension, out -> writeFile(out, document));
            }
          });
    }
    return isAllWell;
  }

  /** Where the output of an input goes, and the files that it must not replace. */
  private record Target(
      InputDocument input, Path folder, ProtectedFiles read, ProtectedFiles written) {
    void write(String suffix, AtomicFile.Content content) {
      Path file = path(suffix);
      read.requireWritable(file);
      // Asking the file system, not comparing names, also holds where case does not count.
      if (written.contains(file)) {
        throw new BadInputException(
            input.name(), "skipped, since " + file + " holds the output of another input");
      }
      AtomicFile.write(file, content);
      written.add(file);
    }

    private Path path(String suffix) {
      try {
        return folder.resolve(input.relative() + suffix);
      } catch (InvalidPathException e) {
        throw new BadInputException(input.name(), "its name is not in the locale's encoding");
      }
    }
  }

  private interface Writing {
    void run() throws IOException;
  }

  /** Takes exactly one document off the queue, however its writing ends. */
  private void writeNext(Writing writing) {
    isInDocument = true;
    try {
      writing.run();
    } catch (BadInputException e) {
      report(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    while (isInDocument) {
      next();
    }
  }

  private void report(BadInputException fault) {
    flush.run();
    errors.accept(String.valueOf(fault.getMessage()));
    isAllWell = false;
  }

  /** A format that holds one document a file gets a file for each row. */
  private void writeRows(DocumentWriter whole, Heading table, Target target, String extension) {
    next();
    Piece piece = next();
    for (; piece instanceof AnalyzedRows batch; piece = next()) {
      for (AnalyzedRow analyzed : batch.rows()) {
        TableRow row = analyzed.row();
        if (row.fault() != null) {
          report(row.fault());
        } else {
          target.write(
              ".row" + row.number() + extension,
              out -> writeWhole(whole, out, table.of(row), row.text(), analyzed.sentences()));
        }
      }
    }
    requireGood(piece);
  }

  private static void writeWhole(
      DocumentWriter whole,
      OutputStream out,
      Heading document,
      String text,
      List<Sentence> sentences)
      throws IOException {
    try {
      whole.write(out, document.name(), text, sentences);
    } catch (OutOfMemoryError e) {
      // Text that is denser than prose gets past the HeapLimit.
      throw new BadInputException(
          document.name(), "out of memory; give Java more, as with JAVA_OPTS=-Xmx4g");
    }
  }

  private void writeFile(OutputStream out, Heading document) throws IOException {
    header = null;
    write(out, writer.prologue(document.name()));
    writeDocument(out, document);
    write(out, writer.epilogue());
  }

  private void writeDocument(OutputStream out, Heading document) throws IOException {
    if (writer instanceof SentenceWriter streaming) {
      stream(out, streaming, document);
    } else if (peek() instanceof Columns) {
      throw new BadInputException(
          document.name(),
          "each row is a document, and needs a file of its own; give --output DIR");
    } else {
      List<Sentence> sentences = new ArrayList<>();
      Piece piece = next();
      for (; piece instanceof Analyzed batch; piece = next()) {
        sentences.addAll(batch.sentences());
      }
      writeWhole((DocumentWriter) writer, out, document, requireGood(piece).text(), sentences);
    }
  }

  /** A document that fails before its first sentence leaves nothing; a later one is closed. */
  private void stream(OutputStream out, SentenceWriter streaming, Heading document)
      throws IOException {
    Piece piece = next();
    if (piece instanceof End) {
      requireGood(piece);
    }
    if (piece instanceof Columns columns) {
      streamRows(out, streaming, document, columns.names());
      return;
    }
    writeHeader(out, streaming.header(document, List.of()), document);
    write(out, streaming.begin(document));
    for (; piece instanceof Rendered batch; piece = next()) {
      write(out, batch.chunks());
    }
    BadInputException error = ((End) piece).error();
    write(out, streaming.end(error == null ? null : error.getMessage()));
    requireGood(piece);
  }

  private void streamRows(
      OutputStream out, SentenceWriter streaming, Heading table, List<String> columns)
      throws IOException {
    // An empty file has no columns, and fits any header.
    if (!columns.isEmpty()) {
      writeHeader(out, streaming.header(table, columns), table);
    }
    Piece piece = next();
    for (; piece instanceof RenderedRows batch; piece = next()) {
      write(out, batch.chunks());
      batch.faults().forEach(this::report);
    }
    requireGood(piece);
  }

  private void writeHeader(OutputStream out, String wanted, Heading document) throws IOException {
    if (header == null) {
      header = wanted;
      write(out, wanted);
    } else if (!header.equals(wanted)) {
      throw new BadInputException(
          document.name(), "skipped, since earlier files have other columns; give --output DIR");
    }
  }

  private Piece peek() {
    if (peeked == null) {
      if (!pieces.isReady()) {
        flush.run();
      }
      peeked = pieces.take();
    }
    return peeked;
  }

  private Piece next() {
    Piece piece = peek();
    peeked = null;
    isInDocument = !(piece instanceof End);
    return piece;
  }

  private static End requireGood(Piece last) {
    End end = (End) last;
    BadInputException error = end.error();
    if (error != null) {
      throw error;
    }
    return end;
  }

  private static void write(OutputStream out, List<byte[]> chunks) throws IOException {
    for (byte[] chunk : chunks) {
      out.write(chunk);
    }
  }

  private static void write(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }
}
