package org.madinlp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.madinlp.cli.Run.madi;
import static org.madinlp.cli.Run.piping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventCommandsTest {
  private static final String HEADER =
      "\uFEFFdocument,sentence,subject,predicate,negated,modality,object,other arguments\r\n";

  @TempDir Path folder;

  @Test
  void eventsAreARowForEachPredicateUnderOneHeader() throws IOException {
    Path first = Files.writeString(folder.resolve("a.txt"), "임대인은 임차인에게 보증금을 반환하여야 한다.");
    Path second = Files.writeString(folder.resolve("b.txt"), "사과, 배를 안 샀어요. 형은 의사이다.");
    assertThat(madi("analyze", "-f", "events", first, second).out())
        .isEqualTo(
            HEADER
                + (first
                    + ",임대인은 임차인에게 보증금을 반환하여야 한다.,임대인은,반환하다,no,obligation,보증금을,임차인에게 (DAT)\r\n")
                + (second + ",\"사과, 배를 안 샀어요.\",,사다,yes,,\"사과; 배를\",\r\n")
                + (second + ",형은 의사이다.,형은,의사이다,no,,,\r\n"));
  }

  @Test
  void noTextBecomesAFormulaAndARowIsNamed() throws IOException {
    Path table = Files.writeString(folder.resolve("a.csv"), "id,text\n7,@민수가 파일을 지웠다.\n");
    assertThat(madi("analyze", "-f", "events", table).out())
        .isEqualTo(HEADER + table + "#row1,'@민수가 파일을 지웠다.,'@민수가,지우다,no,,파일을,\r\n");
  }

  @Test
  void theRowsOfAnEndlessSentenceStayShort() {
    String out =
        piping("밥을 먹고 ".repeat(600), "analyze", "-f", "events", "--input-format", "lines").out();
    assertThat(out.lines()).hasSize(601).allMatch(row -> row.length() < 1100);
  }

  @Test
  void eventsNeedPredicates() {
    assertThat(piping("왔다.", "analyze", "-f", "events", "--until", "morph").status())
        .isEqualTo(Main.BAD_USAGE);
    assertThat(piping("왔다.", "analyze", "-f", "events", "--no-predicates").status())
        .isEqualTo(Main.BAD_USAGE);
  }

  @Test
  void jsonLeavesOutTheFlagsThatAreFalse() {
    assertThat(piping("문을 열 수 없다.", "analyze", "-f", "json").out())
        .contains(
            """
            "predicates":[{"token":2,"lemma":"열다","negated":true,"modality":"possibility",\
            "droppedSubject":true,"arguments":[\
            {"token":1,"case":"ACC","marking":"particle","begin":0,"end":2}]}]\
            """);
    assertThat(piping("형은 편지를 쓰고 우표를 붙였다.", "analyze", "-f", "json").out())
        .containsOnlyOnce("\"shared\":true")
        .doesNotContain("false");
  }

  @Test
  void thePageHasATableInWhichTextStaysText() {
    String text = "형이 <b>를 지우지 않았다.";
    assertThat(piping(text, "analyze", "-f", "html").out())
        .contains("<tr><td>형이</td><td>지우다</td><td>yes</td><td></td><td>&lt;b&gt;를</td>");
    assertThat(piping(text, "analyze", "-f", "html", "--no-predicates").out())
        .doesNotContain("<table");
  }

  @Test
  void pennTreesShowNullSubjectsOnRequest() {
    assertThat(piping("편지를 썼다.", "analyze", "-f", "penn", "--null-subjects").out())
        .startsWith("(S (NP_SBJ (-NONE- *pro*)) (VP (NP_OBJ (NNG 편지)");
    assertThat(piping("편지를 썼다.", "analyze", "-f", "klue", "--null-subjects").status())
        .isEqualTo(Main.BAD_USAGE);
  }

  @Test
  void ownFramesAreAddedToTheShippedOnes() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("a.csv"),
            "제목,본문\n" + "오늘 들어온 글,동생이 하늘담차를 마셨다. 형이 파일을 지웠다.\n".repeat(400));
    Path words = Files.writeString(folder.resolve("a.dic"), "하늘담차\tNNP\n");
    Path model = folder.resolve("frames.madi");
    Run run =
        madi(
            "train",
            "frames",
            table,
            "--column",
            "본문",
            "--user-dictionary",
            words,
            "--add",
            "-o",
            model);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(madi("frames", "--frames-model", model, "--top", 99, "마시다").out())
        .contains("하늘담차 400")
        .containsPattern("술 \\d+");
    assertThat(madi("frames", "--frames-model", model, "읽다")).isEqualTo(madi("frames", "읽다"));
  }

  @Test
  void aCaseModelLearnsFromTheParticlesOfItsText() {
    // No Korean says this, so only a model that has learned from the text can read it so.
    String text =
        "구름을 웃었다.\n".repeat(50)
            + "구름을 또 웃었다.\n구름을 잘 웃었다.\n구름을 늘 웃었다.\n구름을 다시 웃었다.\n구름을 자주 웃었다.\n".repeat(50);
    Path model = folder.resolve("cases.madi");
    assertThat(piping(text, "train", "cases", "-", "-o", model).status()).isZero();
    assertThat(piping("구름도 웃었다.", "analyze", "-f", "json", "--case-model", model).out())
        .contains("\"case\":\"ACC\"");
    assertThat(piping("구름도 웃었다.", "analyze", "-f", "json").out()).contains("\"case\":\"NOM\"");
    assertThat(piping("Hello.", "train", "cases", "-", "-o", model).err())
        .endsWith("madi: the input has no subject or object to learn from\n");
  }
}
