package org.madinlp.bilingual.joint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.madinlp.bilingual.Toys;
import org.madinlp.bilingual.WordSpan;
import org.madinlp.bilingual.alignment.TranslationModel.Candidate;

class PhrasePairsTest {
  private static final String KOREAN = "큰/MMA 개/NNG 두/MMN 집/NNG 물/NNG";
  private static final String ENGLISH = "the/DET big/ADJ dog/NOUN two/NUM house/NOUN water/NOUN";

  @Test
  void functionWordsNeedNoLinksButContentWordsDo() {
    assertThat(pair(KOREAN, ENGLISH, "0-1 1-2", 0, 2, 0, 3)).contains("큰 개 = the big dog");
    assertThat(pair(KOREAN, ENGLISH, "1-2", 1, 2, 0, 3)).isEmpty();
    assertThat(pair(KOREAN, ENGLISH, "1-2", 0, 2, 2, 3)).isEmpty();
  }

  @Test
  void fourLinksOutweighOneGap() {
    assertThat(pair(KOREAN, ENGLISH, "0-1 1-2 2-3 3-4", 0, 4, 0, 6)).isPresent();
    assertThat(pair(KOREAN, ENGLISH, "0-1 1-2 2-3 3-4", 0, 5, 0, 6)).isEmpty();
    assertThat(pair(KOREAN, ENGLISH, "0-1 1-2 2-3", 0, 3, 0, 5)).isEmpty();
  }

  @Test
  void aLinkThatLeavesThePairRulesItOut() {
    assertThat(pair(KOREAN, ENGLISH, "0-1 1-2 1-5", 0, 2, 0, 3)).isEmpty();
  }

  @Test
  void guessesAloneAreNoEvidence() {
    assertThat(pair(KOREAN, ENGLISH, "0?1 1?2", 0, 2, 0, 3)).isEmpty();
    assertThat(pair(KOREAN, ENGLISH, "0?1 1-2", 0, 2, 0, 3)).isPresent();
  }

  @Test
  void bracketsAreClosedOrCutOff() {
    String korean = "개/NNG (/SS 소/NNG )/SS";
    String english = "dog/NOUN (/PUNCT cow/NOUN )/PUNCT ./PUNCT";
    assertThat(pair(korean, english, "0-0 2-2", 0, 4, 0, 3)).contains("개 ( 소 ) = dog ( cow )");
    assertThat(pair(korean, english, "0-0 2-2", 0, 2, 0, 1)).contains("개 = dog");
    assertThat(pair("개/NNG (/SS 소/NNG 물/NNG", english, "0-0 2-2", 0, 3, 0, 4)).isEmpty();
  }

  /** The links are written as 0-1, or as 0?1 for a guess. */
  private static Optional<String> pair(String korean, String english, String links, int... spans) {
    List<Candidate> candidates =
        Arrays.stream(links.split(" ", -1))
            .map(l -> new Candidate(l.charAt(0) - '0', l.charAt(2) - '0', 2, 1, l.contains("?")))
            .toList();
    return new PhrasePairs(Toys.korean(korean).tokens(), Toys.english(english), candidates)
        .of(new WordSpan(spans[0], spans[1]), new WordSpan(spans[2], spans[3]))
        .map(phrase -> phrase.korean() + " = " + phrase.english());
  }
}
