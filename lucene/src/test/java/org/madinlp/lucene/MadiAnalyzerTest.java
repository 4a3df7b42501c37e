package org.madinlp.lucene;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.BDDAssertions.then;

import examples.lucene.IndexAndSearch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.junit.Test;
import org.madinlp.Madi;
import org.madinlp.sentence.Tag;

/** What a search finds, and the terms behind it. */
public class MadiAnalyzerTest extends BaseTokenStreamTestCase {
  private static final Madi MADI = Madi.builder().until(Madi.Stage.MORPH).build();

  private final Analyzer analyzer = new MadiAnalyzer();

  @Test
  public void aDictionaryFormFindsItsOwnInflectionsAndNoHomographs() throws IOException {
    SmallIndex index = index("아이가 길을 걸었다.", "친구에게 전화를 걸었다.", "선생님께 길을 물었다.", "개가 손을 물었다.");
    then(index.withAll("걷다")).containsExactly(0);
    then(index.withAll("걸다")).containsExactly(1);
    then(index.withAll("묻다")).containsExactly(2);
    then(index.withAll("물다")).containsExactly(3);
  }

  @Test
  public void aWordAloneIsReadAsTheDictionaryListsIt() throws IOException {
    SmallIndex index = index("사람들이 광장에 모였다.", "끈의 길이를 쟀다.", "논에 모를 심고 길을 냈다.");
    then(index.withAll("모이다")).containsExactly(0);
    then(index.withAll("길이")).containsExactly(1);
    then(index.withAll("심었다")).containsExactly(2);
  }

  @Test
  public void aCompoundIsFoundWholeByAPartAndWrittenApart() throws IOException {
    SmallIndex index = index("수학을 공부했다.", "공부를 한다.", "공부가 재미있다.");
    then(index.withAll("공부")).containsExactlyInAnyOrder(0, 1, 2);
    then(index.withAll("공부하다")).containsExactly(0, 1);
  }

  @Test
  public void aPhraseRunsOverParticlesAndThroughCompounds() throws IOException {
    SmallIndex index = index("수학을 공부한 학생들이 왔다.", "학생이 수학을 공부했다.");
    then(index.withPhrase("수학 공부한 학생")).containsExactly(0);
    then(index.withPhrase("학생은 수학 공부")).containsExactly(1);
  }

  @Test
  public void anAffixIsNoWord() throws IOException {
    SmallIndex index = index("과학적 방법을 썼다.", "적이 쳐들어왔다.");
    then(index.withAll("적")).containsExactly(1);
    then(index.withAll("과학")).containsExactly(0);
  }

  @Test
  public void aCompoundIsAGraphAndAStemSpansItsEndings() throws IOException {
    assertAnalyzesTo(
        analyzer,
        "😀 수학을 공부했다.",
        new String[] {"😀", "수학", "공부하다", "공부", "하다"},
        new int[] {0, 3, 7, 7, 9},
        new int[] {2, 5, 11, 9, 11},
        null,
        new int[] {1, 1, 1, 0, 1},
        new int[] {1, 1, 2, 1, 1});
  }

  @Test
  public void theOtherModesGiveTheWholeOrTheParts() throws IOException {
    Set<Tag> stopped = MadiStopTagFilter.DEFAULT_STOP_TAGS;
    assertTerms(new MadiAnalyzer(MADI, DecompoundMode.NONE, stopped), "수학을 공부했다.", "수학", "공부하다");
    assertTerms(
        new MadiAnalyzer(MADI, DecompoundMode.DISCARD, stopped), "수학을 공부했다.", "수학", "공부", "하다");
  }

  @Test
  public void stopTagsAreTheUsersToChoose() throws IOException {
    assertTerms(
        new MadiAnalyzer(MADI, DecompoundMode.MIXED, Set.of()),
        "책을 읽었다.",
        "책",
        "-을",
        "읽다",
        "-었",
        "-다");
    assertTerms(
        new MadiAnalyzer(MADI, DecompoundMode.NONE, Set.of(Tag.VV, Tag.EP, Tag.EF)),
        "수학을 공부했다.",
        "수학",
        "-을");
  }

  @Test
  public void aStoppedPartLeavesNoHoleInItsCompound() throws IOException {
    Set<Tag> stopped = Set.of(Tag.XSV, Tag.ETM, Tag.JKO, Tag.JKS);
    SmallIndex index =
        new SmallIndex(
            new MadiAnalyzer(MADI, DecompoundMode.MIXED, stopped),
            List.of("수학을 공부한 학생이 왔다.", "공부 모임의 학생이 왔다."));
    then(index.withPhrase("공부한 학생")).containsExactly(0);
    then(index.withAll("공부하다")).containsExactlyInAnyOrder(0, 1);
  }

  @Test
  public void spellingsOfOneWordMeet() throws IOException {
    String decomposed = Normalizer.normalize("학교에 갔다.", Normalizer.Form.NFD);
    SmallIndex index = index(decomposed, "ＡＰＰ을 깔았다.", "값은 3.14이다.", "14명이 왔다.");
    then(index.withAll("학교 가다")).containsExactly(0);
    then(index.withAll("App")).containsExactly(1);
    then(index.withAll("3.14")).containsExactly(2);
    then(index.withAll("14")).containsExactly(3);
    then(analyzer.normalize("body", "App").utf8ToString()).isEqualTo("app");
  }

  @Test
  public void aWordThatHasRunIntoAStemIsKept() throws IOException {
    assertTerms(analyzer, "품질좋아요", "품질", "좋다");
  }

  @Test
  public void aUsersWordIsOneTerm() throws IOException {
    Madi madi = Madi.builder().until(Madi.Stage.MORPH).userWord("바른 들녘", Tag.NNP).build();
    assertTerms(new MadiAnalyzer(madi), "바른 들녘에 갔다.", "바른 들녘", "가다");
  }

  @Test
  public void anEndlessWordDoesNotCostItsDocument() throws IOException {
    String word = "x".repeat(40_000);
    SmallIndex index = index("사과 " + word, "배 " + "7".repeat(40_000));
    then(index.withAll("사과 " + word)).containsExactly(0);
  }

  @Test
  public void aPipelineWithoutMorphologyIsRefused() {
    assertThatThrownBy(() -> new MadiAnalyzer(Madi.builder().until(Madi.Stage.SEGMENT).build()))
        .hasMessage("search terms need the stage MORPH");
  }

  @Test
  public void theExampleMarksItsHits() throws IOException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream before = System.out;
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
    try {
      IndexAndSearch.main(new String[0]);
    } finally {
      System.setOut(before);
    }
    List<String> lines = printed.toString(StandardCharsets.UTF_8).lines().toList();
    then(lines).hasSize(4).contains("걷다: 우리는 강을 따라 길을 <b>걸었다</b>.");
    then(Files.readString(Path.of("../docs/lucene.md"))).contains(String.join("\n", lines));
  }

  private SmallIndex index(String... texts) throws IOException {
    return new SmallIndex(analyzer, List.of(texts));
  }

  private static void assertTerms(Analyzer analyzer, String text, String... terms)
      throws IOException {
    assertAnalyzesTo(analyzer, text, terms);
  }
}
