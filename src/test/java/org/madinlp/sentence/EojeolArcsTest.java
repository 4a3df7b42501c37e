package org.madinlp.sentence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class EojeolArcsTest {
  private static final Sentence WORDS =
      Sentence.of(
          "'새 집(1) 봐",
          0,
          List.of(
              Token.of("'", 0),
              Token.of("새", 1),
              Token.of("집", 3),
              Token.of("(", 4),
              Token.of("1", 5),
              Token.of(")", 6),
              Token.of("봐", 8)));

  @Test
  void theWordOutsideBracketsCarriesTheArcsAndTheirProbabilities() {
    DependencyTree eojeolTree =
        DependencyTree.of(new int[] {2, 3, 0}, List.of("DP", "NP_OBJ", "VP"))
            .withProbabilities(new float[] {0.5f, 0.25f, 1});
    DependencyTree tree = EojeolArcs.spread(WORDS.eojeols(), eojeolTree);
    assertThat(tree).hasToString("[2, 3, 7, 3, 3, 3, 0][punct, DP, NP_OBJ, punct, X, punct, VP]");
    assertThat(tree.probability(3)).hasValue(0.25);
    DependencyTree folded = EojeolArcs.fold(WORDS.withDependencies(tree));
    assertThat(folded).isEqualTo(eojeolTree);
    assertThat(folded.probability(1)).hasValue(0.5);
  }

  @Test
  void aMarkThatHangsHigherDoesNotSpeakForItsEojeol() {
    DependencyTree tree =
        DependencyTree.of(
            new int[] {7, 3, 7, 5, 3, 5, 0},
            List.of("punct", "amod", "obj", "punct", "appos", "punct", "root"));
    assertThat(EojeolArcs.fold(WORDS.withDependencies(tree)))
        .hasToString("[2, 3, 0][amod, obj, root]");
  }
}
