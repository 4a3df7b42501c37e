package org.madinlp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypoFlagsTest {
  private static final String TEXT = "택빼가 바꼈다";

  @Test
  void typosAreCorrectedUnlessThatIsTurnedOff() {
    assertThat(Run.piping(TEXT, "analyze", "--until", "morph").out()).contains("\t바뀌+었+다\t");
    assertThat(Run.piping(TEXT, "analyze", "--until", "morph", "--no-correct-typos").out())
        .contains("\t바꼈다\t")
        .doesNotContain("바뀌");
  }

  @Test
  void aTableReplacesTheShippedOne(@TempDir Path folder) throws IOException {
    Path table = Files.writeString(folder.resolve("typos.tsv"), "택빼\t택배\t-3\n");

    assertThat(Run.piping(TEXT, "analyze", "--until", "morph", "--typo-table", table).out())
        .contains("\t택배+가\t")
        .doesNotContain("바뀌");
  }
}
