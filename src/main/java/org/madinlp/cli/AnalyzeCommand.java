package org.madinlp.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.Madi.Stage;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.InputFlags;
import org.madinlp.cli.common.PipelineFlags;
import org.madinlp.cli.common.UsageException;
import org.madinlp.format.batch.BatchAnalyzer;
import org.madinlp.format.batch.BatchWriter;
import org.madinlp.format.batch.InputDocument;
import org.madinlp.format.batch.InputOptions;
import org.madinlp.format.batch.OrderedExecutor;
import org.madinlp.format.writer.DocumentWriter;
import org.madinlp.format.writer.EventsWriter;
import org.madinlp.format.writer.OutputWriter;
import org.madinlp.format.writer.PennWriter;
import org.madinlp.format.writer.SentenceWriter.Heading;
import org.madinlp.learn.Progress;
import org.madinlp.models.PipelineOption;
import org.madinlp.models.PipelineOptions;
import org.madinlp.text.ProtectedFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code madi analyze}. */
@Command(
    name = "analyze",
    description = "Finds the sentences, morphemes and dependency trees of Korean text.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  echo '동생이 책을 읽었다.' | madi analyze --format tree",
      "  madi analyze --format html news.txt > news.html",
      "  madi analyze --format json --user-dictionary products.dic --output analysed/ letters/",
      "  madi analyze --format csv --column review export.csv > analysed.csv",
      "  madi analyze --format events contracts/ > events.csv",
      "  madi analyze --until morph --input-format lines corpus.txt.xz",
      "",
      "Exit status: 0 if all went well, 1 for bad input, 2 for bad usage."
    })
final class AnalyzeCommand implements Callable<Integer> {
  private static final List<String> WITH_PREDICATES =
      List.of("json", "html", EventsWriter.NAME, "xmi", "cas-json");
  private static final List<String> WITH_PHRASES =
      List.of(PennWriter.NAME, "conllu", "json", "html", "xmi", "cas-json");
  private static final List<String> WITH_SPANS = List.of("json", "csv", "html", "xmi", "cas-json");
  private static final int MAX_THREADS = 1024;
  private static final long HEAP_PER_DEFAULT_THREAD = 32 << 20;

  @Parameters(
      paramLabel = "FILE|DIR",
      description = "Files, perhaps gzip or xz, or folders of them. Default, or -: standard input.")
  private List<Path> arguments = new ArrayList<>();

  @Option(
      names = {"-f", "--format"},
      paramLabel = "NAME",
      completionCandidates = Formats.class,
      description = "What to write: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  private String formatName = "conllu";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Write a file for each input into this folder, not to standard output.")
  private @Nullable Path output;

  @Option(
      names = "--portable",
      description = "In xmi or cas-json, write only DKPro's types, as INCEpTION needs.")
  private boolean portable;

  @Mixin private InputFlags reading = new InputFlags();

  @Option(
      names = "--until",
      paramLabel = "STAGE",
      description = "The last stage to run: segment, morph or parse (default).")
  private Stage until = Stage.PARSE;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads that analyse; the output is the same. Default: one for each core.")
  private int threads = defaultThreads();

  @Mixin private final PipelineFlags pipeline;

  private final Console console;

  AnalyzeCommand(Console console) {
    this.console = console;
    this.pipeline = new PipelineFlags(PipelineOption.Scope.OUTPUT, console::report);
  }

