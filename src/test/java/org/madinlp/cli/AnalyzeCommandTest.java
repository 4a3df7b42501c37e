package org.madinlp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.SampleText;
import org.madinlp.cli.common.Console;

/** Options and standard streams; {@link AnalyzeFilesTest} has files and folders. */
@Timeout(120)
class AnalyzeCommandTest {
  private static final String TEXT = "동생이 책을 읽었다.";

  @TempDir Path folder;

  @Test
  void writesConlluByDefault() {
    String expected =
        """
        # sent_id = 1
        # text = 동생이 책을 읽었다.
        1\t동생이\t동생+이\tNOUN\tNNG+JKS\t_\t3\tNP_SBJ\t_\t_
        2\t책을\t책+을\tNOUN\tNNG+JKO\t_\t3\tNP_OBJ\t_\t_
        3\t읽었다\t읽+었+다\tVERB\tVV+EP+EF\t_\t0\tVP\t_\tSpaceAfter=No
        4\t.\t.\tPUNCT\tSF\t_\t3\tpunct\t_\t_

        """;
    assertThat(Run.piping(TEXT, "analyze")).isEqualTo(new Run(0, expected, ""));
  }

  @Test
  void emptyInputGivesNoSentence() {
    assertThat(Run.madi("analyze")).isEqualTo(new Run(0, "", ""));
    assertThat(Run.madi("analyze", "-f", "json").out()).isEqualTo("{\"sentences\":[]}\n");
  }

  @Test
  void untilAndGranularityChooseTheLayers() {
    String text = "학생들이 왔다";
    assertThat(Run.piping(text, "analyze", "-f", "klue", "--until", "segment").out())
        .contains("1\t학생들이\t_\t_\t_\t_\n");
    assertThat(Run.piping(text, "analyze", "-f", "klue", "--until", "morph").out())
        .contains("1\t학생들이\t학생 들 이\tNNG+XSN+JKS\t_\t_\n");
    assertThat(Run.piping(text, "analyze", "-f", "klue", "--granularity", "merg").out())
        .contains("1\t학생들이\t학생들 이\tNNG+JKS\t2\tNP_SBJ\n");
  }

  @Test
  void eachLineIsOneSentenceAtItsOffset() throws IOException {
    Run run =
        Run.piping("비가 온다. 춥다.\r\n\r\n 눈이 온다", "analyze", "--input-format", "lines", "-f", "json");
    JsonNode sentences = new ObjectMapper().readTree(run.out()).get("sentences");
    assertThat(sentences)
        .extracting(sentence -> sentence.get("begin").asInt())
        .containsExactly(0, 15);
  }

  @Test
  void aTreebankKeepsItsWordsAndMorphemesAndGetsNewTrees() {
    String klue = "## a\t동생이 왔다.\n1\t동생이\t동생이\tNNP\t0\tX\n2\t왔다.\t_\t_\t1\tX\n\n";
    assertThat(Run.piping(klue, "analyze", "--input-format", "klue", "-f", "klue").out())
        .startsWith("## a\t동생이 왔다.\n1\t동생이\t동생이\tNNP\t2\t")
        .endsWith("2\t왔다.\t오 았 다 .\tVV+EP+EF+SF\t0\tVP\n\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"conllu", "klue"})
  void outputReadsBackAsItself(String format) {
    String first = Run.madi("analyze", "-f", format, "examples/news.txt").out();
    assertThat(Run.piping(first, "analyze", "-f", format, "--input-format", format))
        .isEqualTo(new Run(0, first, ""));
  }

  @Test
  void theDictionaryNeedNotShareTheEncodingOfTheText() throws IOException {
    Charset johab = Charset.forName("x-Johab");
    Path text = Files.writeString(folder.resolve("text"), "푸른 들녘에서 샀다.", johab);
    for (Charset charset : new Charset[] {UTF_8, johab}) {
      Path words = Files.writeString(folder.resolve(charset + ".dic"), "푸른 들녘\tNNP\n", charset);
      assertThat(Run.madi("analyze", "--encoding", johab, "--user-dictionary", words, text).out())
          .contains("\t푸른 들녘+에서\tPROPN\tNNP+JKB\t");
    }
  }

  @Test
  void aBadDictionaryLineFailsBeforeAnyOutput() throws IOException {
    Path words = Files.writeString(folder.resolve("user.dic"), "누리봄\tNNP\n누리봄\tNOUN\n");
    Run run = Run.piping(TEXT, "analyze", "--user-dictionary", words);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("madi: " + words + ":2: ").hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({
    "--format, pdf",
    "--threads, 0",
    "--parser, psychic",
    "--scheme, penn",
    "--until, dawn",
    "--encoding, morse",
    "--output, pom.xml"
  })
  void aBadValueIsBadUsage(String option, String value) {
    Run run = Run.piping(TEXT, "analyze", option, value);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("madi: ").contains(value, "madi analyze --help");
  }

  @Test
  void eightThreadsGiveTheOutputOfOne() {
    String text =
        IntStream.range(0, 200).mapToObj(SampleText::shuffled).collect(Collectors.joining("\n\n"));
    Run one = Run.piping(text, "analyze", "-f", "json", "--threads", 1);
    assertThat(one.out()).contains("\"end\":" + text.length());
    assertThat(Run.piping(text, "analyze", "-f", "json", "--threads", 8)).isEqualTo(one);
  }

  @Test
  void aLineIsAnsweredBeforeTheNextIsTyped() throws Exception {
    PipedOutputStream keyboard = new PipedOutputStream();
    PipedInputStream screen = new PipedInputStream();
    Console console =
        new Console(
            new PipedInputStream(keyboard),
            new PipedOutputStream(screen),
            OutputStream.nullOutputStream(),
            false);
    CompletableFuture<Integer> status =
        CompletableFuture.supplyAsync(
            () -> Main.run(console, "analyze", "--input-format", "lines", "-f", "sentences"));
    byte[] line = (TEXT + "\n").getBytes(UTF_8);
    keyboard.write(line);
    keyboard.flush();
    assertThat(screen.readNBytes(line.length)).isEqualTo(line);
    keyboard.close();
    assertThat(status.get()).isZero();
  }

  @Test
  void aClosedPipeEndsEvenAnEndlessInputQuietly() {
    @SuppressWarnings("InputStreamSlowMultibyteRead")
    InputStream endless =
        new InputStream() {
          private long count;

          @Override
          public int read() {
            return count++ % 3 == 0 ? 'a' : '\n';
          }
        };
    assertThat(failingOutput(endless, "Broken pipe")).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void aFullDiskIsAnError() {
    Run run = failingOutput(new ByteArrayInputStream(TEXT.getBytes(UTF_8)), "No space left");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).isEqualToNormalizingNewlines("madi: standard output: No space left\n");
  }

  private static Run failingOutput(InputStream in, String reason) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(reason);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(new Console(in, failing, err, false), "analyze");
    return new Run(status, "", err.toString(UTF_8));
  }
}
