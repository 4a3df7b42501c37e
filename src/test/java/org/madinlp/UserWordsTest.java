package org.madinlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.cli.Run;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.BadInputException;

/** The ways to hand Madi words. Without them, no analyser would take these for names. */
class UserWordsTest {
  private static final String TEXT = "오늘도맑은날을 내일도흐린날을 어제도추운날을 모레도더운날을";

  @TempDir Path folder;

  @Test
  void theBuilderAddsUpFilesEntriesAndWords() throws IOException {
    Charset johab = Charset.forName("x-Johab");
    Madi madi =
        morphology()
            .userDictionary(file("a.csv", "오늘도맑은날,NNP\n"))
            .userDictionary(
                Files.writeString(folder.resolve("b.dic"), "내일도흐린날\n", johab).toString(), johab)
            .userEntries(List.of("어제도추운날\tNNP"))
            .userWord("모레도더운날", Tag.NNP)
            .build();
    assertThat(lemmas(madi)).containsExactly("오늘도맑은날", "내일도흐린날", "어제도추운날", "모레도더운날");
  }

  @Test
  void aChangeToAnyOfSeveralFilesIsSeenByTheNextBuild() throws IOException {
    Madi.Builder builder =
        morphology().userDictionary(file("a.dic", "오늘도맑은날\n")).userDictionary(file("b.dic", ""));
    Madi before = builder.build();
    file("b.dic", "내일도흐린날\n");
    assertThat(lemmas(builder.build())).contains("오늘도맑은날", "내일도흐린날");
    assertThat(lemmas(before)).doesNotContain("내일도흐린날");
  }

  @Test
  void aBadEntryInMemoryIsNamedByItsNumber() {
    Madi.Builder builder = morphology().userEntries(List.of("마디\n바다", "", "산\tNOPE"));
    assertThatThrownBy(builder::build)
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("user entries:4: ");
    assertThatThrownBy(() -> builder.userWord(" \u200b", Tag.NNP))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void theBuilderLogsALineThatItSkips() {
    Logger logger = Logger.getLogger("org.madinlp");
    List<String> logged = new ArrayList<>();
    logger.setFilter(entry -> !logged.add(entry.getMessage()));
    try {
      morphology().userEntries(List.of("요$\t욤/EF")).build();
    } finally {
      logger.setFilter(null);
    }
    assertThat(logged).singleElement().asString().startsWith("user entries:1: skipped");
  }

  @Test
  void theCommandLineTakesSeveralFilesAndWarnsOfASkippedLine() throws IOException {
    String first = file("a.csv", "오늘도맑은날,NNP\n");
    String second = file("b.dic", "내일도흐린날\tNNP\n요$\t욤/EF\n");
    Run run =
        Run.piping(TEXT, "analyze", "--user-dictionary", first, "--user-dictionary", second, "-");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("오늘도맑은날+을", "내일도흐린날+을");
    assertThat(run.err()).startsWith("madi: " + second + ":2: skipped").hasLineCount(1);
  }

  private String file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content).toString();
  }

  private static Madi.Builder morphology() {
    return Madi.builder().until(Madi.Stage.MORPH);
  }

  private static List<String> lemmas(Madi madi) {
    return madi.analyzeSentence(TEXT).orElseThrow().tokens().stream().map(Token::lemma).toList();
  }
}
