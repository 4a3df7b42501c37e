package org.madinlp.bench.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.madinlp.bench.speed.Measurements.Row;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code bench/run} runs. */
@Command(
    name = "bench/run",
    sortOptions = false,
    showDefaultValues = true,
    description =
        "Measures Madi beside Nori, seunjeon, Kiwi and MaltParser, and prints a Markdown table.")
public final class SpeedBenchmark implements Callable<Integer> {
  /** Madi's launcher asks for them, so the peers get them too. */
  private static final String HUGE_PAGES =
      Files.isDirectory(Path.of("/sys/kernel/mm/transparent_hugepage"))
          ? " -XX:+UseTransparentHugePages"
          : "";

  @Parameters(
      index = "0",
      paramLabel = "TEXT",
      description = "Korean text, a sentence a line; perhaps gzip or xz.")
  private Path text = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "KLUE_TRAIN",
      description = "A KLUE-DP file to train MaltParser on.")
  private Path klue = Path.of("");

  @Option(names = "--rows", split = ",", paramLabel = "ROW", description = "What to measure.")
  private List<Row> rows = List.of(Row.values());

  @Option(
      names = "--mix",
      arity = "1..*",
      paramLabel = "FILE",
      showDefaultValue = CommandLine.Help.Visibility.NEVER,
      description = "Texts of several kinds, whose even mix gets a second table.")
  private List<Path> mix = List.of();

  @Option(
      names = "--mix-rows",
      split = ",",
      paramLabel = "ROW",
      description = "What to measure on the mix.")
  private List<Row> mixRows = List.of(Row.MORPH, Row.TREES);

  @Option(names = "--sentences", paramLabel = "N", description = "Distinct sentences to time.")
  private int sentences = 150_000;

  @Option(names = "--warm-up", paramLabel = "N", description = "Other sentences to warm up on.")
  private int warmUp = 10_000;

  @Option(names = "--rounds", paramLabel = "N", description = "Timings of each; the median counts.")
  private int rounds = 3;

  @Option(names = "--jvm", paramLabel = "FLAGS", description = "The flags of every JVM.")
  private String flags = "-Xmx2g -XX:+UseParallelGC" + HUGE_PAGES;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private SpeedBenchmark() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new SpeedBenchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(args));
  }

  @Override
  public Integer call() throws InterruptedException {
    if (sentences < 1 || rounds < 1 || warmUp < 0) {
      System.err.println(
          "bench/run: --sentences and --rounds must be at least 1, and --warm-up at least 0");
      return CommandLine.ExitCode.USAGE;
    }
    try {
      measure();
      return 0;
    } catch (BadInputException | IOException e) {
      System.err.println("bench/run: " + e.getMessage());
      return 1;
    }
  }

  private void measure() throws IOException, InterruptedException {
    if (!Files.isReadable(klue)) {
      throw new BadInputException(klue.toString(), "no such file, or it cannot be read");
    }
    Path root = Path.of(System.getProperty("madi.root", "")).toAbsolutePath();
    Path folder = Files.createDirectories(root.resolve("bench/target/speed"));
    Jvms jvms =
        new Jvms(root, folder, flags.isBlank() ? List.of() : List.of(flags.strip().split("\\s+")));
    Sample sample = Sample.draw(List.of(Source.of(text)), sentences, warmUp, folder);
    // Drawn before anything is timed, so that a bad file is refused at once.
    Sample mixed =
        mix.isEmpty()
            ? null
            : Sample.draw(
                mix.stream().map(Source::of).toList(), sentences, warmUp, folder.resolve("mix"));
    SpeedReport.describeMachine(System.out, jvms);
    table(text.getFileName().toString(), sample, rows, jvms);
    if (mixed != null) {
      table("A mix of " + mix.size() + " texts", mixed, mixRows, jvms);
    }
    Files.deleteIfExists(jvms.output());
  }

  private void table(String title, Sample sample, List<Row> chosen, Jvms jvms)
      throws IOException, InterruptedException {
    SpeedReport report = new SpeedReport(System.out, sample);
    report.begin(title);
    Measurements measurements = new Measurements(sample, klue, jvms, report, rounds);
    for (Row row : EnumSet.copyOf(chosen)) {
      measurements.measure(row);
    }
  }
}
