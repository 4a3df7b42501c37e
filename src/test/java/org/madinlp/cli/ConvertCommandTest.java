package org.madinlp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.treebank.TreebankSamples;

class ConvertCommandTest {
  @TempDir Path folder;

  @Test
  void convertsBetweenFormats() {
    Path conllu = folder.resolve("a.conllu");
    assertThat(Run.piping(TreebankSamples.KLUE, "convert", "--format", "conllu", "-o", conllu))
        .isEqualTo(new Run(0, "", ""));
    assertThat(Run.madi("convert", "--format", "klue", conllu).out())
        .isEqualTo(TreebankSamples.KLUE);
  }

  @Test
  void neverWritesOverItsInput() throws IOException {
    Path file = Files.writeString(folder.resolve("a.tsv"), TreebankSamples.KLUE);
    assertThat(Run.madi("convert", file, "--format", "conllu", "-o", file).status()).isEqualTo(1);
    assertThat(Files.readString(file)).isEqualTo(TreebankSamples.KLUE);
  }

  @Test
  void leavesNoOutputAfterABadLine() {
    Run run = Run.piping(TreebankSamples.KLUE + "oops\n", "convert", "-o", folder.resolve("out"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith("madi: standard input:10: expected 6 columns");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void refusesTwoConventions() {
    assertThat(Run.madi("convert", "--head-final", "--update-kaist").status()).isEqualTo(2);
  }
}
