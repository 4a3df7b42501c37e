package org.madinlp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BilingualCommandTest {
  private static final String PAIR = "그는 물을 마셨다.\tHe drank the water.\n";
  private static final String ENGLISH =
      """
      1\tHe\t_\tPRON\t_\t_\t2\tnsubj\t_\t_
      2\tdrank\t_\tVERB\t_\t_\t0\troot\t_\t_
      3\twater\t_\tNOUN\t_\t_\t2\tobj\t_\t_

      """;
  private static final String KOREAN =
      """
      1\t그는\t그 는\tNP+JX\t3\tNP_SBJ
      2\t물을\t물 을\tNNG+JKO\t3\tNP_OBJ
      3\t마셨다\t마시 었 다\tVV+EP+EF\t0\tVP

      """;

  @TempDir Path folder;

  @Test
  void printsAJsonLineForEachPairAndReportsTheOtherLines() throws IOException {
    Run run = Run.piping("물만\n" + PAIR, "bilingual");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .startsWith("madi: standard input:1: expected Korean, a tab")
        .hasLineCount(1);
    assertThat(run.out()).hasLineCount(1);
    JsonNode pair = new ObjectMapper().readTree(run.out());
    assertThat(pair.at("/koreanTree").asText()).startsWith("(S (NP_SBJ (NP 그) (JX 는))");
    assertThat(pair.at("/english/0/head").asInt()).isEqualTo(2);
    assertThat(pair.at("/links/1/korean").asText()).isEqualTo("물을");
    assertThat(pair.at("/links/1/english").asText()).isEqualTo("water");
    assertThat(pair.at("/phrases/1/english").asText()).isEqualTo("the water");
    assertThat(pair.at("/line").asInt()).isEqualTo(2);
  }

  @Test
  void aLongPairSaysThatItWasParsedApart() {
    String pair = "물\t" + "water ".repeat(61);
    assertThat(Run.piping(pair, "bilingual").out()).contains("\"search\":\"separate\"");
    assertThat(Run.piping(pair, "bilingual", "-f", "html").out()).contains("Too long to parse");
  }

  @Test
  void thePageShowsBothTreesAndKeepsTextAsText() {
    Run run = Run.piping(PAIR + "<i>물</i>\t<i>water</i>\n", "bilingual", "--format", "html");
    assertThat(run.out())
        .contains(
            "<abbr>NP_OBJ</abbr>", "<title>물을 = water</title>", "data-word=\"4\" data-head=\"2\"")
        .contains("&lt;i&gt;water")
        .doesNotContain("<i>water")
        .endsWith("</html>\n");
  }

  @Test
  void allThreeModelsCanBeOnesOwn() throws IOException {
    Path english = train("english", ENGLISH.repeat(10));
    Path grammar = train("bilingual-grammar", KOREAN.replace("NP_OBJ", "NP_CMP"));
    Path translation = train("translation", "물\tfire\n책\tbook\n".repeat(10));
    Run run =
        Run.piping(
            "그는 물을 마셨다\tHe drank fire\n",
            "bilingual",
            "--english-model=" + english,
            "--grammar-model=" + grammar,
            "--translation-model=" + translation);
    assertThat(run.out()).contains("(NP_CMP (NNG 물)", "{\"korean\":\"물을\",\"english\":\"fire\"");
    assertThat(Run.piping(PAIR, "bilingual", "--english-model", grammar).err())
        .contains("wrong kind of model");
  }

  @Test
  void evaluateScoresAParallelTreebankInFolds() throws IOException {
    Path korean = Files.writeString(folder.resolve("ko.tsv"), KOREAN.repeat(2));
    Path english = Files.writeString(folder.resolve("en.conllu"), ENGLISH.repeat(2));
    String grammar = "--grammar-model=" + train("bilingual-grammar", KOREAN);
    Run run = Run.madi("evaluate", korean, "--english", english, "--baselines", grammar, grammar);
    assertThat(run.out())
        .contains("pairs count=2", "\nbilingual uprecision=100.00(0.00)", "p against pcfg")
        .containsPattern("left-branching uprecision=0.00.* crossing=1.00");
    Files.writeString(english, ENGLISH);
    assertThat(Run.madi("evaluate", korean, "--english", english).err())
        .contains("1 sentences, but");
    assertThat(Run.madi("evaluate", korean, "--baselines").status()).isEqualTo(2);
    assertThat(Run.madi("evaluate", korean, "--ambiguous", 10).out())
        .startsWith("ambiguous share=");
  }

  @Test
  void evaluateCanIgnoreTheEnglishTokensAndTags() throws IOException {
    Path korean = Files.writeString(folder.resolve("ko.tsv"), KOREAN);
    String oneToken = "1\tHe drank water\t_\tX\t_\t_\t0\troot\t_\t_\n\n";
    Path english = Files.writeString(folder.resolve("en.conllu"), oneToken);
    assertThat(Run.madi("evaluate", korean, "--english", english).out()).contains("links=0");
    assertThat(Run.madi("evaluate", korean, "--english", english, "--raw-english").out())
        .contains("links=3");
  }

  @Test
  void evaluateScoresLinksAndPhrasesAgainstLabels() throws IOException {
    Path korean = Files.writeString(folder.resolve("ko.tsv"), "## a\t그는 물을 마셨다\n" + KOREAN);
    Path english = Files.writeString(folder.resolve("en.conllu"), "# sent_id = a\n" + ENGLISH);
    Path labels = Files.writeString(folder.resolve("links.tsv"), "a\t1-2 2-3 3?2\n");
    Object[] command = {"evaluate", korean, "--english", english, "--gold-links", labels};
    assertThat(Run.madi(command).out())
        .startsWith("links count=3 precision=66.67 recall=50.00\nphrases count=");
    Files.writeString(labels, "b\t1-1\n");
    assertThat(Run.madi(command).err()).contains("links.tsv:1: ", "has no sentence 'b'");
  }

  private Path train(String kind, String data) throws IOException {
    Path model = folder.resolve(kind + ".madi");
    Run run = Run.madi("train", kind, Files.writeString(folder.resolve(kind), data), "-o", model);
    assertThat(run.status()).as(run.err()).isZero();
    return model;
  }
}
