package org.madinlp.cli.train;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi.Stage;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.PipelineFlags;
import org.madinlp.cli.common.TableFlags;
import org.madinlp.cli.common.UsageException;
import org.madinlp.format.batch.CorpusMiner;
import org.madinlp.format.batch.InputDocument;
import org.madinlp.format.batch.InputFormat;
import org.madinlp.format.batch.InputOptions;
import org.madinlp.models.PipelineOption;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of a trainer that learns from analysed raw text, and the reading of that text. */
final class TextMining {
  private static final int MAX_THREADS = 1024;

  private final Console console;

  @Parameters(
      paramLabel = "FILE|DIR",
      description = "Files, perhaps gzip or xz, or folders of them; - is standard input.")
  private List<Path> arguments = new ArrayList<>();

  @Option(
      names = "--input-format",
      paramLabel = "NAME",
      description =
          "text; lines, where each line end closes a sentence; csv, tsv, jsonl or html; or klue or"
              + " conllu, whose morphemes and trees are kept. Default: by each file's name and start.")
  private @Nullable InputFormat format;

  @Mixin private TableFlags table = new TableFlags();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads that analyse; the model is the same. Default: one for each core.")
  private int threads = Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);

  @Mixin final PipelineFlags pipeline;

  TextMining(Console console) {
    this.console = console;
    this.pipeline = new PipelineFlags(PipelineOption.Scope.SYNTAX, console::report);
  }

  boolean namesText() {
    return !arguments.isEmpty();
  }

  /** A wrong name is refused now, and not after the files before it have been mined. */
  List<InputDocument> inputs() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new UsageException("--threads takes 1 to " + MAX_THREADS + ", not " + threads);
    }
    for (Path argument : arguments) {
      if (!argument.equals(InputDocument.STANDARD) && !Files.exists(argument)) {
        throw new BadInputException(argument.toString(), "no such file");
      }
    }
    List<InputDocument> inputs =
        InputDocument.list(arguments.stream().distinct().toList(), console.in(), null);
    if (inputs.isEmpty() && !arguments.isEmpty()) {
      throw new BadInputException(arguments.get(0).toString(), "the folder holds no file");
    }
    return inputs;
  }

  /** The files that mining reads, which no output may overwrite. */
  List<Path> files(List<InputDocument> inputs) {
    List<Path> read = new ArrayList<>(pipeline.files());
    inputs.forEach(input -> read.add(Objects.requireNonNullElse(input.file(), Console.IN_FILE)));
    return read;
  }

  /**
   * Extracts something from each sentence on any thread, and hands it over on the caller's.
   *
   * @param parseEvery one sentence in so many is parsed; with null, none is
   */
  <T> void mine(
      List<InputDocument> inputs,
      @Nullable Integer parseEvery,
      TrainingOptions options,
      Function<Sentence, T> extractor,
      Consumer<T> results) {
    InputOptions reading = table.inputOptions(format, options.encoding());
    CorpusMiner.Parsing parsing =
        parseEvery == null
            ? null
            : new CorpusMiner.Parsing(pipeline.build(Stage.PARSE, options.encoding()), parseEvery);
    long sentences =
        new CorpusMiner(
                pipeline.build(Stage.MORPH, options.encoding()),
                parsing,
                reading,
                console::report,
                console.progress())
            .mine(
                inputs,
                threads,
                extractor,
                results,
                fault -> {
                  throw fault;
                });
    console.progress().report(String.format(Locale.ROOT, "read %,d sentences", sentences));
  }
}
