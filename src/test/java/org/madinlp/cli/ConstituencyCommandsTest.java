package org.madinlp.cli;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.madinlp.constituency.Phrases.CLAUSE;
import static org.madinlp.constituency.Phrases.HIGH;
import static org.madinlp.constituency.Phrases.LOW;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.constituency.Phrases;
import org.madinlp.models.ConstituencyParsers;
import org.madinlp.sentence.PhraseTree;

class ConstituencyCommandsTest {
  private static final String TEXT = "아이가 밥을 먹었다.";
  private static final List<String> GRAMMARS = List.of("pcfg", "latent", "tsg");

  @TempDir Path folder;

  @Test
  void everyMethodGivesATreeForAnySentence() {
    assertThat(Run.piping(TEXT, "analyze", "--format", "penn").out()).isEqualTo(CLAUSE + "\n");
    String odd = "(((\n) * ㅋㅋ 😀 a/SL +\n" + "비가 오고 ".repeat(150);
    for (String method : ConstituencyParsers.methods()) {
      Run run =
          Run.piping(
              TEXT + "\n" + odd,
              "analyze",
              "--input-format",
              "lines",
              "-f",
              "penn",
              "--constituency",
              method);
      assertThat(run.out()).as(method).startsWith(CLAUSE).hasLineCount(4);
      assertThat(Phrases.trees(run.out()))
          .map(tree -> tree.words().size())
          .containsExactly(3, 1, 6, 300);
    }
  }

  @Test
  void jsonHtmlAndConlluShowTheTree() throws IOException {
    String json = Run.piping(TEXT, "analyze", "-f", "json", "--constituency", "convert").out();
    JsonNode object =
        new ObjectMapper().readTree(json).at("/sentences/0/phrases/children/1/children/0");
    assertThat(object.toString())
        .startsWith(
            "{\"label\":\"NP_OBJ\",\"begin\":4,\"end\":6,\"children\":[{\"form\":\"밥\",\"tag\":\"NNG\"");
    assertThat(Run.piping("<b>비</b>", "analyze", "-f", "html", "--constituency", "pcfg").out())
        .contains("<div class=\"phrases\">")
        .doesNotContain("<<abbr>");
    assertThat(Run.piping(TEXT, "analyze", "--constituency", "latent").out())
        .contains("# phrases = " + CLAUSE);
  }

  @Test
  void trainsRepeatableModelsThatEvaluateCanScore() throws IOException {
    Path trees =
        write(
            "trees.penn",
            Phrases.treebank().stream()
                .map(PhraseTree::toString)
                .collect(Collectors.joining("\n")));
    Path gold = write("gold.penn", CLAUSE);
    for (String method : GRAMMARS) {
      Path model = folder.resolve(method);
      assertThat(Run.madi("train", method, trees, "--dev", gold, "-o", model).err())
          .contains(" f1=100.00");
      Run.madi("train", method, trees, "-o", folder.resolve("again"));
      assertThat(model).hasSameBinaryContentAs(folder.resolve("again"));
      assertThat(Run.madi("evaluate", gold, "--constituency-model", model).out())
          .startsWith("phrases precision=100.00");
    }
  }

  @Test
  void keepsTheSampleThatIsBestOnDev() throws IOException {
    Path trees = write("trees.penn", (CLAUSE + LOW + HIGH).repeat(3));
    Path model = folder.resolve("model");
    Run run =
        Run.madi(
            "train",
            "tsg",
            trees,
            "--sample",
            "best",
            "--iterations",
            25,
            "--dev",
            trees,
            "-o",
            model);
    List<String> scores =
        run.err()
            .lines()
            .filter(line -> line.startsWith("sample "))
            .map(line -> line.substring(line.indexOf('=') + 1))
            .toList();
    assertThat(scores).hasSize(3);
    assertThat(run.err())
        .contains(
            " recall=",
            " f1=" + Collections.max(scores, comparing(Double::valueOf)) + " uprecision");
    assertFails(
        2, "--sample best needs --dev", "train", "tsg", trees, "--sample", "best", "-o", model);
  }

