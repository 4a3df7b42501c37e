package org.madinlp.bench.speed;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Starts and times JVMs, one at a time and all with the same flags. */
record Jvms(Path root, Path folder, List<String> flags) {
  private static final String HOME = System.getProperty("java.home");
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(\\d+)m([\\d.]+)s");

  /** A process that ended with a status other than 0. */
  static final class Failure extends IOException {
    private static final long serialVersionUID = 1;

    Failure(String message) {
      super(message);
    }
  }

  /** The same with one more flag, which overrides an earlier one of its kind. */
  Jvms with(String flag) {
    return new Jvms(root, folder, Stream.concat(flags.stream(), Stream.of(flag)).toList());
  }

  /** A class or source file, with the benchmark's whole class path. */
  ProcessBuilder java(String... mainAndArguments) {
    return javaOn(CLASS_PATH, mainAndArguments);
  }

  /** {@link NoriCommand}, with no other library than Lucene. */
  ProcessBuilder nori(Path input) {
    String classPath =
        jars()
            .filter(jar -> jar.getFileName().toString().matches("(lucene|madi-bench).*"))
            .map(Path::toString)
            .collect(joining(File.pathSeparator));
    return javaOn(classPath, NoriCommand.class.getName(), input.toString());
  }

  /** {@code madi analyze}, through the launcher of the distribution. */
  ProcessBuilder madi(Path input, String... options) {
    ProcessBuilder builder =
        new ProcessBuilder("sh", root.resolve("target/cli/bin/madi").toString(), "analyze");
    builder.command().addAll(List.of(options));
    builder.command().add(input.toString());
    builder.environment().put("JAVA_HOME", HOME);
    builder.environment().put("JAVA_OPTS", String.join(" ", flags));
    return builder;
  }

  static Stream<Path> jars() {
    return Stream.of(CLASS_PATH.split(File.pathSeparator)).map(Path::of);
  }

  /** Runs a process to its end. What it prints is in {@link #output()} until the next one runs. */
  Time run(ProcessBuilder builder) throws IOException, InterruptedException {
    // Java cannot ask for the CPU time of a process that has ended, but the shell can.
    Path times = folder.resolve("times");
    String timed = "\"$@\"; status=$?; times >\"$0\"; exit $status";
    builder.command().addAll(0, List.of("sh", "-c", timed, times.toString()));
    long start = System.nanoTime();
    await(start(builder.redirectOutput(output().toFile())));
    double wall = (System.nanoTime() - start) / 1e9;
    return new Time(wall, childSeconds(Files.readString(times)));
  }

  Path output() {
    return folder.resolve("output");
  }

  String lastLine(ProcessBuilder builder) throws IOException, InterruptedException {
    run(builder);
    List<String> lines = Files.readAllLines(output());
    return lines.get(lines.size() - 1);
  }

  /** The seconds from starting a process to the first byte that it prints. */
  double untilFirstByte(ProcessBuilder builder) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = start(builder);
    try (InputStream printed = process.getInputStream()) {
      boolean isSilent = printed.read() < 0;
      double seconds = (System.nanoTime() - start) / 1e9;
      printed.transferTo(OutputStream.nullOutputStream());
      await(process);
      if (isSilent) {
        throw new IOException("nothing was printed by " + builder.command());
      }
      return seconds;
    }
  }

  /** The second line of the shell's {@code times}: its children's user and system time. */
  static double childSeconds(String times) {
    return MINUTES_AND_SECONDS
        .matcher(times.replace(',', '.'))
        .results()
        .skip(2)
        .mapToDouble(t -> 60 * Double.parseDouble(t.group(1)) + Double.parseDouble(t.group(2)))
        .sum();
  }

  private ProcessBuilder javaOn(String classPath, String... mainAndArguments) {
    List<String> command = new ArrayList<>(List.of(Path.of(HOME, "bin", "java").toString()));
    command.addAll(flags);
    command.addAll(List.of("-cp", classPath));
    command.addAll(List.of(mainAndArguments));
    return new ProcessBuilder(command);
  }

  private Process start(ProcessBuilder builder) throws IOException {
    return builder.redirectError(Redirect.to(errors().toFile())).start();
  }

  private void await(Process process) throws IOException, InterruptedException {
    if (process.waitFor() != 0) {
      throw new Failure(
          "a process ended with status "
              + process.exitValue()
              + ":\n"
              + Files.readString(errors()));
    }
  }

  private Path errors() {
    return folder.resolve("errors");
  }
}
