package org.madinlp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.treebank.TreebankSamples;

class EvaluateCommandTest {
  @TempDir Path folder;
  private Path gold;

  @BeforeEach
  void writeGold() throws IOException {
    gold = write("gold.tsv", TreebankSamples.KLUE);
  }

  @Test
  void printsALineForEachLayer() throws IOException {
    assertThat(
            Run.madi(
                    "evaluate",
                    gold,
                    write("system.tsv", TreebankSamples.KLUE.replace("NP_OBJ", "NP")))
                .out())
        .isEqualTo(
            """
            morph strict_f1=100.00 strict_eojeol=100.00 neutral_f1=100.00 neutral_eojeol=100.00
            dep tokens=100.00 uas=100.00 las=80.00
            """);
  }

  @Test
  void comparesWithABaseline() throws IOException {
    Path baseline = write("old.tsv", TreebankSamples.KLUE.replace("NP_OBJ", "NP"));
    assertThat(Run.madi("evaluate", gold, gold, "--baseline", baseline).out())
        .contains("  las: baseline=80.00 difference=+20.00 p=1.0000\n");
  }

  @Test
  void scoresThePipelineAsItsFileWouldBeScored() throws IOException {
    String text = "누나(27)는 2.5km를 걸었다.\n비가 왔다\n";
    Run analysis =
        Run.piping(
            text, "analyze", "--input-format", "lines", "--format", "klue", "--until", "morph");
    Run direct = Run.madi("evaluate", gold, "--until", "morph");
    assertThat(direct).isEqualTo(Run.madi("evaluate", gold, write("system.tsv", analysis.out())));
    assertThat(direct.out()).startsWith("morph strict_f1=").endsWith("words tokens=100.00\n");
  }

  @Test
  void goldMorphemesScoreTheParserAloneAndHideTheGoldTree() throws IOException {
    Path odd = write("odd.tsv", TreebankSamples.KLUE.replaceAll("\t(NP_...|VP)\n", "\tODD\n"));
    assertThat(Run.madi("evaluate", odd, "--gold-morphemes").out())
        .matches("dep tokens=100.00 uas=[1-9].* las=0.00\n");
  }

  @Test
  void scoresConfidentArcsApart() throws IOException {
    Path odd = write("odd.tsv", TreebankSamples.KLUE.replaceAll("\t(NP_...|VP)\n", "\tODD\n"));
    assertThat(Run.madi("evaluate", odd, "--gold-morphemes", "--confident=0").out())
        .matches("dep tokens=100.00 (uas=\\S+ las=0.00)\nconfident share=100.00 \\1\n");
    assertThat(Run.madi("evaluate", gold, "--confident=0.9999999").out())
        .containsPattern("confident share=[1-9]\\d\\.00 uas=100.00");
    assertThat(Run.madi("evaluate", gold, "--confident=90").status()).isEqualTo(2);
  }

  @Test
  void runsTheSegmenterOnTheJoinedLines() throws IOException {
    Path lines = write("gold.txt", "비가 왔다.\n길이 젖었다.\n\n봄이\n왔다.\n");
    assertThat(Run.madi("evaluate", "--sentences", lines).out())
        .isEqualTo("sentences exact=50.00 f1=57.14\n");
  }

  @Test
  void refusesAnotherText() throws IOException {
    Run run = Run.madi("evaluate", gold, write("system.tsv", ""));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("system.tsv:1: found the end of the text");
  }

  @Test
  void refusesPipelineOptionsBesideASystemFile() {
    assertThat(Run.madi("evaluate", gold, gold, "--parser", "neural").status()).isEqualTo(2);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