  @Test
  void warnsOfNullElementsThatNoTreeHas() throws IOException {
    Path trees = write("trees.penn", "(S (NP-SBJ *pro*) (VP 자/VV+다/EF))");
    Path model = folder.resolve("model");
    assertThat(Run.madi("train", "pcfg", trees, "--mark-nulls", "pro,trace", "-o", model).err())
        .contains("--mark-nulls trace has no effect")
        .doesNotContain("pro has");
    assertThat(
            Run.madi(
                    "train", "pcfg", write("none.penn", CLAUSE), "--keep-nulls", "all", "-o", model)
                .err())
        .containsOnlyOnce("has no effect");
  }

  @Test
  void opensTheFirstFormatOfEachModel() {
    for (String method : GRAMMARS) {
      String model = "classpath:/org/madinlp/constituency/" + method + "-1.madi";
      assertThat(Run.piping(TEXT, "analyze", "-f", "penn", "--constituency-model", model).out())
          .isEqualTo(CLAUSE + "\n");
    }
  }

  @Test
  void convertsBothWaysAndScoresBracketsAgainstDependencies() throws IOException {
    String klue = Run.piping(LOW, "convert", "--format", "klue").out();
    assertThat(klue).contains("1\t집에서\t집 에서\tNNG+JKB\t2\tNP_AJT");
    assertThat(Run.piping(klue, "convert", "--format", "penn").out()).isEqualTo(LOW + "\n");
    assertThat(Run.piping(klue, "convert", "--format", "sejong").out())
        .startsWith("; 집에서 먹고 자다\n(VP\t(VP\t(NP_AJT 집/NNG + 에서/JKB)");
    Path gold = write("gold.tsv", klue);
    assertThat(Run.madi("evaluate", gold, write("system.penn", HIGH)).out())
        .contains(" f1=80.00", "crossing=1.00");
    assertThat(Run.madi("evaluate", gold, "--constituency", "convert", "--gold-morphemes").out())
        .contains("tags=100.00");
  }

  @Test
  void refusesBadInputAndUsageInOneLine() throws IOException {
    Path gold = write("gold.penn", CLAUSE);
    Path model = folder.resolve("model");
    assertFails(
        1,
        "open.penn:2: unbalanced",
        "train",
        "pcfg",
        write("open.penn", LOW + "\n(S (NP"),
        "-o",
        model);
    assertFails(1, "no sentence has a tree", "train", "tsg", write("empty.penn", ""), "-o", model);
    assertFails(1, "found 2 trees where", "evaluate", gold, write("two.penn", LOW + HIGH));
    assertFails(
        1,
        "short.penn:1: the words are not those of",
        "evaluate",
        gold,
        write("short.penn", "(NP (NNG 비))"));
    assertFails(
        1,
        "expected tsg, found pcfg",
        "analyze",
        "--constituency",
        "tsg",
        "--constituency-model",
        "classpath:/org/madinlp/constituency/pcfg-1.madi");
    assertFails(
        2,
        "no class of null elements 'x'",
        "train",
        "pcfg",
        gold,
        "--keep-nulls",
        "x",
        "-o",
        model);
    assertFails(2, "--cycles takes 1 to", "train", "latent", gold, "--cycles", 0, "-o", model);
    assertFails(2, "no constituency method 'x'", "analyze", "--constituency", "x");
    assertFails(2, "needs the stage parse", "analyze", "-f", "penn", "--until", "morph");
    assertFails(2, "needs a format of", "analyze", "-f", "klue", "--constituency", "pcfg");
    assertThat(model).doesNotExist();
  }

  private static void assertFails(int status, String message, Object... arguments) {
    Run run = Run.madi(arguments);
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(status);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
