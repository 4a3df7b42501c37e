package org.madinlp.bilingual.english;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.models.BilingualModels;

class EnglishWordsTest {
  private final EnglishTagger tagger = BilingualModels.tagger();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          The town's mill can't run.     | The town 's mill ca n't run .
          We’re sure they’ll come        | We ’re sure they ’ll come
          I SHOULDN'T'VE gone            | I SHOULD N'T 'VE gone
          You cannot see the farmers' ox | You can not see the farmers ' ox
          O'Neill left at six o'clock    | O'Neill left at six o'clock
          a well-fed non-member          | a well - fed non-member
          """)
  void rawTextGetsTheTokensOfTheTreebank(String text, String tokens) {
    List<EnglishWord> words = tagger.analyze(text, 7);
    assertThat(words).extracting(EnglishWord::text).containsExactly(tokens.split(" ", -1));
    assertThat(words)
        .allSatisfy(
            w -> assertThat(text.substring(w.begin() - 7, w.end() - 7)).isEqualTo(w.text()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          The town's mill is old.       | 2 | PART
          It's raining.                 | 1 | AUX
          Let's go home.                | 1 | PRON
          They don't swim.              | 1 | AUX
          They don’t swim.              | 2 | PART
          She'd left early.             | 1 | AUX
          The farmers' oxen are here.   | 2 | PART
          He sold the 'big cows' today. | 6 | PUNCT
          """)
  void aCliticAndItsHostGetATagEach(String text, int word, String upos) {
    assertThat(tagger.analyze(text, 0).get(word).upos()).isEqualTo(upos);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          NOUN, Cities boxes ties children glass news,       city box tie child glass news
          VERB, makes making stopped tried died went needed, make make stop try die go need
          VERB, opened created visiting called sing agreed,  open create visit call sing agree
          ADJ,  bigger largest happier best other modest,    big large happy good other modest
          PROPN, Wales Reading,                              wales reading
          """)
  void lemmasUndoInflectionAlone(String upos, String forms, String lemmas) {
    assertThat(forms.split(" ", -1))
        .extracting(form -> EnglishLemmas.of(new EnglishWord(form, 0, upos)))
        .containsExactly(lemmas.split(" ", -1));
  }
}
