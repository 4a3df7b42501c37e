package org.madinlp.constituency.shiftreduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.madinlp.constituency.shiftreduce.ShiftReduceSamples.derivation;
import static org.madinlp.constituency.shiftreduce.ShiftReduceSamples.sentence;
import static org.madinlp.constituency.shiftreduce.ShiftReduceSamples.tree;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.PhraseTree.Spacing;

class OracleTest {
  private static List<String> names(ActionSequence derivation) {
    return derivation.actions().stream().map(Action::toString).toList();
  }

  private static PhraseTree replay(ActionSequence derivation) {
    return derivation.after(derivation.actions().size()).tree();
  }

  @Test
  void aReductionGivesRolesAndTheHeadsCategoryByDefault() {
    assertThat(names(derivation(ShiftReduceSamples.BOUGHT)))
        .containsExactly(
            "SHIFT NP",
            "SHIFT NP",
            "SHIFT DP",
            "SHIFT NP",
            "REDUCE 2 AS PLAIN HEAD",
            "SHIFT VP",
            "REDUCE 2 AS _OBJ HEAD",
            "REDUCE 2 AS _AJT HEAD",
            "REDUCE 2 TO S AS _SBJ HEAD",
            "DONE AS PLAIN");
  }

  @Test
  void dividesAWordThatAPhraseEndsInAndDropsNullElements() {
    ActionSequence copula = derivation(tree("(S (NP-SBJ *pro*) (VP (NP-1 학생/NNC) +이/CO+다/EFN))"));
    assertThat(names(copula)).startsWith("DIVIDE 1 BEFORE CO", "SHIFT NP", "SHIFT");
    assertThat(replay(copula)).hasToString("(S (VP (NP (NNC 학생)) (CO 이) (EFN 다)))");
  }

  @Test
  void picksTheRightAnalysisAsItShifts() {
    PhraseTree date = tree("(NP 31/SN+일/NNB)");
    ActionSequence third =
        derivation(
            date,
            sentence("31/SN+이/XSN+ㄹ/JKO"),
            sentence("31/SN+이/NR+ㄹ/JKO"),
            sentence("31/SN+일/NNB"),
            sentence("31/SN+일/NNG"));
    assertThat(names(third))
        .containsExactly("DISMISS", "PREFER", "KEEP", "KEEP", "SHIFT NP", "DONE AS PLAIN");
    assertThat(replay(third)).isEqualTo(date);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          31일 | 31일/NNP | 31/SN+일/NNB | SPLIT BEFORE 1 TO SN NNB, KEEP
          간 | 간/NNG | 가/VV+ㄴ/ETM | SPLIT INSIDE 1 TO VV ETM, KEEP
          추워 | 추워/NNG | 춥/VA+어/EC | SPLIT INSIDE 2 TO VA EC, KEEP
          감을 | 가/VV+ㅁ/ETN+을/JKO | 감/NNG+을/JKO | KEEP, MERGE TO NNG, KEEP
          공부했다 | 공부/NNG+하/XSV+였/EP+다/EF | 공부하/VV+였/EP+다/EF | KEEP, KEEP, MERGE TO VV, KEEP
          종이 | 종/NNG+이/JKS | 종/NNG+이/JKC | RETAG TO JKC, KEEP
          사과가 | 사/NR+과가/NNG | 사과/NNG+가/JKS | SPLIT BEFORE 1 TO NNG JKS, MERGE TO NNG, KEEP
          """)
  void repairsAWordWhoseAnalysisIsNotOffered(
      String text, String offered, String right, String actions) {
    PhraseTree tree = tree("(X " + right + ")");
    ActionSequence derivation = derivation(tree, ShiftReduceSamples.word(text, offered));

    assertThat(String.join(", ", names(derivation)))
        .isEqualTo(actions + ", SHIFT X, DONE AS PLAIN");
    assertThat(replay(derivation)).isEqualTo(tree);
    assertThat(derivation.after(derivation.actions().size()).tokens())
        .isEqualTo(ShiftReduceSamples.word(text, right).tokens());
  }

  @Test
  void theTreeTakesTheAnalysersMorphemesWhereItsOwnDoNotSpellTheWord() {
    ActionSequence misspelt =
        derivation(tree("(NP 나무/NNG+를/JKO)"), ShiftReduceSamples.word("나뭇를", "나뭇/NNP+를/JKO"));
    assertThat(replay(misspelt)).isEqualTo(tree("(NP 나뭇/NNP+를/JKO)"));
  }

  @Test
  void theActionsRebuildAnyTree() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      PhraseTree tree = randomPhrase(random, 3);
      ActionSequence derivation = derivation(tree);
      ParseState state = derivation.after(0);
      for (Action action : derivation.actions()) {
        assertThat(state.allows(action)).isTrue();
        state.apply(action);
      }
      assertThat(state.tree()).isEqualTo(tree);
      assertThat(state.tree().words()).isEqualTo(tree.words());
    }
  }

  private static PhraseTree randomPhrase(Random random, int depth) {
    List<String> labels = List.of("NP", "NP_SBJ", "VP_SBJ", "VP-OBJ", "S");
    return PhraseTree.of(
        labels.get(random.nextInt(labels.size())),
        Stream.generate(
                () ->
                    depth > 0 && random.nextBoolean()
                        ? randomPhrase(random, depth - 1)
                        : PhraseTree.leaf("T" + random.nextInt(2), "f" + random.nextInt(9))
                            .withSpacing(List.of(Spacing.values()).get(random.nextInt(3))))
            .limit(1 + random.nextInt(3))
            .toList());
  }
}
