package org.madinlp.format.batch;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.format.writer.OutputBuffer;
import org.madinlp.format.writer.OutputWriter;
import org.madinlp.format.writer.SentenceWriter;
import org.madinlp.format.writer.SentenceWriter.Heading;
import org.madinlp.learn.Progress;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.text.TextReader;

/**
 * Reads documents and cuts them into batches of sentences, which a {@link OrderedExecutor} analyses
 * and renders. So the threads share one large file as well as many small ones.
 */
public final class BatchAnalyzer {
  /** A part of a document's result. Every document has any number of batches, then its end. */
  public sealed interface Piece {}

  /** A batch in a format that streams. */
  record Rendered(List<byte[]> chunks) implements Piece {}

  /** A batch for a format that needs its document whole. */
  record Analyzed(List<Sentence> sentences) implements Piece {}

  /** The end of a document, with its text if the format needs that, or with its fault. */
  record End(String text, @Nullable BadInputException error) implements Piece {}

  /** In characters: enough to outweigh a hand-over, and few enough to keep all threads fed. */
  private static final int BATCH_LENGTH = 1 << 12;

  /** What an end counts for, so that the reader cannot run far ahead on empty files. */
  private static final int END_WEIGHT = 1 << 8;

  private final Madi madi;
  private final InputFormat format;
  private final @Nullable Charset encoding;
  private final OutputWriter writer;
  private final Consumer<String> warnings;
  private final Progress progress;

  public BatchAnalyzer(
      Madi madi,
      InputFormat format,
      @Nullable Charset encoding,
      OutputWriter writer,
      Consumer<String> warnings,
      Progress progress) {
    this.madi = madi;
    this.format = format;
    this.encoding = encoding;
    this.writer = writer;
    this.warnings = warnings;
    this.progress = progress;
  }

  /** Starts on the documents, each with its heading. The caller takes the pieces, and closes. */
  public OrderedExecutor<Piece> start(
      List<InputDocument> inputs, List<Heading> headings, int threads) {
    OrderedExecutor<Piece> executor =
        new OrderedExecutor<>(threads, (16 + 2 * threads) * BATCH_LENGTH);
    executor.start(
        () -> {
          for (int i = 0; i < inputs.size(); i++) {
            new Document(executor, headings.get(i)).read(inputs.get(i).source());
          }
        });
    return executor;
  }

  private Piece analyze(List<Sentence> batch, Heading heading, long firstNumber) {
    List<Sentence> analyzed =
        format.isTreebank()
            ? batch.stream().map(madi::complete).toList()
            : madi.analyzeSegmented(batch);
    if (writer instanceof SentenceWriter streaming) {
      OutputBuffer out = new OutputBuffer();
      for (int i = 0; i < analyzed.size(); i++) {
        streaming.append(out, analyzed.get(i), heading, firstNumber + i);
      }
      return new Rendered(out.finish());
    }
    return new Analyzed(analyzed);
  }

  /** The reading of one document. */
  private final class Document {
    private final OrderedExecutor<Piece> executor;
    private final Heading heading;
    private List<Sentence> batch = new ArrayList<>();
    private int batchLength;
    private long nextNumber = 1;

    Document(OrderedExecutor<Piece> executor, Heading heading) {
      this.executor = executor;
      this.heading = heading;
    }

    void read(Source file) {
      End end = tryToRead(new Source(file.name(), () -> watch(file.open())));
      send();
      executor.add(END_WEIGHT + end.text().length(), () -> end);
    }

    private End tryToRead(Source source) {
      try {
        if (writer instanceof SentenceWriter) {
          format.read(source, encoding, madi.segmenter(), warnings, this::add);
          return new End("", null);
        }
        return new End(format.isTreebank() ? readWholeTreebank(source) : readWhole(source), null);
      } catch (BadInputException e) {
        return new End("", e);
      }
    }

    private String readWhole(Source source) {
      String text = TextReader.readAll(source, encoding);
      // The mark keeps one that the text itself starts with from being dropped.
      Source decoded = Source.ofText(source.name(), "\uFEFF" + text);
      format.read(decoded, StandardCharsets.UTF_8, madi.segmenter(), warnings, this::add);
      return text;
    }

    /** The text of a treebank is its sentences, a line each. */
    private String readWholeTreebank(Source source) {
      StringBuilder text = new StringBuilder();
      Consumer<Sentence> gather =
          sentence -> {
            TextReader.requireHoldable(source, sentence.end());
            text.append("\n".repeat(sentence.begin() - text.length())).append(sentence.text());
            add(sentence);
          };
      format.read(source, encoding, madi.segmenter(), warnings, gather);
      return text.toString();
    }

    private void add(Sentence sentence) {
      batch.add(sentence);
      batchLength += sentence.text().length();
      if (batchLength >= BATCH_LENGTH) {
        send();
      }
    }

    private void send() {
      if (!batch.isEmpty()) {
        List<Sentence> full = batch;
        long firstNumber = nextNumber;
        executor.add(batchLength, () -> analyze(full, heading, firstNumber));
        nextNumber += full.size();
        batch = new ArrayList<>();
        batchLength = 0;
      }
    }

    /** A read may wait for a person or a slow pipe, so the sentences so far go ahead of it. */
    private InputStream watch(InputStream raw) {
      return new FilterInputStream(raw) {
        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
          send();
          int count = super.read(bytes, offset, length);
          progress.advance(Math.max(count, 0));
          return count;
        }
      };
    }
  }
}
