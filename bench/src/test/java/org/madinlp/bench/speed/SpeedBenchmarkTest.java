package org.madinlp.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.bench.speed.Sample.Document;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

/** The parts on which the fairness of the figures rests. Nothing here is timed. */
class SpeedBenchmarkTest {
  private static final Source TEXT =
      Source.ofText("text", "비가 온다.\n\n 비가\t온다.\n눈이 많이 온다.\n비가 온다.\n해가 뜬다.\n");

  @TempDir Path folder;

  @Test
  void noSentenceIsSeenTwiceEvenInWarmingUp() throws IOException {
    Sample sample = Sample.draw(List.of(TEXT), 2, 1, folder);
    assertThat(Sample.read(sample.timed()))
        .containsExactly(new Document("비가 온다. 눈이 많이 온다.", List.of("비가 온다.", "눈이 많이 온다.")));
    assertThat(Sample.read(sample.warmUp())).extracting(Document::text).containsExactly("해가 뜬다.");
    assertThat(sample.eojeols()).isEqualTo(5);
  }

  @Test
  void theTextsOfAMixTakeTurnsAndShareNoSentence() throws IOException {
    String buses = IntStream.range(0, 25).mapToObj(i -> i + "번 버스\n").collect(joining());
    String exits = IntStream.range(0, 20).mapToObj(i -> i + "번 출구\n").collect(joining());
    List<Source> texts = List.of(Source.ofText("a", buses), Source.ofText("b", "3번 버스\n" + exits));
    Sample mix = Sample.draw(texts, 42, 1, folder.resolve("mix"));
    assertThat(Sample.read(mix.timed()))
        .extracting(document -> document.sentences().get(0))
        .containsExactly("0번 버스", "0번 출구", "20번 버스");
    assertThat(Sample.read(mix.warmUp())).extracting(Document::text).containsExactly("22번 버스");
  }

  @Test
  void refusesATextThatWouldHaveToRepeat() {
    assertThatThrownBy(() -> Sample.draw(List.of(TEXT), 3, 1, folder))
        .isInstanceOf(BadInputException.class)
        .hasMessage("text: has 3 distinct lines, but timing and warm-up need 4");
  }

  @Test
  void givesNorisMorphemesToTheirEojeols() throws IOException {
    List<Nori.Word> words = new Nori().words("동생이 학교에 갔다.");
    StringBuilder conllu = new StringBuilder();
    NoriCommand.appendRows(conllu, words);
    assertThat(conllu.toString().lines())
        .containsExactly(
            "1\t동생이\t동생+이\t_\tNNG+J\t_\t_\t_\t_\t_",
            "2\t학교에\t학교+에\t_\tNNG+J\t_\t_\t_\t_\t_",
            "3\t갔다.\t가+았+다+.\t_\tVV+E+E+SF\t_\t_\t_\t_\t_");
    assertThat(Malt.rows(words)).endsWith("3\t갔다.\t_\t_\tVV+다\t_");
  }

  @Test
  void aRatioIsTheMedianOfItsRoundsAndAboveOneIfMadiIsFaster() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new SpeedReport(new PrintStream(out, true, UTF_8), new Sample(folder, folder, 1000, 12_000))
        .speed(
            "Trees",
            List.of(new Time(1, 2), new Time(4, 4), new Time(0.5, 1)),
            "peer",
            List.of(new Time(3, 3), new Time(4, 4), new Time(1, 3)));
    assertThat(out.toString(UTF_8).strip())
        .isEqualTo("| Trees, eojeols a second | 12,000 | peer | 4,000 | 2.00 (1.00–3.00) | 1.50 |");
  }

  @Test
  void aTenthIsTheStartOfTheTextAndIsComparedByItsOwnEojeols() throws IOException {
    String text = IntStream.range(0, 21).mapToObj(i -> i + "번 버스\n").collect(joining());
    Sample whole = Sample.draw(List.of(Source.ofText("text", text)), 20, 1, folder);
    Sample tenth = whole.tenth();
    assertThat(Sample.read(tenth.timed()))
        .extracting(Document::text)
        .containsExactly("0번 버스 1번 버스");
    assertThat(tenth.warmUp()).isEqualTo(whole.warmUp());

    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new SpeedReport(new PrintStream(out, true, UTF_8), whole)
        .speed("All", List.of(new Time(5, 10)), "tenth", List.of(new Time(1, 1)), tenth);
    assertThat(out.toString(UTF_8).strip())
        .isEqualTo("| All, eojeols a second | 8 | tenth | 4 | 2.00 | 1.00 |");
  }

  @Test
  void countsTheCpuTimeOfTheShellsChildrenOnly() {
    assertThat(Jvms.childSeconds("0m0.010s 0m0.020s\n1m2,500s 0m0.250s\n")).isEqualTo(62.75);
  }
}
