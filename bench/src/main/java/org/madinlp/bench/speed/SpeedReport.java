package org.madinlp.bench.speed;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The Markdown table. Each row is printed as soon as it is measured. */
record SpeedReport(PrintStream out, Sample sample) {
  void begin(Jvms jvms) throws IOException {
    out.printf(
        Locale.ROOT,
        "%s, %d cores, %s on %s; %s %s with `%s`.%n%,d distinct sentences, %,d eojeols.%n%n",
        processor(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        System.getProperty("java.vm.name"),
        System.getProperty("java.version"),
        String.join(" ", jvms.flags()),
        sample.sentences(),
        sample.eojeols());
    row("measure", "Madi", "compared with", "its figure", "ratio", "ratio per CPU second");
    row("---", "---:", "---", "---:", "---:", "---:");
  }

  void speed(String measure, List<Time> madi, String other, List<Time> its) {
    Rounds wall = Rounds.of(madi, Time::wall);
    Rounds itsWall = Rounds.of(its, Time::wall);
    row(
        measure + ", eojeols a second",
        format("%,.0f", sample.eojeols() / wall.median()),
        other,
        format("%,.0f", sample.eojeols() / itsWall.median()),
        itsWall.over(wall).toString(),
        format("%.2f", Rounds.of(its, Time::cpu).over(Rounds.of(madi, Time::cpu)).median()));
  }

  void amount(String measure, String pattern, Rounds madi, String other, Rounds its) {
    row(
        measure,
        format(pattern, madi.median()),
        other,
        format(pattern, its.median()),
        madi.over(its).toString(),
        "");
  }

  void amount(String measure, String pattern, double madi, String other, double its) {
    amount(measure, pattern, new Rounds(List.of(madi)), other, new Rounds(List.of(its)));
  }

  void megabytes(String measure, long madi, String other, long its) {
    amount(measure + ", MB", "%.1f", madi / 1e6, other, its / 1e6);
  }

  void check(String question, boolean holds) {
    row(question, holds ? "yes" : "**no**", "", "", "", "");
  }

  private void row(String... cells) {
    out.println("| " + String.join(" | ", cells) + " |");
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }

  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    return (Files.isReadable(info) ? Files.readString(info) : "")
        .lines()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse("Unnamed processor");
  }
}
