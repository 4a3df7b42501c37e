package org.madinlp.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a process can only be killed outright there")
  void aRunThatIsInterruptedLeavesNoFile(@TempDir Path folder) throws Exception {
    Process writer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Stalled.class.getName(),
                folder.resolve("out.txt").toString())
            .start();
    try {
      assertThat(writer.getInputStream().read()).isEqualTo('!');
      assertThat(folder).isNotEmptyDirectory();
    } finally {
      // Process.destroy would also close the writer's input, and so let it finish.
      writer.toHandle().destroy();
    }
    assertThat(writer.waitFor(1, TimeUnit.MINUTES)).isTrue();
    assertThat(folder).isEmptyDirectory();
  }

  /** Begins a file, says so, and waits. */
  static final class Stalled {
    private Stalled() {}

    public static void main(String[] args) throws IOException {
      AtomicFile.write(
          Path.of(args[0]),
          out -> {
            System.out.println("!");
            out.write(System.in.read());
          });
    }
  }
}
