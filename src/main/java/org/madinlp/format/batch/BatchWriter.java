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
import org.madinlp.format.batch.BatchAnalyzer.Analyzed;
import org.madinlp.format.batch.BatchAnalyzer.End;
import org.madinlp.format.batch.BatchAnalyzer.Piece;
import org.madinlp.format.batch.BatchAnalyzer.Rendered;
import org.madinlp.format.writer.DocumentWriter;
import org.madinlp.format.writer.OutputWriter;
import org.madinlp.format.writer.SentenceWriter;
import org.madinlp.format.writer.SentenceWriter.Heading;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.AtomicFile;
import org.madinlp.text.BadInputException;
import org.madinlp.text.ProtectedFiles;

/**
 * Writes the pieces of a {@link BatchAnalyzer}. A bad document is reported, and the rest are done.
 */
public final class BatchWriter {
  private final OrderedExecutor<Piece> pieces;
  private final OutputWriter writer;
  private final Runnable flush;
  private final Consumer<String> errors;
  private boolean isInDocument;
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
            Path target = targetOf(input, folder, extension);
            read.requireWritable(target);
            // Asking the file system, not comparing names, also holds where case does not count.
            if (written.contains(target)) {
              throw new BadInputException(
                  input.name(), "skipped, since " + target + " holds the output of another input");
            }
            AtomicFile.write(target, out -> writeFile(out, new Heading(input.name(), 0)));
            written.add(target);
          });
    }
    return isAllWell;
  }

  private static Path targetOf(InputDocument input, Path folder, String extension) {
    try {
      return folder.resolve(input.relative() + extension);
    } catch (InvalidPathException e) {
      throw new BadInputException(input.name(), "its name is not in the locale's encoding");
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
      flush.run();
      errors.accept(String.valueOf(e.getMessage()));
      isAllWell = false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    while (isInDocument) {
      next();
    }
  }

  private void writeFile(OutputStream out, Heading document) throws IOException {
    write(out, writer.prologue(document.name()));
    writeDocument(out, document);
    write(out, writer.epilogue());
  }

  private void writeDocument(OutputStream out, Heading document) throws IOException {
    if (writer instanceof SentenceWriter streaming) {
      stream(out, streaming, document);
    } else {
      List<Sentence> sentences = new ArrayList<>();
      Piece piece = next();
      for (; piece instanceof Analyzed batch; piece = next()) {
        sentences.addAll(batch.sentences());
      }
      ((DocumentWriter) writer).write(out, document.name(), requireGood(piece).text(), sentences);
    }
  }

  /** A document that fails before its first sentence leaves nothing; a later one is closed. */
  private void stream(OutputStream out, SentenceWriter streaming, Heading document)
      throws IOException {
    Piece piece = next();
    if (piece instanceof End) {
      requireGood(piece);
    }
    write(out, streaming.begin(document));
    for (; piece instanceof Rendered batch; piece = next()) {
      for (byte[] chunk : batch.chunks()) {
        out.write(chunk);
      }
    }
    BadInputException error = ((End) piece).error();
    write(out, streaming.end(error == null ? null : error.getMessage()));
    requireGood(piece);
  }

  private Piece next() {
    if (!pieces.isReady()) {
      flush.run();
    }
    Piece piece = pieces.take();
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

  private static void write(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }
}