  /**
   * Loads what nearly every run needs while picocli reads the options, which takes as long. A fault
   * is left for the run to meet and report, if it needs the same model.
   */
  @SuppressWarnings("FutureReturnValueIgnored")
  static void warmUp() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      CompletableFuture.runAsync(() -> Madi.builder().until(Stage.MORPH).build().analyze("마디"));
    }
  }

  @Override
  public Integer call() {
    OutputFormat format = OutputFormat.named(formatName);
    OutputWriter writer =
        portable
            ? format.portableWriter(pipeline.options())
            : format.writer().apply(pipeline.options());
    requireShown(format);
    if (threads < 1 || threads > MAX_THREADS) {
      throw new UsageException("--threads takes 1 to " + MAX_THREADS + ", not " + threads);
    }
    if (output != null && Files.exists(output) && !Files.isDirectory(output)) {
      throw new UsageException("--output takes a folder, and " + output + " is a file");
    }
    InputOptions options = reading.options();
    List<InputDocument> inputs = console.documents(arguments, output);
    if (output == null && inputs.size() > 1 && writer instanceof DocumentWriter) {
      throw new UsageException(format.name() + " holds one document a file; give --output DIR");
    }
    Stage needed = choosePhrases(format);
    Stage last = until.compareTo(needed) < 0 ? until : needed;
    Madi madi = pipeline.build(last, reading.charset(), wantsPredicates(format));
    BatchAnalyzer analysis =
        new BatchAnalyzer(madi, last, options, writer, console::report, progress(inputs));
    List<Heading> headings = headings(inputs);
    try (OrderedExecutor<BatchAnalyzer.Piece> pieces = analysis.start(inputs, headings, threads)) {
      BatchWriter batches =
          new BatchWriter(pieces, writer, console.printer()::flush, console::report);
      boolean isAllWell =
          output == null
              ? batches.toStream(console.out(), headings)
              : batches.toFolder(inputs, output, format.extension(), filesRead(inputs));
      return isAllWell ? Main.OK : Main.BAD_INPUT;
    }
  }

  private void requireShown(OutputFormat format) {
    PipelineOptions options = pipeline.options();
    if ((options.wantsEntities() || options.wantsNounPhrases())
        && !WITH_SPANS.contains(format.name())) {
      throw new UsageException("entities and noun phrases need a format of " + WITH_SPANS);
    }
    if (format.lastStage() == Stage.MORPH && until == Stage.SEGMENT) {
      throw new UsageException(format.name() + " needs the stage morph");
    }
  }

  private boolean wantsPredicates(OutputFormat format) {
    PipelineOptions options = pipeline.options();
    if (options.isOn(PipelineOption.PREDICATIONS, false)
        && !(WITH_PREDICATES.contains(format.name()) && until == Stage.PARSE)) {
      throw new UsageException("--predicates needs a parse and a format of " + WITH_PREDICATES);
    }
    boolean isCas = format.name().equals("xmi") || format.name().equals("cas-json");
    boolean wanted =
        options.isOn(
            PipelineOption.PREDICATIONS, WITH_PREDICATES.contains(format.name()) && !isCas);
    if (format.name().equals(EventsWriter.NAME) && !(wanted && until == Stage.PARSE)) {
      throw new UsageException("events need the stage parse, with predicates");
    }
    return wanted;
  }

  /**
   * Settles whether there is phrase structure, and returns the last stage that the format shows.
   */
  private Stage choosePhrases(OutputFormat format) {
    if (format.name().equals(PennWriter.NAME)) {
      pipeline.requirePhrases();
      return pipeline.stageOfPhrases();
    } else if (pipeline.wantsPhrases() && !WITH_PHRASES.contains(format.name())) {
      throw new UsageException("phrase structure needs a format of " + WITH_PHRASES);
    }
    return format.lastStage();
  }

  private List<Heading> headings(List<InputDocument> inputs) {
    // A folder's output has the same shape however few files it holds.
    boolean shareOutput =
        output == null && (inputs.size() > 1 || arguments.stream().anyMatch(Files::isDirectory));
    return IntStream.range(0, inputs.size())
        .mapToObj(i -> new Heading(inputs.get(i).name(), shareOutput ? i + 1 : 0))
        .toList();
  }

  private ProtectedFiles filesRead(List<InputDocument> inputs) {
    List<Path> files = new ArrayList<>(pipeline.files());
    inputs.forEach(input -> files.add(Objects.requireNonNullElse(input.file(), Console.IN_FILE)));
    return new ProtectedFiles(files);
  }

  /** A bar would garble results that go to the same terminal. */
  private Progress progress(List<InputDocument> inputs) {
    if (output == null && console.isOutTerminal()) {
      return Progress.SILENT;
    }
    if (inputs.stream().anyMatch(input -> input.size() < 0)) {
      console.progress().begin("bytes read:", -1);
    } else {
      console.progress().begin("analysing", inputs.stream().mapToLong(InputDocument::size).sum());
    }
    return console.progress();
  }

  private static int defaultThreads() {
    Runtime runtime = Runtime.getRuntime();
    long affordable = Math.max(runtime.maxMemory() / HEAP_PER_DEFAULT_THREAD, 1);
    return (int) Math.min(Math.min(runtime.availableProcessors(), MAX_THREADS), affordable);
  }

  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return OutputFormat.names().iterator();
    }
  }
}
