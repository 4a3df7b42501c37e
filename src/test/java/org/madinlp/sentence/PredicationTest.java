package org.madinlp.sentence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class PredicationTest {
  private static final DependencyTree TREE =
      DependencyTree.of(new int[] {2, 0}, List.of("NP_OBJ", "VP"));
  private static final Sentence PARSED =
      Sentence.of("책 읽어", 0, List.of(Token.of("책", 0), Token.of("읽어", 2))).withDependencies(TREE);

  private static List<Predication> reading(int argument) {
    return List.of(
        new Predication(2, "읽다", List.of(new Argument(argument, Case.ACC, Argument.Marking.BARE))));
  }

  @Test
  void theLayerStaysWithItsTokensAndGoesWithItsTree() {
    Sentence resolved = PARSED.withPredications(reading(1));
    assertThat(resolved).isNotEqualTo(PARSED);
    assertThat(resolved.withId("a").withTokens(PARSED.tokens()).predications())
        .contains(reading(1));
    assertThat(resolved.withTokens(PARSED.tokens().subList(0, 1)).predications()).isEmpty();
    assertThat(resolved.withDependencies(TREE).predications()).isEmpty();
  }

  @Test
  void anArgumentMustBeAWordOfTheSentence() {
    assertThatIllegalArgumentException().isThrownBy(() -> PARSED.withPredications(reading(3)));
  }
}
