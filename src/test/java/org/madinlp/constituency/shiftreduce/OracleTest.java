package org.madinlp.constituency.shiftreduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.madinlp.constituency.shiftreduce.ShiftReduceSamples.derivation;
import static org.madinlp.constituency.shiftreduce.ShiftReduceSamples.sentence;
import static org.madinlp.constituency.shiftreduce.ShiftReduceSamples.tree;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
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
  void splitsAWordThatAPhraseEndsInAndDropsNullElements() {
    ActionSequence copula = derivation(tree("(S (NP-SBJ *pro*) (VP (NP-1 학생/NNC) +이/CO+다/EFN))"));
    assertThat(names(copula)).startsWith("SPLIT 1 BEFORE CO", "SHIFT NP", "SHIFT");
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
    assertThat(names(third)).containsExactly("DISMISS", "PREFER", "SHIFT NP", "DONE AS PLAIN");
    assertThat(replay(third)).isEqualTo(date);
    assertThat(replay(derivation(date, sentence("31일/NNP"), sentence("31일/NNG")))).isEqualTo(date);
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
