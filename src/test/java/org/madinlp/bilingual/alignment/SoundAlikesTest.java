package org.madinlp.bilingual.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.madinlp.bilingual.Toys;
import org.madinlp.bilingual.alignment.TranslationWords.Term;

class SoundAlikesTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          톰프슨/NNP,     Johnson Thompson,        thompson
          뮐러/NNP,       Müller Mallory,          müller
          샌드위치/NNG,   sandwiches witches,      sandwiches
          산타크루스/NNP, near Santa Cruz today,   santa cruz
          노르만족/NNG,   Romans Normans,          normans
          헝가리/NNP,     Bulgarian Hungarian,     hungarian
          정부/NNG,       government jungle,       ''
          보이/VV,        boy,                     ''
          """)
  void aNameOrLoanwordFindsItsNearestSpelling(String korean, String english, String expected) {
    List<Term> words =
        TranslationWords.LEMMAS.english(
            Toys.english(english.replace(" ", "/PROPN ") + "/PROPN"), key -> -1);
    boolean[] alike =
        SoundAlikes.of(TranslationWords.LEMMAS.korean(Toys.korean(korean), key -> -1), words)[0];
    assertThat(
            IntStream.range(0, alike.length)
                .filter(word -> alike[word])
                .mapToObj(word -> words.get(word).spelling())
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }
}
