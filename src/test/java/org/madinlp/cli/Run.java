package org.madinlp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.madinlp.cli.common.Console;

/** A run of {@code madi} inside the test's JVM: its exit status and what it printed. */
public record Run(int status, String out, String err) {
  /** Runs with empty standard input. Arguments may be paths or numbers. */
  public static Run madi(Object... args) {
    return piping("", args);
  }

  public static Run piping(String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
    int status = Main.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
