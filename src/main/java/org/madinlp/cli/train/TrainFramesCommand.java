package org.madinlp.cli.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.UsageException;
import org.madinlp.eval.CaseScores;
import org.madinlp.format.batch.InputDocument;
import org.madinlp.frames.CaseFrameTrainer;
import org.madinlp.frames.CaseFrames;
import org.madinlp.frames.ExtractedStructures;
import org.madinlp.frames.FrameMerger;
import org.madinlp.frames.MinedText;
import org.madinlp.frames.MinedText.Method;
import org.madinlp.frames.NounHierarchy;
import org.madinlp.roles.CaseResolver;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.ProtectedFiles;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code madi train frames}. */
@Command(
    name = "frames",
    description = "Mines case frames and N1 의 N2 pairs from raw text.",
    footerHeading = "%nExample:%n",
    footer = "  madi train frames letters/ --add --output letters.madi")
final class TrainFramesCommand implements Runnable {
  private static final int MAX_LEAST_COUNT = 1_000_000;

  private final Console console;

  @Mixin private final TextMining text;
  @Mixin private TrainingOptions options = new TrainingOptions();

  @Option(
      names = "--add",
      description =
          "Write the shipped frames, or those of --frames-model, with the new ones added.")
  private boolean adds;

  @Option(
      names = "--from",
      paramLabel = "METHOD",
      description =
          "Where the frames come from: patterns of tags, or parses. Default: parses with --add, and else patterns.")
  private @Nullable Method method;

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

  TrainFramesCommand(Console console) {
    this.console = console;
    this.text = new TextMining(console);
  }

  @Override
  public void run() {
    checkOptions();
    List<InputDocument> inputs = text.inputs();
    Path output = output(inputs);
    List<NounHierarchy> hierarchies =
        hierarchyFiles.stream().map(file -> NounHierarchy.load(Source.of(file))).toList();
    List<List<Sentence>> devSets =
        options.dev().stream()
            .map(file -> Treebanks.read(Source.of(file), options.encoding(), console::report))
            .toList();

    CaseFrames base = adds ? text.pipeline.frames() : null;
    MinedText mined = new MinedText();
    structures.forEach(file -> mined.addAll(MinedText.load(Source.of(file))));
    if (!inputs.isEmpty()) {
      Integer every =
          parseEvery == null && method() == Method.PARSES ? Integer.valueOf(1) : parseEvery;
      text.mine(inputs, every, options, ExtractedStructures::in, mined::add);
    }
    console.progress().report(mined.summary());
    if (savedStructures != null) {
      mined.save(savedStructures);
    }
    CaseFrames own =
        CaseFrameTrainer.train(mined, method(), hierarchies, leastCount, console.progress());
    CaseFrames frames = base == null ? own : FrameMerger.merge(base, own);
    frames.save(output);
    console.progress().report(frames.summary());
    devSets.forEach(
        dev ->
            console
                .progress()
                .report(
                    "cases: "
                        + CaseScores.of(new CaseResolver(frames, text.pipeline.caseModel()), dev)));
  }

  private void checkOptions() {
    if (!text.namesText() && structures.isEmpty()) {
      throw new UsageException("name the text to mine, or give --structures");
    } else if (leastCount < 1 || leastCount > MAX_LEAST_COUNT) {
      throw new UsageException("--min-count takes 1 to " + MAX_LEAST_COUNT + ", not " + leastCount);
    } else if (parseEvery != null && parseEvery < 1) {
      throw new UsageException("--parse-every must be at least 1");
    }
  }

  /** The shipped frames are from parses, so those that join them are too. */
  private Method method() {
    return Objects.requireNonNullElse(method, adds ? Method.PARSES : Method.PATTERNS);
  }

  private Path output(List<InputDocument> inputs) {
    List<Path> read = text.files(inputs);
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
}
