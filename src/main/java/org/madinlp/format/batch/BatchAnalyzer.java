package org.madinlp.format.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.format.writer.DocumentWriter;
import org.madinlp.format.writer.OutputBuffer;
import org.madinlp.format.writer.OutputWriter;
import org.madinlp.format.writer.SentenceWriter;
import org.madinlp.format.writer.SentenceWriter.Heading;
import org.madinlp.learn.Progress;
import org.madinlp.segment.Segmenter;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.LineReader;
import org.madinlp.text.Source;
import org.madinlp.text.TextReader;
import org.madinlp.text.table.TableFormat;
import org.madinlp.text.table.TableReader;
import org.madinlp.text.table.TableRow;

/**
 * Reads documents and cuts them into batches of sentences, which a {@link OrderedExecutor} analyses
 * and renders. So the threads share one large file as well as many small ones.
 */
public final class BatchAnalyzer {
  /** A part of a document's result. Every document has any number of batches, then its end. */
  public sealed interface Piece {}

  /** What a table starts with. All its other pieces are whole rows. */
  record Columns(List<String> names) implements Piece {}

  /** Rows in a format that streams, and the faults of those that were bad. */
  record RenderedRows(List<byte[]> chunks, List<BadInputException> faults) implements Piece {}

  /** Rows for a format that needs its document whole. */
  record AnalyzedRows(List<AnalyzedRow> rows) implements Piece {}

  record AnalyzedRow(TableRow row, List<Sentence> sentences) {}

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

  /** What a row counts for besides its cells. */
  private static final int ROW_WEIGHT = 1 << 3;

  private final Madi madi;
  private final InputOptions options;
  private final HeapLimit heap;
  private final OutputWriter writer;
  private final Consumer<String> warnings;
  private final Progress progress;

  public BatchAnalyzer(
      Madi madi,
      Madi.Stage lastStage,
      InputOptions options,
      OutputWriter writer,
      Consumer<String> warnings,
      Progress progress) {
    this.madi = madi;
    this.options = options;
    this.heap =
        new HeapLimit(bytesPerCharacter(lastStage), "split it, or choose a format that streams");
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
        options.isTreebank()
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

  /** The rows go through the pipeline together, as one alone would be too small a batch. */
  private Piece analyzeRows(List<TableRow> rows, Heading table) {
    List<List<Sentence>> segmented =
        rows.stream().map(row -> madi.segmenter().segment(row.text(), 0)).toList();
    List<Sentence> all = madi.analyzeSegmented(segmented.stream().flatMap(List::stream).toList());
    List<AnalyzedRow> analyzed = new ArrayList<>();
    for (int i = 0, from = 0; i < rows.size(); from += segmented.get(i++).size()) {
      analyzed.add(new AnalyzedRow(rows.get(i), all.subList(from, from + segmented.get(i).size())));
    }
    if (writer instanceof SentenceWriter streaming) {
      OutputBuffer out = new OutputBuffer();
      analyzed.forEach(row -> streaming.appendRow(out, row.sentences(), table.of(row.row())));
      return new RenderedRows(
          out.finish(), rows.stream().map(TableRow::fault).filter(Objects::nonNull).toList());
    }
    return new AnalyzedRows(analyzed);
  }

  /** What a character of prose takes at the peak: in sentences, in a CAS and in its serialiser. */
  private static int bytesPerCharacter(Madi.Stage lastStage) {
    return switch (lastStage) {
      case SEGMENT -> 100;
      case MORPH -> 420;
      case PARSE -> 480;
    };
  }

  /** The reading of one file. */
  private final class Document {
    private final OrderedExecutor<Piece> executor;
    private final Heading heading;
    private List<Sentence> batch = new ArrayList<>();
    private List<TableRow> rows = new ArrayList<>();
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
        return new End(options.isTreebank() ? readTreebank(source) : readText(source), null);
      } catch (BadInputException e) {
        return new End("", e);
      }
    }

    /** Returns the text that the offsets refer to, if the output format needs it. */
    private String readText(Source source) {
      try (TextReader text = TextReader.open(source, options.encoding())) {
        InputFormat format = options.formatOf(text, warnings);
        TableFormat table = format.table();
        if (table != null) {
          readTable(TableReader.open(text, table, options.table(), warnings));
          return "";
        } else if (format != InputFormat.HTML && writer instanceof SentenceWriter) {
          segment(text, format);
          return "";
        }
        String whole = format == InputFormat.HTML ? InputOptions.readPage(text) : heap.read(text);
        if (writer instanceof DocumentWriter) {
          heap.require(source.name(), whole.length());
        }
        // The mark keeps one that the text itself starts with from being dropped.
        try (TextReader again =
            TextReader.open(Source.ofText(source.name(), "\uFEFF" + whole), UTF_8)) {
          segment(again, format);
        }
        return whole;
      }
    }

    private void segment(TextReader text, InputFormat format) {
      if (format == InputFormat.LINES) {
        readLines(new LineReader(text));
      } else {
        madi.segmenter().segment(text, text.name()).forEachRemaining(this::add);
      }
    }

    private void readLines(LineReader lines) {
      for (String line; (line = lines.readLine()) != null; ) {
        if (line.length() > Segmenter.MAX_SENTENCE_LENGTH) {
          throw lines.error(
              "a sentence may have "
                  + Segmenter.MAX_SENTENCE_LENGTH
                  + " characters; use --input-format text");
        }
        if (lines.lineOffset() + line.length() > Integer.MAX_VALUE) {
          throw lines.error("a document may have " + Integer.MAX_VALUE + " characters; split it");
        }
        if (!Segmenter.isBlank(line)) {
          add(madi.segmenter().tokenize(line, (int) lines.lineOffset()));
        }
      }
    }

    private void readTable(TableReader table) {
      Columns columns = new Columns(table.columns());
      executor.add(END_WEIGHT, () -> columns);
      for (TableRow row; (row = table.next()) != null; ) {
        rows.add(writer instanceof DocumentWriter ? holdable(row) : row);
        batchLength += ROW_WEIGHT + row.cells().stream().mapToInt(String::length).sum();
        if (batchLength >= BATCH_LENGTH) {
          send();
        }
      }
    }

    private TableRow holdable(TableRow row) {
      try {
        heap.require(heading.of(row).name(), row.text().length());
        return row;
      } catch (BadInputException e) {
        return new TableRow(row.number(), List.of(), "", e);
      }
    }

    /** The text of a treebank is its sentences, a line each. */
    private String readTreebank(Source source) {
      StringBuilder text = new StringBuilder();
      options.readTreebank(
          source,
          warnings,
          sentence -> {
            if (writer instanceof DocumentWriter) {
              heap.require(source.name(), sentence.end());
              text.append("\n".repeat(sentence.begin() - text.length())).append(sentence.text());
            }
            add(sentence);
          });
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
      if (!rows.isEmpty()) {
        List<TableRow> full = rows;
        executor.add(batchLength, () -> analyzeRows(full, heading));
        rows = new ArrayList<>();
        batchLength = 0;
      }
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
