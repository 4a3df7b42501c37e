package org.madinlp.bench.speed;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The Markdown table. Each row is printed as soon as it is measured. */
record SpeedReport(PrintStream out, Sample sample) {
  static void describeMachine(PrintStream out, Jvms jvms) throws IOException {
    out.printf(
        Locale.ROOT,
        "%s, %d cores, %s on %s; %s %s with `%s`.%n",
        processor(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        System.getProperty("java.vm.name"),
        System.getProperty("java.version"),
        String.join(" ", jvms.flags()));
  }

  void begin(String title) {
    out.printf(
        Locale.ROOT,
        "%n%s: %,d distinct sentences, %,d eojeols.%n%n",
        title,
        sample.sentences(),
        sample.eojeols());
    row("measure", "Madi", "compared with", "its figure", "ratio", "ratio per CPU second");
    row("---", "---:", "---", "---:", "---:", "---:");
  }

  void speed(String measure, List<Time> madi, String other, List<Time> its) {
    speed(measure, madi, other, its, sample);
  }

  /** The same where the other side had a sample of its own. */
  void speed(String measure, List<Time> madi, String other, List<Time> its, Sample itsSample) {
    Rounds rate = Rounds.of(madi, time -> sample.eojeols() / time.wall());
    Rounds itsRate = Rounds.of(its, time -> itsSample.eojeols() / time.wall());
    Rounds cpuRate = Rounds.of(madi, time -> sample.eojeols() / time.cpu());
    Rounds itsCpuRate = Rounds.of(its, time -> itsSample.eojeols() / time.cpu());
    row(
        measure + ", eojeols a second",
        format("%,.0f", rate.median()),
        other,
        format("%,.0f", itsRate.median()),
        rate.over(itsRate).toString(),
        format("%.2f", cpuRate.over(itsCpuRate).median()));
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
