package org.madinlp.treebank.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.madinlp.granularity.Refiner;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.treebank.TreebankSamples;

class WritersTest {
  private final StringBuilder out = new StringBuilder();

  @Test
  void writesBareTokensAndDisarmsTabsAndLineEnds() {
    List<Token> tokens = List.of(Token.of("비", 0), Token.of("와", 3), Token.of("!", 4));
    ConlluWriter.append(out, Sentence.of("비\t\n와!", 0, tokens), "a\nb", false);
    assertThat(out.toString())
        .isEqualTo(
            TreebankSamples.tabbed(
                """
                # sent_id = a b
                # text = 비  와!
                1 비 _ _ _ _ _ _ _ _
                2 와 _ _ _ _ _ _ _ SpaceAfter=No
                3 ! _ _ _ _ _ _ _ _

                """));
  }

  @Test
  void writesTheRefinedMorphemesOnRequest() {
    Sentence sentence =
        Refiner.refine(TreebankSamples.read(TreebankSamples.KLUE).get(1), Granularity.FUNC);
    KlueWriter.append(out, sentence, "", true);
    ConlluWriter.append(out, sentence, "", true);
    ConlluWriter.append(out, sentence, "", false);
    assertThat(out).contains("\t오 았다\tVV+EF\t", "\t오+았다\tVERB\tVV+EF\t", "\t오+았+다\t");
  }

  @Test
  void keepsKlueFormsAndTagsAligned() {
    Token name = Token.of("가 나", 0).withMorphemes(List.of(new Morpheme("가 나", Tag.NNP, 0, 3)));
    KlueWriter.append(out, Sentence.of("가 나?", 0, List.of(name, Token.of("?", 3))), "1", false);
    assertThat(out).contains("1\t가 나?\t가나 ?\tNNP+NA\t_\t_\n");
  }
}
