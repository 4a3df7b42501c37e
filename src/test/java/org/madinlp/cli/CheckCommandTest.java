package org.madinlp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final String TREE = "(NP (%s (NNG 산) (JKG 의)) (NP (NNG 꽃)))\n";

  @TempDir Path folder;

  @Test
  void writesTheSafeCorrectionsToANewFile() throws IOException {
    Path input = folder.resolve("in.penn");
    Files.writeString(input, TREE.formatted("NP"), Charset.forName("x-windows-949"));
    Path fixed = folder.resolve("fixed.penn");

    Run run = Run.madi("check", input, "--fix", fixed);

    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith(input + ":1: NP ::= 산/NNG 의/JKG: ").endsWith("fix: NP_MOD\n");
    assertThat(run.err()).contains("sentences 1, findings 1, fixed 1");
    assertThat(Files.readString(fixed)).isEqualTo(TREE.formatted("NP_MOD"));
  }

  @Test
  void strictFailsOnAFinding() {
    assertThat(Run.piping(TREE.formatted("NP"), "check", "--strict").status()).isEqualTo(1);
    assertThat(Run.piping(TREE.formatted("NP_MOD"), "check", "--strict").status()).isZero();
  }

  @Test
  void takesTheUsersPatterns() throws IOException {
    Path patterns = Files.writeString(folder.resolve("own.bnf"), "[phrases]\nNP ::= NP NP");
    assertThat(Run.piping(TREE.formatted("NP_MOD"), "check", "--patterns", patterns).out())
        .isEqualTo("standard input:1: NP ::= NP_MOD NP: Expected NP NP (own.bnf:2)\n");
  }

  @Test
  void neverOverwritesAFileOrWritesOneForBadInput() throws IOException {
    Path input = Files.writeString(folder.resolve("in.penn"), TREE.formatted("NP"));
    Path fixed = folder.resolve("fixed.penn");

    assertThat(Run.madi("check", input, "--fix", input).err()).contains("this one exists");
    assertThat(Run.madi("check", input, input, "--fix", fixed).status()).isEqualTo(2);
    assertThat(Run.piping("(NP", "check", "--fix", fixed).status()).isEqualTo(1);
    assertThat(Files.readString(input)).isEqualTo(TREE.formatted("NP"));
    assertThat(fixed).doesNotExist();
  }
}
