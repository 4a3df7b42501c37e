package org.madinlp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WordsCommandTest {
  private static final String TEXT =
      """
      관리자는 새 클루브렛을 만든다. 각 클루브렛은 "작업" 하나를 맡는다. 관리자가 클루브렛을 지운다.
      클루브렛의 이름은 관리자가 정한다. 회사는 배송차량번호를 적는다. 배송차량번호가 바뀌었다.
      배송차량번호는 길다. 툴레미온을 켠다.
      """;

  @TempDir Path folder;

  @Test
  void listsFrequentNewNounsWithTheirEvidence() {
    Run run = Run.piping(TEXT, "words");
    assertThat(run.status()).isZero();
    assertThat(words(run)).containsExactly("클루브렛", "배송차량번호");
    assertThat(run.out())
        .contains("클루브렛\tNNG\t# 4 uses", ": 관리자는 새 클루브렛을 만든다.\n", "# 3 uses, read as 배송+");
    assertThat(words(Run.piping(TEXT, "words", "--top", 1))).containsExactly("클루브렛");
    assertThat(words(Run.piping(TEXT, "words", "--min-count", 1))).contains("툴레미온");
  }

  @Test
  void itsOutputIsADictionaryThatLeavesNothingToList() throws IOException {
    Path terms = Files.writeString(folder.resolve("terms.dic"), Run.piping(TEXT, "words").out());
    Run analysis = Run.piping(TEXT, "analyze", "--until", "morph", "--user-dictionary", terms);
    assertThat(analysis.out()).contains("\t배송차량번호+를\t");
    assertThat(analysis.err()).isEmpty();
    Run again = Run.piping(TEXT, "words", "--user-dictionary", terms);
    assertThat(again.out()).isEmpty();
    assertThat(again.err()).contains("found no new noun");
  }

  @Test
  void reportsAFileThatItCannotReadAndCountsTheRest() throws IOException {
    Files.writeString(folder.resolve("a.pdf"), "%PDF-1.7\n");
    Files.writeString(folder.resolve("b.txt"), TEXT);
    Run run = Run.madi("words", folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("a.pdf").hasLineCount(1);
    assertThat(words(run)).contains("클루브렛");
    assertThat(Run.madi("words", "--top", 0, folder).status()).isEqualTo(2);
  }

  private static List<String> words(Run run) {
    return run.out().lines().skip(1).map(line -> line.substring(0, line.indexOf('\t'))).toList();
  }
}
