package org.madinlp.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.madinlp.bilingual.Link;
import org.madinlp.bilingual.Toys;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.Table;

class GoldLinksTest {
  private static final Sentence KOREAN = Toys.korean("그/MMD 큰/MMA 개/NNG");
  private static final Sentence ENGLISH =
      Sentence.of(
          "the old dog",
          0,
          Toys.english("the/DET old/ADJ dog/NOUN").stream()
              .map(word -> Token.of(word.text(), word.begin()).withUpos(word.upos()))
              .toList());

  private final GoldLinks gold = labelled("1?1 2?2 3-3");

  @Test
  void possibleLinksAreRightButOnlySureOnesAreMissed() {
    Link possible = new Link("큰", 2, "old", 4);
    assertThat(gold.allows(possible)).isTrue();
    assertThat(gold.allows(new Link("큰", 2, "dog", 8))).isFalse();
    assertThat(gold.sure()).isEqualTo(1);
    assertThat(gold.sureAmong(List.of(possible))).isZero();
    assertThat(gold.sureAmong(List.of(new Link("개", 4, "dog", 8)))).isEqualTo(1);
  }

  @Test
  void aPhraseMayAddAFunctionWordButNoContentWord() {
    assertThat(gold.allowsPhrase(new Link("큰 개", 2, "the old dog", 0))).isTrue();
    assertThat(gold.allowsPhrase(new Link("개", 4, "old dog", 4))).isFalse();
    assertThat(gold.allowsPhrase(new Link("큰 개", 2, "old", 4))).isFalse();
    assertThat(gold.isWhole(new Link("큰 개", 2, "the old dog", 0))).isFalse();
    assertThat(gold.isWhole(new Link("그 큰 개", 0, "the old dog", 0))).isTrue();
  }

  @Test
  void aBadLabelIsNamed() {
    assertThatThrownBy(() -> labelled("1:2")).hasMessageStartingWith("links:5: expected a link");
    assertThatThrownBy(() -> labelled("1-4")).hasMessageContaining("no word 4 in a sentence of 3");
  }

  private static GoldLinks labelled(String links) {
    return GoldLinks.of(new Table.Row("links", 5, List.of("id", links)), KOREAN, ENGLISH);
  }
}
