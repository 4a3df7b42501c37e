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
import org.madinlp.learn.Progress;
import org.madinlp.text.Source;

/** The three standard streams. Both outputs are UTF-8, whatever the locale. */
final class Console {
  private final InputStream in;
  private final StandardOutput out;
  private final PrintWriter printer;
  private final PrintWriter errors;
  private final ProgressBar progress;

  Console(InputStream in, OutputStream out, OutputStream err, boolean isErrTerminal) {
    this.in = in;
    this.out = new StandardOutput(out);
    this.printer = new PrintWriter(this.out, false, UTF_8);
    this.errors = new PrintWriter(err, true, UTF_8);
    this.progress = new ProgressBar(errors, isErrTerminal, System::nanoTime);
  }

  static Console system() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        isErrTerminal());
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
    progress.report("madi: " + message.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " "));
  }

  /** Takes the bar away and writes what is buffered. */
  void flush() {
    progress.end();
    printer.flush();
  }

  /** {@code System.console()} looks at the other two streams, so it is only the last resort. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isErrTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return System.console() != null;
    }
  }
}
