package org.madinlp.format.batch;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.frames.ExtractedStructures;
import org.madinlp.frames.MinedText;
import org.madinlp.learn.Progress;
import org.madinlp.segment.Segmenter;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;
import org.madinlp.text.TextReader;

/** Streams documents through the analyser, on several threads, and gathers what they teach. */
public final class CorpusMiner {
  /** In characters, as in {@link BatchAnalyzer}. */
  private static final int BATCH_LENGTH = 1 << 14;

  /** The parser, and which sentences it gets: one in so many. */
  public record Parsing(Madi parser, int every) {}

  private final Madi analyzer;
  private final @Nullable Parsing parsing;
  private final InputFormat format;
  private final @Nullable Charset encoding;
  private final Consumer<String> warnings;
  private final Progress progress;

  public CorpusMiner(
      Madi analyzer,
      @Nullable Parsing parsing,
      InputFormat format,
      @Nullable Charset encoding,
      Consumer<String> warnings,
      Progress progress) {
    this.analyzer = analyzer;
    this.parsing = parsing;
    this.format = format;
    this.encoding = encoding;
    this.warnings = warnings;
    this.progress = progress;
  }

  /** Adds the structures in the order of the text, and returns the number of sentences. */
  public long mine(List<InputDocument> inputs, int threads, MinedText mined) {
    progress.begin("mining", inputs.stream().mapToLong(i -> Math.max(i.size(), 0)).sum());
    long sentences = 0;
    try (OrderedExecutor<Optional<List<ExtractedStructures>>> executor =
        new OrderedExecutor<>(threads, (16 + 2 * threads) * BATCH_LENGTH)) {
      executor.start(() -> new Batches(executor).read(inputs));
      for (var batch = executor.take(); batch.isPresent(); batch = executor.take()) {
        batch.get().forEach(mined::add);
        sentences += batch.get().size();
      }
    }
    return sentences;
  }

  private List<ExtractedStructures> extract(List<Sentence> batch, long firstNumber) {
    List<ExtractedStructures> structures = new ArrayList<>(batch.size());
    for (Sentence given : batch) {
      Sentence sentence =
          format.isTreebank() ? analyzer.complete(given) : analyzer.analyzeSegmented(given);
      if (parsing != null
          && sentence.dependencies().isEmpty()
          && (firstNumber + structures.size()) % parsing.every() == 0) {
        sentence = parsing.parser().complete(sentence);
      }
      structures.add(ExtractedStructures.in(sentence));
    }
    return structures;
  }

  /** The reading of all documents. An empty result tells their end. */
  private final class Batches {
    private final OrderedExecutor<Optional<List<ExtractedStructures>>> executor;
    private List<Sentence> batch = new ArrayList<>();
    private int batchLength;
    private long nextNumber;

    Batches(OrderedExecutor<Optional<List<ExtractedStructures>>> executor) {
      this.executor = executor;
    }

    void read(List<InputDocument> inputs) {
      for (InputDocument input : inputs) {
        read(new Source(input.name(), () -> watch(input.source().open())));
      }
      send();
      executor.add(0, Optional::empty);
    }

    private void read(Source source) {
      Segmenter segmenter = analyzer.segmenter();
      if (format.isTreebank()) {
        format.read(source, encoding, segmenter, warnings, this::add);
        return;
      }
      try (TextReader text = TextReader.open(source, encoding)) {
        text.skipFaults(fault -> warnings.accept(fault.getMessage() + " (skipping such bytes)"));
        if (format == InputFormat.LINES) {
          readLines(text, segmenter);
        } else {
          segmenter.segment(text, source.name()).forEachRemaining(this::add);
        }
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
      executor.add(batchLength, () -> Optional.of(extract(full, firstNumber)));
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
