package org.madinlp.format.writer;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.AtomicFile;

/** A format that needs a document whole, and holds one to a file. Called from one thread. */
public non-sealed interface DocumentWriter extends OutputWriter {
  /**
   * Writes a document.
   *
   * @param name the name of its file
   * @param text the text that the offsets of the sentences refer to
   */
  void write(OutputStream out, String name, String text, List<Sentence> sentences)
      throws IOException;

  /** Files that go into the output folder once, by name: a type system, for one. */
  default Map<String, AtomicFile.Content> companions() {
    return Map.of();
  }
}
