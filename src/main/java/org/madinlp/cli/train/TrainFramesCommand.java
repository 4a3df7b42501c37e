package org.madinlp.cli.train;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi.Stage;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.PipelineFlags;
import org.madinlp.cli.common.UsageException;
import org.madinlp.eval.CaseScores;
import org.madinlp.format.batch.CorpusMiner;
import org.madinlp.format.batch.InputDocument;
import org.madinlp.format.batch.InputFormat;
import org.madinlp.frames.CaseFrameTrainer;
import org.madinlp.frames.CaseFrames;
import org.madinlp.frames.ExtractedStructures;
import org.madinlp.frames.MinedText;
import org.madinlp.frames.MinedText.Method;
import org.madinlp.frames.NounHierarchy;
import org.madinlp.models.PipelineOption;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.ProtectedFiles;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code madi train frames}. */
@Command(
    name = "frames",
    description = "Mines case frames and N1 의 N2 pairs from raw text.",
    footerHeading = "%nExample:%n",
    footer = "  madi train frames letters/ --output letters.madi")
final class TrainFramesCommand implements Runnable {
  private static final int MAX_THREADS = 1024;
  private static final int MAX_LEAST_COUNT = 1_000_000;

  private final Console console;

  @Parameters(
      paramLabel = "FILE|DIR",
      description = "Files, perhaps gzip or xz, or folders of them; - is standard input.")
  private List<Path> arguments = new ArrayList<>();

  @Mixin private TrainingOptions options = new TrainingOptions();

  @Option(
      names = "--input-format",
      paramLabel = "NAME",
      description =
          "text (default); lines, where each line end closes a sentence; or klue or conllu, whose"
              + " morphemes and trees are kept.")
  private InputFormat format = InputFormat.TEXT;

  @Option(
      names = "--from",
      paramLabel = "METHOD",
      description = "Where the frames come from: patterns of tags (default), or parses.")
  private Method method = Method.PATTERNS;

  @Option(
      names = "--parse-every",
      paramLabel = "N",
      description = "Parse one sentence in N. Default: all with --from parses, and else none.")
  private @Nullable Integer parseEvery;

  @Option(
      names = "--hierarchy",
      paramLabel = "FILE",
      description = "Nouns and their paths, as in 커피, a tab, 음식 > 음료. May be repeated.")
  private List<Path> hierarchyFiles = new ArrayList<>();

  @Option(
      names = "--min-count",
      paramLabel = "N",
      description = "Prune nouns that fill a slot less often. Default: ${DEFAULT-VALUE}.")
  private int leastCount = 1;

  @Option(
      names = "--save-structures",
      paramLabel = "FILE",
      description = "Also write what was mined, before clustering, for a later --structures.")
  private @Nullable Path savedStructures;

  @Option(
      names = "--structures",
      paramLabel = "FILE",
      description = "Start from what an earlier run mined. May be repeated.")
  private List<Path> structures = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads that analyse; the model is the same. Default: one for each core.")
  private int threads = Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);

  @Mixin private final PipelineFlags pipeline;

  TrainFramesCommand(Console console) {
    this.console = console;
    this.pipeline = new PipelineFlags(PipelineOption.Scope.SYNTAX, console::report);
  }

  @Override
  public void run() {
    checkOptions();
    List<InputDocument> inputs = inputs();
    Path output = output(inputs);
    List<NounHierarchy> hierarchies =
        hierarchyFiles.stream().map(file -> NounHierarchy.load(Source.of(file))).toList();
    List<List<Sentence>> devSets =
        options.dev().stream()
            .map(file -> Treebanks.read(Source.of(file), options.encoding(), console::report))
            .toList();

    MinedText mined = new MinedText();
    structures.forEach(file -> mined.addAll(MinedText.load(Source.of(file))));
    if (!inputs.isEmpty()) {
      long sentences =
          mining()
              .mine(
                  inputs,
                  threads,
                  ExtractedStructures::in,
                  mined::add,
                  fault -> {
                    throw fault;
                  });
      console.progress().report(String.format(Locale.ROOT, "read %,d sentences", sentences));
    }
    console.progress().report(mined.summary());
    if (savedStructures != null) {
      mined.save(savedStructures);
    }
    CaseFrames frames =
        CaseFrameTrainer.train(mined, method, hierarchies, leastCount, console.progress());
    frames.save(output);
    console.progress().report(frames.summary());
    devSets.forEach(dev -> console.progress().report("cases: " + CaseScores.of(frames, dev)));
  }

  private void checkOptions() {
    if (arguments.isEmpty() && structures.isEmpty()) {
      throw new UsageException("name the text to mine, or give --structures");
    } else if (threads < 1 || threads > MAX_THREADS) {
      throw new UsageException("--threads takes 1 to " + MAX_THREADS + ", not " + threads);
    } else if (leastCount < 1 || leastCount > MAX_LEAST_COUNT) {
      throw new UsageException("--min-count takes 1 to " + MAX_LEAST_COUNT + ", not " + leastCount);
    } else if (parseEvery != null && parseEvery < 1) {
      throw new UsageException("--parse-every must be at least 1");
    }
  }

  /** A wrong name is refused now, and not after the files before it have been mined. */
  private List<InputDocument> inputs() {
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

  private Path output(List<InputDocument> inputs) {
    List<Path> read = new ArrayList<>(pipeline.files());
    inputs.forEach(input -> read.add(Objects.requireNonNullElse(input.file(), Console.IN_FILE)));
    read.addAll(hierarchyFiles);
    read.addAll(options.dev());
    read.addAll(structures);
    Path output = options.output(read);
    if (savedStructures != null) {
      if (savedStructures
          .toAbsolutePath()
          .normalize()
          .equals(output.toAbsolutePath().normalize())) {
        throw new UsageException("--save-structures and --output name the same file");
      }
      new ProtectedFiles(read).requireWritable(savedStructures);
    }
    return output;
  }

  private CorpusMiner mining() {
    CorpusMiner.Parsing parsing =
        parseEvery == null && method == Method.PATTERNS
            ? null
            : new CorpusMiner.Parsing(
                pipeline.build(Stage.PARSE, options.encoding()),
                Objects.requireNonNullElse(parseEvery, 1));
    return new CorpusMiner(
        pipeline.build(Stage.MORPH, options.encoding()),
        parsing,
        format,
        options.encoding(),
        console::report,
        console.progress());
  }
}
