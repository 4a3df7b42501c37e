package org.madinlp.bench.speed;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.madinlp.bench.speed.Workload.MADI_ALL;
import static org.madinlp.bench.speed.Workload.MADI_ENTITIES;
import static org.madinlp.bench.speed.Workload.MADI_MORPH;
import static org.madinlp.bench.speed.Workload.MADI_TREES;
import static org.madinlp.bench.speed.Workload.MADI_UD;
import static org.madinlp.bench.speed.Workload.MADI_UIMA;
import static org.madinlp.bench.speed.Workload.NORI;
import static org.madinlp.bench.speed.Workload.NORI_MALT;
import static org.madinlp.bench.speed.Workload.SEUNJEON;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.madinlp.dependency.neural.NeuralModel;
import org.madinlp.dependency.neural.NeuralParser;
import org.madinlp.morph.MorphModel;
import org.madinlp.segment.Segmenter;
import org.madinlp.text.Source;

/** The rows of the report. Those on memory and the peak reuse the runs of earlier rows. */
final class Measurements {
  /** A value of {@code --rows}. */
  enum Row {
    MORPH,
    SEUNJEON,
    KIWI,
    ENTITIES,
    TREES,
    UD,
    UIMA,
    PROCESS,
    JSON,
    THREADS,
    STARTUP,
    HEAP,
    SCALE,
    SIZE,
    PEAK
  }

  /** Something to time. */
  @FunctionalInterface
  private interface Run {
    Time once() throws IOException, InterruptedException;
  }

  private static final int STARTS = 7;

  private final Sample sample;
  private final Path klue;
  private final Jvms jvms;
  private final SpeedReport report;
  private final int rounds;
  private final Map<Workload, List<TimedRun.Result>> runs = new EnumMap<>(Workload.class);
  private @Nullable Path maltModel;
  private @Nullable Jvms noriJvms;

  Measurements(Sample sample, Path klue, Jvms jvms, SpeedReport report, int rounds) {
    this.rounds = rounds;
    this.sample = sample;
    this.klue = klue;
    this.jvms = jvms;
    this.report = report;
  }

  void measure(Row row) throws IOException, InterruptedException {
    switch (row) {
      case MORPH -> compare("Text to morphemes", MADI_MORPH, NORI);
      case SEUNJEON -> compare("Text to morphemes", MADI_MORPH, SEUNJEON);
      case KIWI ->
          compare(
              "Text to morphemes",
              () -> timedRun(MADI_MORPH).time(),
              "Kiwi",
              () -> TimedRun.kiwi(sample, jvms).time());
      case ENTITIES -> compare("Text to entities", MADI_ENTITIES, MADI_MORPH);
      case TREES -> compare("Text to labelled trees", MADI_TREES, NORI_MALT);
      case UD -> compare("Text to UD trees", MADI_UD, NORI_MALT);
      case UIMA -> compare("Through UIMA", MADI_UIMA, MADI_TREES);
      case PROCESS ->
          compare(
              "The process `madi analyze --until morph --threads 1`",
              command("--until", "morph", "--threads", "1"),
              "Nori, writing CoNLL-U",
              () -> jvms.run(noriJvms().nori(sample.timed())));
      case JSON ->
          compare(
              "The process `madi analyze --format json --threads 1`",
              command("--format", "json", "--threads", "1"),
              "`--format conllu`",
              command("--format", "conllu", "--threads", "1"));
      case THREADS -> threads();
      case STARTUP -> startUp();
      case HEAP -> heap();
      case SCALE -> scale();
      case SIZE -> size();
      case PEAK -> peak();
    }
  }

  private void compare(String measure, Workload madi, Workload other)
      throws IOException, InterruptedException {
    compare(measure, () -> timedRun(madi).time(), other.title, () -> timedRun(other).time());
  }

