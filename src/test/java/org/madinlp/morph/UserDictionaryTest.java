package org.madinlp.morph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.madinlp.morph.Shipped.morphemesOf;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.madinlp.morph.lexicon.UserDictionary;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.BadInputException;

class UserDictionaryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          하늘담→NNP                    | 하늘담공기청정기를 샀다.    | 하늘담/NNP 공기
          하늘담→NNP                    | 신형하늘담을 샀다.          | 하늘담/NNP 을/JKO
          가나다라→nnp→3.0              | 가나다라는 회사다.          | 가나다라/NNP 는/JX
          "하늘담"→"NNP"→"1e-3"          | 하늘담을 샀다.              | 하늘담/NNP 을/JKO
          사과→NNP                      | 사과가 상장했다.            | 사과/NNP 가/JKS
          먹었다→NNP                    | 먹었다를 보았다.            | 먹었다/NNP 를/JKO
          이→NNP                        | 눈이 온다.                  | 눈/NNG 이/JKS
          C++→NNP                       | C++로 짰다.                 | C++/NNP 로/JKB
          (주)한울→NNP                  | 어제 (주)한울이 밝혔다.     | (주)한울/NNP 이/JKS
          좋아요!→NNP                   | 좋아요!를 켰다.             | 좋아요!/NNP 를/JKO
          ＡＢ형→NNG                    | AB형은 드물다.              | AB형/NNG 은/JX
          AB→NNP                        | ABC를 배운다.               | ABC/SL
          바람의 언덕→NNP               | 바람의   언덕에 갔다.       | 바람의 언덕/NNP 에/JKB
          푸른 들→NNP                   | 푸른 들판을 보았다.         | 들판/NNG 을/JKO
          꾸무럽→VA-I                   | 날이 꾸무러워서 잤다.       | 꾸무럽/VA 어서/EC
          쪼물치다→VV                   | 반죽을 쪼물쳤다.            | 쪼물치/VV 었/EP
          감기는→감/NNG + 기는/NNG      | 감기는 좋다.                | 감/NNG 기는/NNG 좋/VA
          깜놀하→깜놀/NNG 하/XSV        | 나는 깜놀했다.              | 깜놀/NNG 하/XSV 였/EP
          대한민국날씨 대한민국 날씨    | 대한민국날씨를 본다.        | 대한민국/NNG 날씨/NNG 를/JKO
          손난로충전기                  | 손난로충전기를 샀다.        | 손난로충전기/NNG 를/JKO
          하늘담→NNP→# a product        | 하늘담을 샀다.              | 하늘담/NNP
          """)
  void anEntryTakesEffect(String line, String text, String expected) {
    assertThat(morphemesOf(text, line.replace('→', '\t'))).contains(expected);
  }

  @Test
  void anEntryWithSpacesMakesOneToken() {
    assertThat(Shipped.analyze("그 바람의 언덕에 갔다", "바람의 언덕\tNNP").tokens().stream().map(Token::text))
        .containsExactly("그", "바람의 언덕에", "갔다");
  }

  @Test
  void thePiecesOfAFixedAnalysisHaveTheirOwnOffsets() {
    assertThat(Shipped.morphemes(Shipped.analyze("봄나물밥을 지었다", "봄나물밥 봄 나물 밥")))
        .startsWith(
            new Morpheme("봄", Tag.NNG, 0, 1),
            new Morpheme("나물", Tag.NNG, 1, 3),
            new Morpheme("밥", Tag.NNG, 3, 4));
  }

  @Test
  void theLongerEntryWinsInEitherOrder() {
    String expected = "하늘담소/NNP 를/JKO";
    assertThat(morphemesOf("하늘담소를", "하늘\tNNP", "담소\tNNP", "하늘담소\tNNP")).isEqualTo(expected);
    assertThat(morphemesOf("하늘담소를", "하늘담소\tNNP", "담소\tNNP", "하늘\tNNP")).isEqualTo(expected);
  }

  @Test
  void noSentenceEndsInsideAnEntry() {
    UserDictionary dictionary = Shipped.dictionary("간다! 우리 팀\tNNP");
    assertThat(Shipped.SEGMENTER.withUnbreakable(dictionary).segment("어제 간다! 우리 팀을 보았다.", 0))
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          하늘담→NOUN          | "NOUN" is not a Sejong tag
          하늘담 NNP           | expected a tab and a tag
          하늘담,NNP           | expected a tab before the tag
          하늘담→NNP→많이      | a score in the third column, found "많이"
          하늘담→NNP→1→2       | at most a score
          하늘담→/NNG          | expected form/TAG
          """)
  void aBadLineIsRefusedWithItsPlace(String line, String cause) {
    assertThatThrownBy(() -> Shipped.dictionary("# words", "", line.replace('→', '\t')))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("user.dic:3: ")
        .hasMessageContaining(cause);
  }

  @Test
  void aDamagedDictionaryIsRefusedOrUsable() {
    String whole = "하늘 담\tNNP\t1\n감기는\t감/NNG + 기는/NNG\n봄밥 봄 밥\n쪼물치\tVV # verb";
    Random random = new Random(5);
    for (int round = 0; round < 150; round++) {
      StringBuilder damaged = new StringBuilder(whole);
      for (int i = 0; i < 2; i++) {
        damaged.setCharAt(
            random.nextInt(whole.length()), "\t\n /+#.\u200b가".charAt(random.nextInt(9)));
      }
      try {
        assertThat(morphemesOf("하늘 담을 감기는 봄밥 쪼물쳤다", damaged.toString())).isNotEmpty();
      } catch (BadInputException e) {
        assertThat(e).hasMessageMatching("user\\.dic:\\d+: .+");
      }
    }
  }
}
