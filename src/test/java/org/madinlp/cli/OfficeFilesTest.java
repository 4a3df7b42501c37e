package org.madinlp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.text.Source;
import org.madinlp.treebank.format.BracketReader;

class OfficeFilesTest {
  private static final String TABLE = "번호,의견\n=1+1,동생이 책을 읽었다. 비가 온다.\n8,\n9,\"물을, 마셨다\"\n";

  @TempDir Path folder;

  @Test
  void aRowIsADocument() throws IOException {
    assertThat(Run.madi("analyze", "-f", "sentences", file("a.CSV", TABLE)))
        .isEqualTo(new Run(0, "동생이 책을 읽었다.\n비가 온다.\n\n\n물을, 마셨다\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"conllu", "klue", "json", "penn", "tree", "html"})
  void theOutputNamesTheRow(String format) throws IOException {
    Run run = Run.madi("analyze", "-f", format, file("a.csv", TABLE));
    assertThat(run.status()).isZero();
    assertThat(run.out()).containsSubsequence("a.csv#row1", "마시").contains("a.csv#row3");
  }

  @Test
  void namesOfSentencesAreUniqueAndNamedTreesCanBeReadAgain() throws IOException {
    Path table = file("a.csv", TABLE);
    assertThat(Run.madi("analyze", table, file("b.txt", "끝")).out().lines())
        .filteredOn(line -> line.startsWith("# sent_id"))
        .map(line -> line.substring(12))
        .containsExactly("1-1-1", "1-1-2", "1-3-1", "2-1");
    String trees = Run.madi("analyze", "-f", "penn", file("a (1).csv", TABLE)).out();
    assertThat(BracketReader.readAll(Source.ofText("in", trees), null))
        .hasSize(3)
        .noneMatch(tree -> tree.toString().contains("ID"));
  }

  @Test
  void csvGivesBackTheColumnsWithTheResults() throws IOException {
    assertThat(Run.madi("analyze", "-f", "csv", file("a.csv", TABLE)).out().split("\r\n", -1))
        .containsExactly(
            "\uFEFF번호,의견,lemmas,nouns",
            "'=1+1,동생이 책을 읽었다. 비가 온다.,동생 책 읽다 비 오다,동생 책 비",
            "8,,,",
            "9,\"물을, 마셨다\",물 마시다,물",
            "");
    assertThat(Run.piping("비가\n온다.", "analyze", "-f", "csv").out())
        .endsWith("\r\nstandard input,1,\"비가\n온다.\",비 오다,비\r\n");
  }

  @Test
  void csvHasEntitiesAndNounPhrasesIfAskedFor() throws IOException {
    Path table = file("a.tsv", "nouns\t글\n1\t계약 대금은 **오백만** 원이다.");
    assertThat(Run.madi("analyze", "-f", "csv", "--entities", "--noun-phrases", table).out())
        .startsWith("\uFEFFnouns,글,lemmas,madi_nouns,entities,noun_phrases\r\n")
        .endsWith(",오백만 원/QT=5000000원,\"계약 대금; 오백만 원\"\r\n");
    assertThat(Run.madi("analyze", "--entities", table).status()).isEqualTo(2);
    assertThat(Run.madi("analyze", "-f", "csv", "--until", "segment", table).status()).isEqualTo(2);
  }

  @Test
  void nounsComeALineASentenceAndABlockARow() throws IOException {
    assertThat(Run.madi("analyze", "-f", "nouns", file("a.csv", TABLE)).out())
        .isEqualTo("동생\t책\n비\n\n\n물\n");
  }

  @Test
  void tablesShareAnOutputOnlyIfTheyShareTheirColumns() throws IOException {
    Path other = file("c.tsv", "id\t글\n1\t눈이 온다");
    Run run = Run.madi("analyze", "-f", "csv", file("a.csv", TABLE), other, file("b.csv", TABLE));
    assertThat(run.out())
        .containsOnlyOnce("번호,의견,source")
        .contains("b.csv#row3")
        .doesNotContain("눈");
    assertThat(run.err()).contains("c.tsv: skipped, since earlier files have other columns");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void aBadRowIsReportedAndTheRestAreDoneInOrder() throws IOException {
    Path table = file("a.csv", "1,비가 온다\n".repeat(900) + "2,눈,비\n3,해가 난다");
    Run run = Run.madi("analyze", "-f", "json", "--until", "segment", "--threads", 3, table);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("a.csv:901: row 901: it has 3 cells").hasLineCount(1);
    assertThat(run.out().lines().skip(900))
        .satisfiesExactly(
            bad -> assertThat(bad).contains("#row901", "\"error\""),
            good -> assertThat(good).contains("#row902", "\"begin\":0,\"end\":5"));
  }

  @Test
  void aCasFileHoldsOneRow() throws IOException {
    Path table = file("a.csv", TABLE);
    assertThat(Run.madi("analyze", "-f", "xmi", table).err()).contains("give --output DIR");
    assertThat(Run.madi("analyze", "-f", "xmi", "-o", folder.resolve("out"), table).status())
        .isZero();
    assertThat(Files.readString(folder.resolve("out/a.csv.row3.xmi")))
        .contains("a.csv#row3", "sofaString=\"물을, 마셨다\"");
  }

  @Test
  void aPipedTableNeedsItsFormatOrColumn() {
    String table = "id\t글\n1\t비가 온다\n2\t눈이 온다\n";
    assertThat(Run.piping(table, "analyze", "-f", "sentences").err())
        .contains("--input-format csv");
    assertThat(Run.piping(table, "analyze", "-f", "sentences", "--column", "글").out())
        .isEqualTo("비가 온다\n\n눈이 온다\n");
    assertThat(Run.piping(table, "analyze", "--input-format", "text", "--column", 2).status())
        .isEqualTo(2);
  }

  @Test
  void namingTextReadsAnyTextFileAsItIs() throws IOException {
    Path page = file("a.html", "<p>비가 <b>온</b>다");
    Path memo = file("a.txt", "{\\rtf1 비}");
    Run run = Run.madi("analyze", "-f", "sentences", page, memo);
    assertThat(run.out()).isEqualTo("비가 온다\n");
    assertThat(run.err()).contains("a.txt: this is an RTF document");
    assertThat(Run.madi("analyze", "-f", "sentences", "--input-format", "text", page, memo).out())
        .contains("<b>온</b>", "{\\rtf1");
  }

  @Test
  void otherCommandsReadTablesToo() throws IOException {
    Path table = file("a.jsonl", "{\"작성\": \"다람쥐 마을\", \"글\": \"뽀롱체를 샀다.\"}\n".repeat(4));
    assertThat(Run.madi("words", "--column", "글", table).out()).contains("뽀롱체");
    Path model = folder.resolve("a.madi");
    assertThat(Run.madi("train", "segmenter", "--sentences", table, "-o", model).err())
        .contains("choose one with --column");
    assertThat(
            Run.madi("train", "segmenter", "--sentences", table, "--column", 2, "-o", model)
                .status())
        .isZero();
  }

  @Test
  void whatTheHeapCannotHoldIsRefusedByNameAndTheRestIsDone() throws Exception {
    file("in/a.txt", "비가 온다. ".repeat(300_000));
    file("in/b.txt", "눈이 온다.");
    Path errors = folder.resolve("errors");
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "analyze",
                "--until=segment",
                "--format=xmi",
                "--output=" + folder.resolve("out"),
                folder.resolve("in").toString())
            .redirectError(errors.toFile())
            .start();
    try {
      assertThat(run.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      run.destroy();
    }
    assertThat(run.exitValue()).isEqualTo(1);
    assertThat(Files.readString(errors)).contains("a.txt: too long to hold whole");
    assertThat(folder.resolve("out").toFile().list()).containsOnly("TypeSystem.xml", "b.txt.xmi");
  }

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
