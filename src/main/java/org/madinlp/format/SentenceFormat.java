package org.madinlp.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.madinlp.format.html.HtmlPage;
import org.madinlp.format.writer.JsonWriter;
import org.madinlp.format.writer.OutputBuffer;
import org.madinlp.format.writer.SentenceWriter;
import org.madinlp.format.writer.TreebankWriters;
import org.madinlp.sentence.Sentence;

/**
 * Writes analysed sentences exactly as {@code madi analyze --format} writes one document. A layer
 * that the sentences lack is left out. Thread-safe.
 *
 * <pre>{@code
 * String conllu = SentenceFormat.CONLLU.format(madi.analyze("동생이 책을 읽었다."));
 * }</pre>
 */
public enum SentenceFormat {
  /** CoNLL-U, with a row for each token. */
  CONLLU,
  /** One line of JSON. It has the predicates if the sentences have their predications. */
  JSON,
  /** A page that draws the trees, and needs no other file. */
  HTML;

  /** The sentences as one document. A page has the title "Madi". */
  public String format(Iterable<Sentence> sentences) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      write(sentences, "Madi", out);
    } catch (IOException e) {
      throw new AssertionError("memory takes any bytes", e);
    }
    return out.toString(UTF_8);
  }

  /**
   * Writes the sentences as one document in UTF-8, each as it comes. The stream stays open.
   *
   * @param title the title of a page; the other formats have none
   */
  public void write(Iterable<Sentence> sentences, String title, OutputStream out)
      throws IOException {
    SentenceWriter writer =
        switch (this) {
          case CONLLU -> TreebankWriters.conllu();
          case JSON -> new JsonWriter();
          case HTML -> new HtmlPage();
        };
    SentenceWriter.Heading document = new SentenceWriter.Heading(Objects.requireNonNull(title), 0);
    out.write((writer.prologue(title) + writer.begin(document)).getBytes(UTF_8));
    long number = 0;
    for (Sentence sentence : sentences) {
      OutputBuffer buffer = new OutputBuffer();
      writer.append(buffer, sentence, document, ++number);
      buffer.writeTo(out);
    }
    out.write((writer.end(null) + writer.epilogue()).getBytes(UTF_8));
  }
}
