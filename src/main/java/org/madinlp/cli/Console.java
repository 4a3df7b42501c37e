package org.madinlp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.madinlp.learn.Progress;
import org.madinlp.text.Source;

/** The three standard streams. Both outputs are UTF-8, whatever the locale. */
final class Console {
  /** The file that standard input comes from, on systems that tell. */
  static final Path IN_FILE = Path.of("/dev/stdin");

  private static final int OUT = 1;
  private static final int ERR = 2;

  private final boolean isOfProcess;
  private final InputStream in;
  private final StandardOutput out;
  private final PrintWriter printer;
  private final PrintWriter errors;
  private final ProgressBar progress;

  /** Streams that are not the process's own are neither terminals nor files. */
  Console(InputStream in, OutputStream out, OutputStream err, boolean isOfProcess) {
    this.isOfProcess = isOfProcess;
    this.in = in;
    this.out = new StandardOutput(out);
    this.printer = new PrintWriter(this.out, false, UTF_8);
    this.errors = new PrintWriter(err, true, UTF_8);
    this.progress = new ProgressBar(errors, isOfProcess && isTerminal(ERR), System::nanoTime);
  }

  static Console system() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        /* isOfProcess= */ true);
  }

  /** Standard input, which can be read once. */
  Source in() {
    return new Source("standard input", () -> in);
  }

  /** Standard output for bytes; it is flushed when the command ends. */
  OutputStream out() {
    return out;
  }

  /** Standard output for text; it is flushed when the command ends. */
  PrintWriter printer() {
    return printer;
  }

  boolean isOutTerminal() {
    return isOfProcess && isTerminal(OUT);
  }

  /** The file that standard output was sent to, on systems that tell. */
  Optional<Path> outFile() {
    return Optional.of(Path.of("/dev/stdout"))
        .filter(out -> isOfProcess && Files.isRegularFile(out));
  }

  /** Standard error. */
  PrintWriter errors() {
    return errors;
  }

  /** Reports lines on standard error, and draws a bar there if that is a terminal. */
  Progress progress() {
    return progress;
  }

  /** Writes an error or a warning on standard error, as one line. */
  void report(String message) {
    progress.report("madi: " + Terminal.printable(message));
  }

  /** Takes the bar away and writes what is buffered. */
  void flush() {
    progress.end();
    printer.flush();
  }

  /** {@code System.console()} needs input and output to be terminals, so it is the last resort. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return System.console() != null;
    }
  }
}
