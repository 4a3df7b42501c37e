package org.madinlp.morph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.madinlp.morph.Shipped.morphemesOf;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.morph.user.UserDictionary;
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
          별숲담,,,,NNP,*,T,별숲담,*,*,*,* | 신형별숲담을 샀다. | 별숲담/NNP 을/JKO
          별숲담,1786,3546,-50,NNP,인명,T | 신형별숲담을 샀다. | 별숲담/NNP 을/JKO
          별숲담→→→→NNP→*→T | 신형별숲담을 샀다. | 별숲담/NNP 을/JKO
          별숲시,,,,NNP,*,F,*,Compound,*,*,별숲/NNP/*+시/NNG/* | 별숲시에 산다. | 별숲시/NNP 에/JKB
          바꼈,,,,VV+EP,*,T,*,Inflect,VV,EP,바뀌/VV/*+었/EP/* | 길이 바꼈다. | 바뀌/VV 었/EP 다/EF
          별숲담,,,,NNP+NNG,*,T,*,Preanalysis,*,*,별숲+담 | 별숲담을 샀다. | 별숲/NNP 담/NNG
          별숲담,NNP | 신형별숲담을 샀다. | 별숲담/NNP 을/JKO
          ,별숲담, nnp ,0,"a note, # 2", | 신형별숲담을 샀다. | 별숲담/NNP 을/JKO
          "별숲담";"NNP";"0,5" | 신형별숲담을 샀다. | 별숲담/NNP 을/JKO
          별숲담，고유 명사 | 신형별숲담을 샀다. | 별숲담/NNP 을/JKO
          별숲담 NNP | 신형별숲담을 샀다. | 별숲담/NNP 을/JKO
          별숲담/NNP | 신형별숲담을 샀다. | 별숲담/NNP 을/JKO
          별숲담,, | 신형별숲담을 샀다. | 별숲담/NNG 을/JKO
          별숲담,-100 | 신형별숲담을 샀다. | 별숲담/NNG 을/JKO
          별숲담→NNP→"# 3 uses: ""a"" b" | 신형별숲담을 샀다. | 별숲담/NNP 을/JKO
          "2,4-별숲산",NNP | 2,4-별숲산을 샀다. | 2,4-별숲산/NNP 을/JKO
          2,4-별숲산 | 2,4-별숲산을 샀다. | 2,4-별숲산/NNG 을/JKO
          "별"숲담→NNP | "별"숲담을 샀다. | "별"숲담/NNP 을/JKO
          #별숲담,NNP | #별숲담을 썼다. | #별숲담/NNP 을/JKO
          별숲$→NNP | 별숲$를 샀다. | 별숲$/NNP 를/JKO
          별숲담__02→NNP | 신형별숲담을 샀다. | 별숲담/NNP 을/JKO
          건디→것__01/NNB + 이__3/VCP + ㄴ데/EC | 좋은 건디 샀다. | 것/NNB 이/VCP ㄴ데/EC
          별숲→별숲/ONE TWO/NNP | 별숲을 샀다. | 별숲/ONE TWO/NNP 을/JKO
          구름과 모래 | 구름과 모래를 읽었다. | 구름과 모래/NNP 를/JKO
          별숲 IC | 별숲 IC에서 나간다. | 별숲 IC/NNP 에서/JKB
          쪼물치-→동사 | 반죽을 쪼물쳤다. | 쪼물치/VV 었/EP
          깜놀하다→깜놀/NNG + 하다/XSV | 나는 깜놀했다. | 깜놀/NNG 하/XSV 였/EP
          """)
  void anEntryTakesEffect(String line, String text, String expected) {
    assertThat(morphemesOf(text, line.replace('→', '\t'))).contains(expected);
    assertThat(Shipped.dictionary(line.replace('→', '\t')).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "word,tag⏎별숲담,NNP",
        "sep=;⏎;;⏎단어;품사;비고⏎별숲담;NNP;",
        "번호→제품명→품사→가격⏎1→별숲담→NNP→900",
        ",word,POS tag⏎0,별숲담,NNP",
        "품사|단어⏎NNP|별숲담",
        "용어,설명,품사⏎별숲담,\"첫 줄⏎둘째, 줄\",NNP",
        "word,tag⏎# a, \"b⏎별숲담→NNP",
      })
  void aHeaderNamesTheColumnsAndIsNoEntry(String table) {
    String[] lines = table.replace('→', '\t').split("⏎", -1);
    UserDictionary dictionary = Shipped.dictionary(lines);
    assertThat(morphemesOf("신형별숲담을 샀다.", lines)).contains("별숲담/NNP");
    assertThat(dictionary.warnings()).isEmpty();
    assertThat(lines).noneMatch(dictionary::contains);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          요$→욤/EF→-5 | Kiwi's rules are not applied
          별숲담,NPP | found no tag after the word
          7,별숲담,NNP | found no tag after the word
          {"word":"별숲담"} | found no tag after the word
          별숲+담,-100 | found no tag after the word
          ,NNP | no word before the tag
          별숲담,NNP,달샘,NNP | give each entry a line
          제품 목록,,⏎단어,품사 | skipped as a title
          """)
  void aLineThatIsSkippedOrDoubtfulIsReportedWithItsPlace(String lines, String cause) {
    assertThat(
            Shipped.dictionary("# words", lines.replace('→', '\t').replace('⏎', '\n')).warnings())
        .singleElement()
        .asString()
        .startsWith("user.dic:2: ")
        .contains(cause);
  }

  @Test
  void warningsAfterTheTenthAreCounted() {
    assertThat(Shipped.dictionary("요$\t욤/EF\n".repeat(13)).warnings())
        .hasSize(11)
        .endsWith("user.dic: 3 more warnings are not shown");
  }

  @ParameterizedTest
  @ValueSource(strings = {"별,숲", "\"별숲\"", "별 # 숲", "#별숲", "별;\"숲", "품사", "sep=", "별숲$", "NNP"})
  void anyWordCanBeWrittenAsALine(String word) {
    UserDictionary dictionary = Shipped.dictionary(UserDictionary.lineOf(word, Tag.NNP));
    assertThat(dictionary.contains(word)).isTrue();
    assertThat(dictionary.warnings()).isEmpty();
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
          봄나물밥 봄 나믈 밥  | parts that spell "봄나물밥"
          하늘담,,,,NPP,*,T    | "NPP" is not a Sejong tag
          하늘담,,,,NNP+NNG    | the morphemes in the twelfth column
          하늘담→NNP→아주 많이 | a score or an entity type in the third column, found "아주 많이"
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
    String whole =
        "하늘 담\tNNP\t1\n감기는\t감/NNG + 기는/NNG\n봄밥 봄 밥\n쪼물치\tVV # verb\n"
            + "단어,품사\n\"별,숲\",NNP\n꼈,,,,VV+EP,*,T,*,Inflect,*,*,끼/VV/*+었/EP/*";
    Random random = new Random(5);
    for (int round = 0; round < 150; round++) {
      StringBuilder damaged = new StringBuilder(whole);
      for (int i = 0; i < 2; i++) {
        damaged.setCharAt(
            random.nextInt(whole.length()), "\t\n /+#.,\"\u200b가".charAt(random.nextInt(11)));
      }
      try {
        assertThat(morphemesOf("하늘 담을 감기는 봄밥 쪼물쳤다", damaged.toString())).isNotEmpty();
      } catch (BadInputException e) {
        assertThat(e).hasMessageMatching("user\\.dic:\\d+: .+");
      }
    }
  }
}
