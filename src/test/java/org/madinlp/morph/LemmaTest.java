package org.madinlp.morph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.madinlp.sentence.Token;

/** The lemma and the universal tag that users read, through the shipped model. */
class LemmaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          강아지가 마당으로 뛰어나갔다.       | 뛰어나갔다   | 뛰어나가다   | VERB
          조건이 작년과 달라졌다.             | 달라졌다     | 달라지다     | VERB
          새 규정이 만들어졌다.               | 만들어졌다   | 만들어지다   | VERB
          이 버튼을 눌러보세요.               | 눌러보세요   | 누르다       | VERB
          소리가 잘들려요.                    | 잘들려요     | 들리다       | VERB
          자금 조달에 어려움이 있다.          | 어려움이     | 어려움       | NOUN
          작은아버지께서 오셨다.              | 작은아버지께서 | 작은아버지 | NOUN
          제31조의4제2항을 적용한다.          | 제31조의4제2항을 | 제31조의4제2항 | NOUN
          3·1운동을 기념한다.                 | 3·1운동을    | 3·1운동      | NOUN
          제6조제3호나목에 따른다.            | 제6조제3호나목에 | 제6조제3호나목 | NOUN
          별표2의3을 본다.                    | 별표2의3을   | 별표2의3     | NOUN
          용지는 B5로 한다.                   | B5로         | B5           | NOUN
          국물맛있어요                        | 국물맛있어요 | 맛있다       | ADJ
          USB를 꽂는다.                       | USB를        | USB          | NOUN
          세탁하다                            | 세탁하다     | 세탁하다     | VERB
          포장 상태가 불량하다.               | 불량하다     | 불량하다     | ADJ
          갑이 을에게 통지한다.               | 을에게       | 을           | NOUN
          오늘은 휴무이오니 양해 바랍니다.    | 휴무이오니   | 휴무         | NOUN
          어서 먹으려무나.                    | 먹으려무나   | 먹다         | VERB
          네, 곧 보내겠습니다.                | 네           | 네           | INTJ
          난 그 영화가 좋았어.                | 난           | 나           | PRON
          서하은 대리가 발표했다.             | 서하은       | 서하은       | PROPN
          """)
  void aTokenHasItsHeadword(String text, String word, String lemma, String upos) {
    assertThat(Shipped.analyze(text).tokens())
        .filteredOn(token -> token.text().equals(word))
        .map(token -> token.lemma() + " " + token.upos())
        .containsExactly(lemma + " " + upos);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          강아지가 입에 뼈다귀를 물었다.      | 물다
          역까지 가는 길을 행인에게 물었다.   | 묻다
          공원을 한 시간쯤 걸었다.            | 걷다
          벽에 그림을 하나 걸었다.            | 걸다
          우리 가게는 꽃을 싸게 팝니다.       | 팔다
          삽으로 구덩이를 깊게 팝니다.        | 파다
          """)
  void theSentenceChoosesBetweenHomographs(String text, String lemma) {
    List<Token> tokens = Shipped.analyze(text).tokens();

    assertThat(tokens.get(tokens.size() - 2).lemma()).isEqualTo(lemma);
  }
}
