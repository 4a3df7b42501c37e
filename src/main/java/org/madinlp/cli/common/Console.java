package org.madinlp.cli.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.madinlp.format.batch.InputDocument;
import org.madinlp.learn.Progress;
import org.madinlp.text.BadInputException;
import org.madinlp.text.ProtectedFiles;
import org.madinlp.text.Source;
import org.madinlp.text.Terminal;

/** The three standard streams. Both outputs are UTF-8, whatever the locale. */
public final class Console {
  /** The file that standard input comes from, on systems that tell. */
  public static final Path IN_FILE = Path.of("/dev/stdin");

  private static final int OUT = 1;
  private static final int ERR = 2;

  private final boolean isOfProcess;
  private final InputStream in;
  private final StandardOutput out;
  private final PrintWriter printer;
  private final PrintWriter errors;
  private final ProgressBar progress;

  /** Streams that are not the process's own are neither terminals nor files. */
  public Console(InputStream in, OutputStream out, OutputStream err, boolean isOfProcess) {
    this.isOfProcess = isOfProcess;
    this.in = in;
    this.out = new StandardOutput(out);
    this.printer = new PrintWriter(this.out, false, UTF_8);
    this.errors = new PrintWriter(err, true, UTF_8);
    this.progress = new ProgressBar(errors, isOfProcess && isTerminal(ERR), System::nanoTime);
  }

  public static Console system() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        /* isOfProcess= */ true);
  }

  /** Standard input, which can be read once. */
  public Source in() {
    return new Source("standard input", () -> in);
  }

  /**
   * The documents that a command's arguments name, outside its output folder; or standard input.
   */
  public List<InputDocument> documents(List<Path> arguments, @Nullable Path output) {
    List<Path> named = arguments.isEmpty() ? List.of(InputDocument.STANDARD) : arguments;
    List<InputDocument> inputs =
        InputDocument.list(named.stream().distinct().toList(), in(), output);
    if (inputs.isEmpty()) {
      throw new BadInputException(named.get(0).toString(), "the folder holds no file");
    }
    // In `madi analyze . > out`, reading out would feed the run its own output for ever.
    ProtectedFiles redirected = new ProtectedFiles(outFile().stream().toList());
    return inputs.stream()
        .map(
            input ->
                input.file() != null && redirected.contains(input.file())
                    ? input.refused("skipped, since standard output goes to it")
                    : input)
        .toList();
  }

  /** Standard output for bytes; it is flushed when the command ends. */
  public OutputStream out() {
    return out;
  }

  /** Standard output for text; it is flushed when the command ends. */
  public PrintWriter printer() {
    return printer;
  }

  public boolean isOutTerminal() {
    return isOfProcess && isTerminal(OUT);
  }

  /** The file that standard output was sent to, on systems that tell. */
  public Optional<Path> outFile() {
    return Optional.of(Path.of("/dev/stdout"))
        .filter(out -> isOfProcess && Files.isRegularFile(out));
  }

  /** Standard error. */
  public PrintWriter errors() {
    return errors;
  }

  /** Reports lines on standard error, and draws a bar there if that is a terminal. */
  public Progress progress() {
    return progress;
  }

  /** Writes an error or a warning on standard error, as one line. */
  public void report(String message) {
    progress.report("madi: " + Terminal.printable(message));
  }

  /** Takes the bar away and writes what is buffered. */
  public void flush() {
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
