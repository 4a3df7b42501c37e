package org.madinlp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EntityCommandsTest {
  private static final String TEXT = "대금 지급 기한은 2030년 4월 2일이고, 금액은 오만 원이다.";

  @TempDir Path folder;

  private static String characters(String before, String name, String type, String after) {
    StringBuilder rows = new StringBuilder();
    String text = before + name + after;
    for (int i = 0; i < text.length(); i++) {
      int place = i - before.length();
      String tag = place < 0 || place >= name.length() ? "O" : (place == 0 ? "B-" : "I-") + type;
      rows.append(text.charAt(i)).append('\t').append(tag).append('\n');
    }
    return rows + "\n";
  }

  private Path products() throws IOException {
    StringBuilder rows = new StringBuilder();
    for (String name : List.of("하늘담", "구름빵", "별빛폰", "바람결")) {
      rows.append(characters("어제 ", name, "PRODUCT", "을 샀다."));
      rows.append(characters("", name, "PRODUCT", "이 잘 팔린다."));
    }
    return Files.writeString(folder.resolve("products.tsv"), rows);
  }

  @Test
  void jsonHasEntitiesAndNounPhrasesOnlyIfAsked() {
    assertThat(
            Run.piping(
                    TEXT,
                    "analyze",
                    "-f",
                    "json",
                    "--until",
                    "morph",
                    "--entities",
                    "--noun-phrases")
                .out())
        .contains(
            "{\"begin\":10,\"end\":21,\"text\":\"2030년 4월 2일\",\"type\":\"DT\",\"value\":\"2030-04-02\"}")
        .contains("\"text\":\"오만 원\",\"type\":\"QT\",\"value\":\"50000\",\"unit\":\"원\"}")
        .contains("\"nounPhrases\":[{\"begin\":0,\"end\":8,\"text\":\"대금 지급 기한\"}");
    assertThat(Run.piping(TEXT, "analyze", "-f", "json", "--until", "morph").out())
        .doesNotContain("entities", "nounPhrases");
    assertThat(
            Run.piping(TEXT, "analyze", "-f", "json", "--until", "segment", "--entities").status())
        .isEqualTo(2);
  }

  @Test
  void listsNounsAndRefusesAFormatThatWouldDropEntities() {
    assertThat(Run.piping("동생이 책을 읽었다. 좋다. 서울에 갔다.", "analyze", "-f", "nouns").out())
        .isEqualTo("동생\t책\n\n서울\n");
    assertThat(Run.piping(TEXT, "analyze", "--entities").err()).contains("need a format of [json");
  }

  @Test
  void thePageMarksThemAndKeepsTextAsText() throws IOException {
    Path names = Files.writeString(folder.resolve("names.dic"), "A<b>\tNNP\tTAG\n");
    assertThat(
            Run.piping(
                    "A<b>의 " + TEXT,
                    "analyze",
                    "-f",
                    "html",
                    "--entities",
                    "--noun-phrases",
                    "--user-dictionary",
                    names)
                .out())
        .contains("<mark data-type=\"TAG\">A&lt;b&gt;<abbr>TAG</abbr></mark>")
        .contains("오만 원<abbr>QT</abbr><small>50000 원</small></mark>")
        .contains("<u>대금 지급 기한</u>은");
  }

  @Test
  void goesOnFromTheShippedModelWithANewTypeAndKeepsTheOld() throws IOException {
    Path model = folder.resolve("mine.madi");
    Run training =
        Run.madi(
            "train",
            "entities",
            products() + "@3",
            "--start-from",
            "shipped",
            "--dev",
            products(),
            "-o",
            model);
    assertThat(training.err()).contains("epoch 20/20", "f1=100.00 PRODUCT=100.00");
    assertThat(
            Run.piping(
                    "김민수 씨는 대전에서 구름빵을 샀다.",
                    "analyze",
                    "-f",
                    "json",
                    "--until",
                    "morph",
                    "--entity-model",
                    model)
                .out())
        .contains(
            "\"구름빵\",\"type\":\"PRODUCT\"", "\"김민수\",\"type\":\"PS\"", "\"대전\",\"type\":\"LC\"");
    assertThat(Run.madi("evaluate", products(), "--entity-model", model).out())
        .isEqualTo("entities f1=100.00 PRODUCT=100.00\n");
  }

  @Test
  void trainsFromNothingAndTheSameTwice() throws IOException {
    Path text =
        Files.writeString(folder.resolve("text.txt"), "어제 하늘담을 샀다.\n구름빵이 잘 팔린다.\n".repeat(5));
    Path names = Files.writeString(folder.resolve("names.tsv"), "하늘담\tproduct\n");
    for (String name : List.of("a.madi", "b.madi")) {
      Run run =
          Run.madi(
              "train",
              "entities",
              products() + "@3",
              "--pretrain",
              text,
              "--names",
              names,
              "--dev",
              products(),
              "-o",
              folder.resolve(name));
      assertThat(run.err()).endsWith("f1=100.00 PRODUCT=100.00\n");
    }
    assertThat(folder.resolve("a.madi")).hasSameBinaryContentAs(folder.resolve("b.madi"));
  }

  @Test
  void refusesBadTraining() throws IOException {
    Path none = Files.writeString(folder.resolve("none.tsv"), "책\tO\n");
    Path model = folder.resolve("m.madi");
    assertThat(Run.madi("train", "entities", none, "-o", model).err())
        .contains("the file has no entity");
    assertThat(Run.madi("train", "entities", products(), "--epochs", 0, "-o", model).status())
        .isEqualTo(2);
    assertThat(Run.madi("train", "entities", products(), "-o", products()).status()).isNotZero();
    assertThat(model).doesNotExist();
  }

  @Test
  void scoresAnotherSystemsFileBySpanAndType() throws IOException {
    Path gold =
        Files.writeString(folder.resolve("gold"), "서울\tB-LC\n김\tB-PS\n민수\tI-PS\n부산\tB-LC\n");
    Path system =
        Files.writeString(folder.resolve("system"), "서울\tB-LC\n김\tO\n민수\tB-PS\n\n부산\tO\n");
    assertThat(Run.madi("evaluate", gold, system).out())
        .isEqualTo("entities f1=40.00 LC=66.67 PS=0.00\n");
    assertThat(Run.madi("evaluate", gold, products()).status()).isEqualTo(1);
    assertThat(Run.madi("evaluate", gold, "--cases").status()).isEqualTo(2);
  }
}
