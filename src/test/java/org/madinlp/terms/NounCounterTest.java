package org.madinlp.terms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.madinlp.morph.Shipped;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;

class NounCounterTest {
  private final NounCounter counter = new NounCounter();

  @Test
  void countsANounHoweverItIsDividedAndWhateverFollows() {
    add("별숲담/NNP+을/JKO", "별숲/NNG+담/NNG+들/XSN+이/JKS", "별숲/NNG+담/NNG+별/XSN+로/JKB");
    assertThat(counter.candidates(form -> false, 1))
        .containsExactly(new NounCounter.Candidate("별숲담", Tag.NNG, 3, "별숲+담", "별숲담을"));
  }

  @Test
  void listsAKnownNounOnlyIfItIsDividedIntoNouns() {
    add("사용/NNG+자/XSN+가/JKS", "데이터/NNG+베이스/NNG+를/JKO", "직렬/NNG+화/XSN+를/JKO");
    assertThat(counter.candidates(Set.of("사용자", "데이터베이스")::contains, 1))
        .extracting(NounCounter.Candidate::form)
        .containsExactly("데이터베이스", "직렬화");
  }

  @Test
  void leavesOutAGuessThatHoldsAParticleOrIsNeverUsedAsANoun() {
    add("별숲담/NNP+을/JKO", "별숲담을/NNP 책/NNG", "으라차/NNP 가/VV+자/EF");
    assertThat(counter.candidates(form -> false, 1))
        .containsExactly(new NounCounter.Candidate("별숲담", Tag.NNP, 1, "", "별숲담을"));
  }

  @Test
  void listsANameThatWasCutAtASyllableLikeAParticle() {
    add("별숲/NNG+으로/JKB+건설/NNG+이/JKS", "별숲/NNG+으로/JKB+안/NNG+에/JKB");
    assertThat(counter.candidates("별숲"::equals, 1))
        .containsExactly(new NounCounter.Candidate("별숲으로건설", Tag.NNG, 1, "별숲+으로+건설", "별숲으로건설이"));
  }

  private void add(String... sentences) {
    for (String notation : sentences) {
      StringBuilder text = new StringBuilder();
      List<Token> tokens = new ArrayList<>();
      for (String word : notation.split(" ", -1)) {
        int begin = text.length();
        List<Morpheme> morphemes = new ArrayList<>();
        for (String morpheme : word.split("\\+", -1)) {
          String[] parts = morpheme.split("/", -1);
          int at = text.length();
          morphemes.add(
              new Morpheme(parts[0], Tag.valueOf(parts[1]), at, text.append(parts[0]).length()));
        }
        tokens.add(Token.of(text.substring(begin), begin).withMorphemes(morphemes));
        text.append(' ');
      }
      Sentence plain = Shipped.SEGMENTER.tokenize(text.toString().strip(), 0);
      counter.add(plain.withTokens(tokens));
    }
  }
}
