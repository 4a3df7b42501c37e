package org.madinlp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.madinlp.cli.Run.madi;
import static org.madinlp.cli.Run.piping;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.frames.ToyFrames;

class FramesCommandsTest {
  private static final String TEXT = "동생이 커피를 마셨다.\n커피를 마셨다.\n동생의 책을 읽었다.\n";
  private static final String DRINKING =
      """
      마시다: 1 frame, 2 uses

      frame 1: 2 uses
        ACC 을/를       2  커피 2
        NOM 이/가       1  동생 1, <dummy> 1
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path model() {
    return folder.resolve("frames.madi");
  }

  private String drinking() {
    return madi("frames", "--frames-model", model(), "마시다").out();
  }

  @Test
  void minesByPatternsOrParsesAndPrintsTheFrames() {
    for (String method : new String[] {"patterns", "parses"}) {
      assertThat(piping(TEXT, "train", "frames", "-", "--from", method, "-o", model()).status())
          .isZero();
      assertThat(drinking()).isEqualTo(DRINKING);
    }
  }

  @Test
  void aColumnOfWhatIsNoTableIsRefused() {
    Run run =
        piping(
            TEXT,
            "train",
            "frames",
            "-",
            "--input-format",
            "lines",
            "--column",
            "2",
            "-o",
            model());
    assertThat(run.status()).isEqualTo(Main.BAD_USAGE);
    assertThat(run.err()).contains("--column needs a table");
  }

  @Test
  void onePassServesBothMethods() throws IOException {
    Path saved = folder.resolve("saved");
    Run run =
        madi(
            "train",
            "frames",
            file("a.txt", TEXT),
            "--parse-every",
            2,
            "--save-structures",
            saved,
            "-o",
            model());
    assertThat(run.err()).contains("3 structures from patterns, 2 from parses, 1 genitives");
    madi("train", "frames", "--structures", saved, "--from", "parses", "-o", model());
    assertThat(drinking()).startsWith("마시다: 1 frame, 1 use\n");
  }

  @Test
  void theModelDoesNotDependOnTheThreads() throws IOException {
    Path text = file("a.txt", TEXT.repeat(500) + "학생이 학교에 갔다.\n".repeat(1500));
    madi("train", "frames", text, "--threads", 1, "-o", model());
    madi("train", "frames", text, "--threads", 3, "-o", folder.resolve("other"));
    assertThat(model()).hasSameBinaryContentAs(folder.resolve("other"));
  }

  @Test
  void miningSurvivesAnyLine() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes("동생이 커피를 마셨다.\n".getBytes(UTF_8));
    bytes.writeBytes(new byte[] {(byte) 0xff, (byte) 0xea, '\n'});
    bytes.writeBytes(("-".repeat(1_100_000) + "\n\u0000\n((( 을 의 다\n").getBytes(UTF_8));
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      int c = random.nextInt(4) == 0 ? ' ' : random.nextInt(0xd7a4);
      bytes.writeBytes(Character.toString(c).getBytes(UTF_8));
    }
    bytes.writeBytes("\n\n커피를 마셨다.".getBytes(UTF_8));
    Path text = Files.write(folder.resolve("a.txt"), bytes.toByteArray());
    for (String format : new String[] {"text", "lines"}) {
      Run run =
          madi(
              "train", "frames", text, "--input-format", format, "--parse-every", 1, "-o", model());
      assertThat(run.status()).isZero();
      assertThat(run.err()).containsOnlyOnce("a.txt:2: the bytes at offset");
      assertThat(drinking()).isEqualTo(DRINKING);
    }
  }

  @Test
  void aRunThatFailsLeavesTheOldModel() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(TEXT.repeat(500).getBytes(UTF_8));
    }
    Path cut =
        Files.write(
            folder.resolve("a.gz"), Arrays.copyOf(packed.toByteArray(), packed.size() - 12));
    Files.writeString(model(), "old");
    Run run = madi("train", "frames", cut, "-o", model());
    assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
    assertThat(run.err()).contains("a.gz: the compressed file is truncated");
    assertThat(model()).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.gz", "frames.madi");
  }

  @Test
  void refusesWhatCannotGiveFrames() throws IOException {
    Path text = file("a.txt", TEXT);
    assertThat(piping("No Korean here.", "train", "frames", "-", "-o", model()).err())
        .endsWith("madi: the input has no predicate with a case-marked noun\n");
    assertThat(madi("train", "frames", text, "--min-count", 9, "-o", model()).err())
        .contains("--min-count");
    assertThat(madi("train", "frames", text, "-o", text).err()).contains("overwrite an input");
    assertThat(madi("train", "frames", text, folder.resolve("b"), "-o", model()).err())
        .endsWith("b: no such file\n");
    assertThat(madi("train", "frames", "-o", model()).status()).isEqualTo(Main.BAD_USAGE);
    assertThat(model()).doesNotExist();
  }

  @Test
  void theShippedFramesKnowWhatIsDrunk() {
    Run run = madi("frames", "마시다");
    assertThat(run.out()).containsPattern("frame 1: \\d+ uses\n  ACC 을/를 +\\d+  .*술 \\d+");
    assertThat(madi("frames", "마셨다")).isEqualTo(run);
  }

  @Test
  void anUnknownPredicateGetsAPlainMessage() {
    assertThat(madi("frames", "뷁뷁하다"))
        .isEqualTo(
            new Run(1, "", "madi: no frames for '뷁뷁하다'; give a verb or adjective, such as 마시다\n"));
    assertThat(madi("frames", " ").status()).isEqualTo(Main.BAD_INPUT);
  }

  @Test
  void jsonHasThePredicatesUnlessTheyAreTurnedOff() {
    String text = "커피는 동생이 마셨다.";
    assertThat(piping(text, "analyze", "--parser", "caseframe", "-f", "json").out())
        .endsWith(
            """
            ],"predicates":[{"token":3,"lemma":"마시다","arguments":[\
            {"token":1,"case":"ACC","marking":"topic","begin":0,"end":3},\
            {"token":2,"case":"NOM","marking":"particle","begin":4,"end":7}]}]}]}
            """);
    assertThat(piping(text, "analyze", "-f", "json", "--no-predicates").out())
        .contains("relation")
        .doesNotContain("predicates");
    assertThat(piping(text, "analyze", "--predicates").status()).isEqualTo(Main.BAD_USAGE);
  }

  @Test
  void aTrainedParserUsesTheFramesThatItIsGiven() throws IOException {
    Path treebank =
        file(
            "train.tsv",
            ToyFrames.klue("밥/NNG+을/JKO>2:NP_OBJ 먹/VV+고/EC 자/VV+고/EC")
                + ToyFrames.klue("밥/NNG+을/JKO>3:NP_OBJ 앉/VV+고/EC 먹/VV+고/EC"));
    Path dev =
        file(
            "dev.tsv",
            ToyFrames.klue("물/NNG+을/JKO>2:NP_OBJ 마시/VV+고/EC 웃/VV+고/EC")
                + ToyFrames.klue("물/NNG+을/JKO>3:NP_OBJ 웃/VV+고/EC 마시/VV+고/EC"));
    ToyFrames.frames().save(model());
    Path parser = folder.resolve("parser.madi");
    assertThat(
            madi(
                    "train",
                    "caseframe",
                    treebank,
                    "--frames-model",
                    model(),
                    "--dev",
                    dev,
                    "-o",
                    parser)
                .err())
        .contains("uas=100.00 las=100.00");
    assertThat(
            madi("train", "caseframe", treebank, "--unlexicalized", "--dev", dev, "-o", parser)
                .err())
        .contains("uas=83.33");
    assertThat(
            madi(
                    "evaluate",
                    dev,
                    "--gold-morphemes",
                    "--parser-model",
                    parser,
                    "--frames-model",
                    model())
                .out())
        .contains("uas=100.00");
  }

  @Test
  void evaluatesCasesBesideTheBaseline() throws IOException {
    Path gold =
        file("gold.tsv", ToyFrames.klue("물/NNG+도/JX>3:NP_OBJ 동생/NNG+이/JKS>3:NP_SBJ 마시/VV+고/EC"));
    assertThat(madi("evaluate", "--cases", gold).out())
        .hasLineCount(3)
        .startsWith("frames on gold trees: accuracy=100.00 always-subject=0.00");
    assertThat(madi("evaluate", "--cases", file("none.tsv", ToyFrames.klue("웃/VV+고/EC"))).status())
        .isEqualTo(Main.BAD_INPUT);
  }
}
