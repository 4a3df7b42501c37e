package org.madinlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import examples.plain.SubjectsAndObjects;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.Madi.Stage;
import org.madinlp.models.DependencyParsers;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.BadInputException;

class MadiTest {
  private static final String TEXT = "동생이 책을 읽었다.";
  private static final Madi MADI = Madi.builder().build();

  @TempDir Path folder;

  @Test
  void findsMorphemesAndATree() {
    Sentence sentence = MADI.analyze("비가 온다. " + TEXT).get(1);
    assertThat(sentence.begin()).isEqualTo(7);
    assertThat(sentence.tokens().get(2).morphemes()).hasToString("[읽/VV, 었/EP, 다/EF]");
    assertThat(sentence.dependencies())
        .contains(
            DependencyTree.of(new int[] {3, 3, 0, 3}, List.of("NP_SBJ", "NP_OBJ", "VP", "punct")));
  }

  @Test
  void stopsAtAStageWithoutLoadingLaterModels() {
    Madi.Builder builder = Madi.builder().parserModel("missing");
    Sentence analysed = builder.until(Stage.MORPH).build().analyze(TEXT).get(0);
    assertThat(analysed.tokens().get(0).morphemes()).hasToString("[동생/NNG, 이/JKS]");
    assertThat(analysed.dependencies()).isEmpty();
    Madi segmenting = builder.morphModel("missing").until(Stage.SEGMENT).build();
    assertThat(segmenting.analyze(TEXT).get(0).tokens()).hasToString("[동생이[], 책을[], 읽었다[], .[]]");
  }

  @Test
  void granularityChangesOnlyTheRefinedMorphemes() {
    Sentence fine = MADI.analyze("학생들이 공부했다.").get(0);
    Sentence merged =
        Madi.builder().granularity(Granularity.MERG).build().analyze(fine.text()).get(0);
    assertThat(fine.tokens().get(0).refined()).hasToString("[학생/NNG, 들/XSN, 이/JKS]");
    assertThat(merged.tokens().get(0).refined()).hasToString("[학생들/NNG, 이/JKS]");
    assertThat(merged.tokens().get(0).morphemes()).isEqualTo(fine.tokens().get(0).morphemes());
    assertThat(merged.dependencies()).isEqualTo(fine.dependencies());
  }

  @Test
  void aReaderGivesWhatAStringGives() throws IOException {
    String text = Files.readString(Path.of("examples/news.txt"));
    List<Sentence> streamed = new ArrayList<>();
    MADI.analyze(new StringReader(text), streamed::add);
    assertThat(streamed).hasSize(5).isEqualTo(MADI.analyze(text));
  }

  @Test
  void aGivenSentenceIsNotSplit() {
    assertThat(MADI.analyzeSentence(" 비가 온다. 길이 막힌다. ").orElseThrow().text())
        .isEqualTo("비가 온다. 길이 막힌다.");
    assertThat(MADI.analyzeSentence(" \u200B\n")).isEmpty();
  }

  @Test
  void completingKeepsGivenTokensAndMorphemes() {
    Token given = Token.of("동생이", 0).withMorphemes(List.of(new Morpheme("동생이", Tag.NNP, 0, 3)));
    Sentence sentence =
        MADI.complete(Sentence.of(TEXT, 0, List.of(given, Token.of("책을", 4), Token.of("읽었다.", 7))));
    assertThat(sentence.tokens())
        .hasToString("[동생이[동생이/NNP], 책을[책/NNG, 을/JKO], 읽었다.[읽/VV, 었/EP, 다/EF, ./SF]]");
    assertThat(sentence.dependencies().orElseThrow().head(2)).isEqualTo(3);
  }

  @Test
  void alternativesDifferAndStartWithTheBest() {
    List<Sentence> analyses = MADI.alternatives("나는 새를 보았다.", 4);
    assertThat(analyses).hasSize(4).doesNotHaveDuplicates();
    assertThat(analyses.get(0)).isEqualTo(MADI.analyze("나는 새를 보았다.").get(0));
    assertThat(MADI.alternatives(" ", 4)).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> MADI.alternatives(TEXT, 0));
  }

  @Test
  void aUserDictionaryReachesTheSegmenterAndTheAnalyser() throws IOException {
    Path file = folder.resolve("user.dic");
    Files.writeString(file, "좋아요! 문구점\tNNP\n", Charset.forName("EUC-KR"));
    String text = "좋아요! 문구점에서 연필을 샀다.";
    List<Sentence> sentences = Madi.builder().userDictionary(file.toString()).build().analyze(text);
    assertThat(sentences).hasSize(1);
    assertThat(sentences.get(0).tokens().get(0).morphemes()).hasToString("[좋아요! 문구점/NNP, 에서/JKB]");
    assertThat(MADI.analyze(text).get(0).tokens().get(0).text()).isEqualTo("좋아요");
  }

  @Test
  void badChoicesFailAtBuild() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Madi.builder().parser("psychic").build())
        .withMessageContainingAll("psychic", "neural");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Madi.builder().scheme("penn").build())
        .withMessageContainingAll("penn", "sejong");
    assertThatThrownBy(() -> Madi.builder().morphModel("missing.madi").build())
        .isInstanceOf(BadInputException.class)
        .hasMessage("missing.madi: no such file");
    assertThatThrownBy(() -> Madi.builder().parserModel("models/segmenter.madi").build())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("wrong kind of model");
  }

  @Test
  void aModelFileTellsItsParserAndModelsAreShared() {
    assertThat(Madi.builder().parserModel("models/parser.madi").build().analyze(TEXT))
        .isEqualTo(MADI.analyze(TEXT));
    assertThat(DependencyParsers.get("neural", "sejong", null))
        .isSameAs(DependencyParsers.get(null, null, null));
  }

  @Test
  void theExampleFindsSubjectsAndObjects() throws IOException {
    assertThat(SubjectsAndObjects.find(Files.readString(Path.of("examples/news.txt"))))
        .contains("도서관 NP_SBJ 열다", "문 NP_OBJ 열다", "책 NP_OBJ 빌리다");
  }

  @Test
  void eightThreadsGiveWhatOneGives() throws Exception {
    List<String> texts = IntStream.range(0, 200).mapToObj(SampleText::shuffled).toList();
    Madi shared = Madi.builder().build();
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<Callable<List<Sentence>>> tasks = new ArrayList<>();
      texts.forEach(text -> tasks.add(() -> shared.analyze(text)));
      var results = threads.invokeAll(tasks);
      for (int i = 0; i < texts.size(); i++) {
        assertThat(results.get(i).get()).isEqualTo(MADI.analyze(texts.get(i)));
      }
    } finally {
      threads.shutdownNow();
    }
  }
}
