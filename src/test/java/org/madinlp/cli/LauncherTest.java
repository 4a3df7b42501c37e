package org.madinlp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real launchers in a checkout of their own, with stand-ins for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class LauncherTest {
  @TempDir Path folder;
  private Path checkout;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    for (String launcher : List.of("madi", "src/assembly/bin/madi")) {
      script(checkout.resolve(launcher), Files.readString(Path.of(launcher)));
    }
    Files.writeString(checkout.resolve("pom.xml"), "good");
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/madi"));
    script(
        folder.resolve("bin/mvn"),
        """
        #!/bin/sh
        echo maven | tee -a builds
        grep -q good pom.xml || exit 1
        mkdir target/cli.new/lib target/cli.new/build && touch target/cli.new/build/madi.jar
        """);
    script(
        folder.resolve("bin/java"),
        """
        #!/bin/sh
        for last; do :; done
        echo "$last in $(basename "$PWD") under $LC_ALL"
        """);
  }

  @Test
  void runsThatStartTogetherShareOneBuild() throws Exception {
    for (Process process : List.of(start(), start(), start())) {
      Run run = finish(process);
      assertThat(run.status()).isZero();
      assertThat(run.out()).isEqualTo("a * b in bin under C.UTF-8\n");
    }
    assertThat(finish(start()).err()).isEmpty();
    assertThat(checkout.resolve("builds")).hasContent("maven");
  }

  @Test
  void aChangeIsBuiltAndAFailedBuildNeverRunsTheOldOne() throws Exception {
    assertThat(finish(start()).status()).isZero();
    Files.setLastModifiedTime(checkout.resolve("target/cli/built"), FileTime.fromMillis(0));
    Files.writeString(checkout.resolve("pom.xml"), "broken");
    assertThat(finish(start())).isEqualTo(new Run(1, "", "madi: building\nmaven\n"));
    Files.writeString(checkout.resolve("pom.xml"), "good");
    assertThat(finish(start()).status()).isZero();
  }

  private Process start() throws IOException {
    ProcessBuilder builder = new ProcessBuilder(folder.resolve("link").toString(), "a * b");
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", folder.toString());
    builder.environment().put("LC_ALL", "C");
    return builder.directory(folder.resolve("bin").toFile()).start();
  }

  private static Run finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }
}
