package org.madinlp.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.madinlp.Madi;
import org.madinlp.cli.Run;
import org.madinlp.sentence.Sentence;

class SentenceFormatTest {
  private static final String TEXT = "누나가 \"<b>\"라고 썼다. 트럭🚚은 벌써 떠났어요.";

  @ParameterizedTest
  @EnumSource(SentenceFormat.class)
  void writesWhatTheCommandLineWrites(SentenceFormat format) throws IOException {
    List<Sentence> sentences = Madi.builder().predications(true).build().analyze(TEXT);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(sentences, "standard input", out);
    assertThat(out.toString(UTF_8))
        .contains("떠났어요")
        .isEqualTo(Run.piping(TEXT, "analyze", "--format", format).out());
  }

  @Test
  void leavesOutTheLayersThatSentencesLack() {
    List<Sentence> sentences = Madi.builder().until(Madi.Stage.SEGMENT).build().analyze("눈");
    assertThat(SentenceFormat.CONLLU.format(sentences))
        .isEqualTo("# sent_id = 1\n# text = 눈\n1\t눈\t_\t_\t_\t_\t_\t_\t_\t_\n\n");
    assertThat(SentenceFormat.JSON.format(sentences))
        .contains("\"눈\"")
        .doesNotContain("head", "morphemes");
  }

  @Test
  void noSentencesStillMakeADocument() {
    assertThat(SentenceFormat.CONLLU.format(List.of())).isEmpty();
    assertThat(SentenceFormat.JSON.format(List.of())).isEqualTo("{\"sentences\":[]}\n");
    assertThat(SentenceFormat.HTML.format(List.of()))
        .contains("<title>Madi</title>")
        .endsWith("</html>\n");
  }

  @Test
  void aTitleStaysTextAndTheStreamStaysOpen(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("page.html");
    try (OutputStream out = Files.newOutputStream(page)) {
      SentenceFormat.HTML.write(List.of(), "갑 & <을>", out);
      out.write('!');
    }
    assertThat(Files.readString(page)).contains("<title>갑 &amp; &lt;을&gt;</title>").endsWith("!");
  }

  @Test
  void aFaultOfTheStreamReachesTheCaller() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertThatThrownBy(() -> SentenceFormat.JSON.write(List.of(), "", closed))
        .isInstanceOf(IOException.class);
  }
}
