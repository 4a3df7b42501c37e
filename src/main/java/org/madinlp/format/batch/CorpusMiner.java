package org.madinlp.format.batch;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.learn.Progress;
import org.madinlp.segment.Segmenter;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.text.TextReader;
import org.madinlp.text.table.TableFormat;
import org.madinlp.text.table.TableReader;
import org.madinlp.text.table.TableRow;

/** Streams documents through the analyser, on several threads, and gathers what they teach. */
public final class CorpusMiner {
  /** In characters, as in {@link BatchAnalyzer}. */
  private static final int BATCH_LENGTH = 1 << 14;

  /** The parser, and which sentences it gets: one in so many. */
  public record Parsing(Madi parser, int every) {}

  private final Madi analyzer;
  private final @Nullable Parsing parsing;
  private final InputOptions options;
  private final Consumer<String> warnings;
  private final Progress progress;

  public CorpusMiner(
      Madi analyzer,
      @Nullable Parsing parsing,
      InputOptions options,
      Consumer<String> warnings,
      Progress progress) {
    this.analyzer = analyzer;
    this.parsing = parsing;
    this.options = options;
    this.warnings = warnings;
    this.progress = progress;
  }

  /**
   * Extracts something from each analysed sentence on any thread, and hands the results over on the
   * caller's, in the order of the text. Returns the number of sentences.
   *
   * @param faults gets why a document or a row cannot be read; unless it throws, the next one is
   *     read
   */
  public <T> long mine(
      List<InputDocument> inputs,
      int threads,
      Function<Sentence, T> extractor,
      Consumer<T> results,
      Consumer<BadInputException> faults) {
    progress.begin("mining", inputs.stream().mapToLong(i -> Math.max(i.size(), 0)).sum());
    long sentences = 0;
    try (OrderedExecutor<Optional<List<T>>> executor =
        new OrderedExecutor<>(threads, (16 + 2 * threads) * BATCH_LENGTH)) {
      executor.start(() -> new Batches<>(executor, extractor).read(inputs, faults));
      for (var batch = executor.take(); batch.isPresent(); batch = executor.take()) {
        batch.get().forEach(results);
        sentences += batch.get().size();
      }
    }
    return sentences;
  }

  private <T> List<T> extract(
      List<Sentence> batch, long firstNumber, Function<Sentence, T> extractor) {
    List<T> results = new ArrayList<>(batch.size());
    for (Sentence given : batch) {
      Sentence sentence =
          options.isTreebank() ? analyzer.complete(given) : analyzer.analyzeSegmented(given);
      if (parsing != null
          && sentence.dependencies().isEmpty()
          && (firstNumber + results.size()) % parsing.every() == 0) {
        sentence = parsing.parser().complete(sentence);
      }
      results.add(extractor.apply(sentence));
    }
    return results;
  }

  /** The reading of all documents. An empty result tells their end. */
  private final class Batches<T> {
    private final OrderedExecutor<Optional<List<T>>> executor;
    private final Function<Sentence, T> extractor;
    private List<Sentence> batch = new ArrayList<>();
    private int batchLength;
    private long nextNumber;

    Batches(OrderedExecutor<Optional<List<T>>> executor, Function<Sentence, T> extractor) {
      this.executor = executor;
      this.extractor = extractor;
    }

    void read(List<InputDocument> inputs, Consumer<BadInputException> faults) {
      for (InputDocument input : inputs) {
        try {
          read(new Source(input.name(), () -> watch(input.source().open())), faults);
        } catch (BadInputException e) {
          faults.accept(e);
        }
      }
      send();
      executor.add(0, Optional::empty);
    }

    private void read(Source source, Consumer<BadInputException> faults) {
      Segmenter segmenter = analyzer.segmenter();
      if (options.isTreebank()) {
        options.readTreebank(source, warnings, this::add);
        return;
      }
      try (TextReader text = TextReader.open(source, options.encoding())) {
        text.skipFaults(fault -> warnings.accept(fault.getMessage() + " (skipping such bytes)"));
        InputFormat format = options.formatOf(text, warnings);
        TableFormat table = format.table();
        if (table != null) {
          readTable(TableReader.open(text, table, options.table(), warnings), faults);
        } else if (format == InputFormat.LINES) {
          readLines(text, segmenter);
        } else {
          Reader prose =
              format == InputFormat.HTML ? new StringReader(InputOptions.readPage(text)) : text;
          segmenter.segment(prose, source.name()).forEachRemaining(this::add);
        }
      }
    }

    private void readTable(TableReader table, Consumer<BadInputException> faults) {
      for (TableRow row; (row = table.next()) != null; ) {
        if (row.fault() != null) {
          faults.accept(row.fault());
        }
        analyzer.segmenter().segment(row.text(), 0).forEach(this::add);
      }
    }

    /** Unlike in {@code madi analyze}, a line may have any length and several sentences. */
    private void readLines(TextReader text, Segmenter segmenter) {
      StringBuilder line = new StringBuilder();
      char[] chars = new char[BATCH_LENGTH];
      for (int count = text.read(chars); count >= 0; count = text.read(chars)) {
        for (int i = 0; i < count; i++) {
          line.append(chars[i]);
          if (chars[i] == '\n'
              || chars[i] == '\r'
              || line.length() == Segmenter.MAX_SENTENCE_LENGTH) {
            segmenter.segment(line.toString(), 0).forEach(this::add);
            line.setLength(0);
          }
        }
      }
      segmenter.segment(line.toString(), 0).forEach(this::add);
    }

    private void add(Sentence sentence) {
      batch.add(sentence);
      batchLength += sentence.text().length();
      if (batchLength >= BATCH_LENGTH) {
        send();
      }
    }

    private void send() {
      List<Sentence> full = batch;
      long firstNumber = nextNumber;
      executor.add(batchLength, () -> Optional.of(extract(full, firstNumber, extractor)));
      nextNumber += full.size();
      batch = new ArrayList<>();
      batchLength = 0;
    }

    private InputStream watch(InputStream raw) {
      return new FilterInputStream(raw) {
        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
          int count = super.read(bytes, offset, length);
          progress.advance(Math.max(count, 0));
          return count;
        }
      };
    }
  }
}
