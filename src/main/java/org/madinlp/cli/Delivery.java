package org.madinlp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.madinlp.cli.Analysis.Analyzed;
import org.madinlp.cli.Analysis.End;
import org.madinlp.cli.Analysis.Piece;
import org.madinlp.cli.Analysis.Rendered;
import org.madinlp.cli.SentenceWriter.Heading;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.AtomicFile;
import org.madinlp.text.BadInputException;

/** Writes the pieces of an {@link Analysis}. A bad document is reported, and the rest are done. */
final class Delivery {
  private final Conveyor<Piece> pieces;
  private final OutputFormat.Writer writer;
  private final Console console;
  private boolean isInDocument;
  private boolean isAllWell = true;

  Delivery(Conveyor<Piece> pieces, OutputFormat.Writer writer, Console console) {
    this.pieces = pieces;
    this.writer = writer;
    this.console = console;
  }

  /** Writes all documents to standard output, and tells whether all were good. */
  boolean toStandardOutput(List<Heading> documents) {
    OutputStream out = console.out();
    try {
      write(out, writer.prologue(documents.size() == 1 ? documents.get(0).name() : "Madi"));
      for (Heading document : documents) {
        deliver(() -> writeDocument(out, document));
      }
      write(out, writer.epilogue());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return isAllWell;
  }

  /** Writes a file for each good document, whole or not at all, and tells whether all were good. */
  boolean toFolder(List<Input> inputs, Path folder, String extension, ProtectedFiles read) {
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
    for (Input input : inputs) {
      deliver(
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

  private static Path targetOf(Input input, Path folder, String extension) {
    try {
      return folder.resolve(input.relative() + extension);
    } catch (InvalidPathException e) {
      throw new BadInputException(input.name(), "its name is not in the locale's encoding");
    }
  }

  private interface Writing {
    void run() throws IOException;
  }

  /** Takes exactly one document off the conveyor, however its writing ends. */
  private void deliver(Writing writing) {
    isInDocument = true;
    try {
      writing.run();
    } catch (BadInputException e) {
      console.printer().flush();
      console.report(String.valueOf(e.getMessage()));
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
      console.printer().flush();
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