  /** The two take turns, since a shared machine has slow spells. */
  private void compare(String measure, Run madi, String title, Run other)
      throws IOException, InterruptedException {
    List<Time> own = new ArrayList<>();
    List<Time> its = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      own.add(madi.once());
      its.add(other.once());
    }
    report.speed(measure, own, title, its);
  }

  private Run command(String... options) {
    return () -> jvms.run(jvms.madi(sample.timed(), options));
  }

  private void threads() throws IOException, InterruptedException {
    Path expected = jvms.folder().resolve("expected");
    Run two =
        () -> {
          Time time = command("--threads", "2").once();
          Files.move(jvms.output(), expected, REPLACE_EXISTING);
          return time;
        };
    compare(
        "The process `madi analyze --threads 2`", two, "`--threads 1`", command("--threads", "1"));
    report.check("Both write the same bytes", Files.mismatch(expected, jvms.output()) < 0);
    Files.delete(expected);
  }

  private void startUp() throws IOException, InterruptedException {
    Path sentence = oneSentence();
    List<Double> madi = new ArrayList<>();
    List<Double> nori = new ArrayList<>();
    for (int i = 0; i < STARTS; i++) {
      madi.add(jvms.untilFirstByte(jvms.madi(sentence)));
      nori.add(jvms.untilFirstByte(noriJvms().nori(sentence)));
    }
    report.amount(
        "First tree of `madi analyze`, seconds",
        "%.2f",
        new Rounds(madi),
        "Nori's first tokens",
        new Rounds(nori));
  }

  private void heap() throws IOException, InterruptedException {
    compareHeld("morphemes", MADI_MORPH, NORI);
    compareHeld("trees", MADI_TREES, NORI_MALT);
    boolean fits = true;
    try {
      jvms.run(jvms.with("-Xmx128m").madi(sample.timed(), "--threads", "2"));
    } catch (Jvms.Failure e) {
      System.err.println(e.getMessage());
      fits = false;
    }
    report.check("`madi analyze --threads 2` gets through with `-Xmx128m`", fits);
  }

  private void compareHeld(String stage, Workload madi, Workload other)
      throws IOException, InterruptedException {
    report.amount(
        "Memory held, " + stage + ", MB",
        "%.1f",
        held(resultsOf(madi)),
        other.title,
        held(resultsOf(other)));
  }

  private void scale() throws IOException, InterruptedException {
    Sample tenth = sample.tenth();
    List<TimedRun.Result> whole = new ArrayList<>();
    List<TimedRun.Result> part = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      whole.add(timedRun(MADI_ALL));
      part.add(TimedRun.run(MADI_ALL, tenth, Path.of(""), jvms));
    }
    String other = "A tenth of the text";
    report.speed("Every stage", times(whole), other, times(part), tenth);
    report.amount("Memory held, every stage, MB", "%.1f", held(whole), other, held(part));
  }

  private static List<Time> times(List<TimedRun.Result> results) {
    return results.stream().map(TimedRun.Result::time).toList();
  }

  private static Rounds held(List<TimedRun.Result> results) {
    return Rounds.of(results, result -> result.bytes() / 1e6);
  }

  private void size() throws IOException, InterruptedException {
    long nori = jarSize("lucene-analysis-nori");
    long morph =
        sizeOf(Segmenter.DEFAULT_MODEL)
            + sizeOf(MorphModel.DEFAULT)
            + sizeOf(Source.shipped("models/lexicon.madi"))
            + sizeOf(Source.shipped("models/common-words.madi"))
            + sizeOf(Source.shipped("models/headwords.madi"));
    report.megabytes("Models on disk, morphemes", morph, NORI.title, nori);
    report.megabytes("Models on disk, morphemes", morph, SEUNJEON.title, jarSize("seunjeon"));
    report.megabytes(
        "Models on disk, trees",
        morph + sizeOf(NeuralParser.DEFAULT_MODEL),
        NORI_MALT.title,
        nori + Files.size(maltModel()));
  }

  private void peak() throws IOException, InterruptedException {
    int perEojeol = NeuralModel.load(NeuralParser.DEFAULT_MODEL).multiplyAdds(NeuralParser.SEJONG);
    double parsing = seconds(MADI_TREES) - seconds(MADI_MORPH);
    String source = jvms.root().resolve("bench/src/peak/Peak.java").toString();
    String peak = jvms.lastLine(jvms.with("--add-modules=jdk.incubator.vector").java(source));
    report.amount(
        "Parser, at " + perEojeol + " multiply-adds an eojeol, billions a second",
        "%.1f",
        parsing > 0 ? perEojeol * sample.eojeols() / parsing / 1e9 : Double.NaN,
        "The core's peak",
        Double.parseDouble(peak) / 1e9);
  }

  private double seconds(Workload workload) throws IOException, InterruptedException {
    return Rounds.of(times(resultsOf(workload)), Time::wall).median();
  }

  /** A result for each round. Those of earlier rows are reused. */
  private List<TimedRun.Result> resultsOf(Workload workload)
      throws IOException, InterruptedException {
    while (runs.getOrDefault(workload, List.of()).size() < rounds) {
      timedRun(workload);
    }
    return runs.getOrDefault(workload, List.of()).subList(0, rounds);
  }

  private TimedRun.Result timedRun(Workload workload) throws IOException, InterruptedException {
    TimedRun.Result result =
        TimedRun.run(workload, sample, workload == NORI_MALT ? maltModel() : Path.of(""), jvms);
    runs.computeIfAbsent(workload, w -> new ArrayList<>()).add(result);
    return result;
  }

  private Path maltModel() throws IOException, InterruptedException {
    if (maltModel == null) {
      maltModel = Malt.model(klue, jvms.folder(), jvms);
    }
    return maltModel;
  }

  /** Madi's launcher starts from an archive of loaded classes, so the Nori program gets one too. */
  private Jvms noriJvms() throws IOException, InterruptedException {
    if (noriJvms == null) {
      Path archive = jvms.folder().resolve("nori.jsa");
      // With -Xbatch, for the reason that the launcher gives.
      jvms.run(
          jvms.with("-Xbatch").with("-XX:ArchiveClassesAtExit=" + archive).nori(oneSentence()));
      noriJvms = jvms.with("-XX:SharedArchiveFile=" + archive);
    }
    return noriJvms;
  }

  private Path oneSentence() throws IOException {
    return Files.writeString(jvms.folder().resolve("sentence.txt"), "동생이 책을 읽었다.\n");
  }

  private static long jarSize(String name) throws IOException {
    return Files.size(
        Jvms.jars()
            .filter(jar -> jar.getFileName().toString().startsWith(name))
            .findFirst()
            .orElseThrow());
  }

  private static long sizeOf(Source model) throws IOException {
    try (InputStream in = model.open()) {
      return in.transferTo(OutputStream.nullOutputStream());
    }
  }
}
