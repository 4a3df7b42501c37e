package org.madinlp.morph;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.madinlp.morph.Shipped.morphemesOf;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;

class MorphAnalyzerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          길을 걸었다.              | 길/NNG 을/JKO 걷/VV 었/EP 다/EF
          전화를 걸었다.            | 전화/NNG 를/JKO 걸/VV 었/EP 다/EF
          음악을 들었다.            | 듣/VV 었/EP
          가방을 들었다.            | 들/VV 었/EP
          시골에 사는 할머니        | 살/VV 는/ETM
          집을 지었다.              | 짓/VV 었/EP
          날씨가 추워서 좋다.       | 춥/VA 어서/EC
          친구를 도와 일했다.       | 돕/VV 아/EC 일/NNG 하/XSV 였/EP
          노래를 불렀다.            | 부르/VV 었/EP
          결론에 이르렀다.          | 이르/VV 었/EP
          하늘이 파랬다.            | 파랗/VA 았/EP
          편지를 썼다.              | 쓰/VV 었/EP
          그는 내 친구다.           | 나/NP 의/JKG 친구/NNG 이/VCP 다/EF
          그는 가수였다.            | 가수/NNG 이/VCP 었/EP
          곧 비가 올 겁니다.        | 것/NNB 이/VCP ㅂ니다/EF
          먹는 게 좋다.             | 것/NNB 이/JKS
          학교에선 조용히 하세요.   | 에서/JKB ㄴ/JX
          선생님이 오셨다.          | 오/VV 시/EP 었/EP
          """)
  void restoresBaseForms(String text, String expected) {
    assertThat(morphemesOf(text)).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          카를로비체는 작은 마을이다.            | 카를로비체/NNP 는/JX
          값은 1,250.5원이다.                    | 1,250.5/SN 원/NNB 이/VCP
          www.example.com/a_b에서 받는다.        | www.example.com/a_b/SL 에서/JKB
          kim.s@example.com으로 보낸다.          | kim.s@example.com/SL 으로/JKB
          나는 #가을여행을 검색했다.             | #가을여행/SL 을/JKO
          귀여운 #고양이 사진                    | #고양이/SL 사진/NNG
          ‘봄’을 읽었다...                       | ‘/SS 봄/NNG ’/SS 을/JKO 읽/VV 었/EP 다/EF .../SE
          회의는내일오전에열립니다               | 회의/NNG 는/JX 내일/NNG 오전/NNG 에/JKB 열리/VV
          """)
  void analysesWhatNoLexiconHas(String text, String expected) {
    assertThat(morphemesOf(text)).contains(expected);
  }

  @ParameterizedTest
  @CsvSource({"평소에 씨를 뿌린다., 평소", "신인 투수 자선 경기 기꺼이 참가, 기꺼이", "유무는 상관없다., 유무"})
  void threeSyllablesThatAreAWordAndItsInflectionAreNoName(String text, String lemma) {
    assertThat(Shipped.analyze(text).tokens()).extracting(Token::lemma).contains(lemma);
    assertThat(Shipped.morphemesOf(text)).doesNotContain("/NNP");
  }

  @ParameterizedTest
  @CsvSource({
    "임대인의 승낙없이 전대하지 못한다., 승낙/NNG 없이/MAG",
    "특별한 사유없이 미루지 않는다., 사유/NNG 없이/MAG",
    "서명없이는 효력이 없다., 서명/NNG 없이/MAG 는/JX",
    "횟수 제한없이 쓸 수 있다., 제한/NNG 없이/MAG",
    "금액과 관계없이 보고한다., 관계없이/MAG"
  })
  void aNounThatHasLostItsSpaceBeforeAnAdverbOfLackIsNoSubject(String text, String expected) {
    assertThat(morphemesOf(text)).contains(expected);
  }

  @Test
  void wordsOfOneShapeKeepTheirOwnLettersAndDigits() {
    assertThat(morphemesOf("1987년에 KBS를 봤다")).startsWith("1987/SN 년/NNB 에/JKB KBS/SL 를/JKO");
    assertThat(morphemesOf("2031년에 tvN를 봤다")).startsWith("2031/SN 년/NNB 에/JKB tvN/SL 를/JKO");
  }

  @Test
  void contractedMorphemesShareTheirSyllable() {
    assertThat(Shipped.morphemes(Shipped.analyze("집에 갔다.")))
        .contains(new Morpheme("가", Tag.VV, 3, 4), new Morpheme("았", Tag.EP, 3, 4));
  }

  @Test
  void aRestoredFormKeepsItsPlaceAtAnyDistanceFromTheStartOfItsWord() {
    for (int letters = 20; letters < 70; letters++) {
      String word = "x".repeat(letters) + "를만들었고아름다웠다";
      assertThat(Shipped.morphemes(Shipped.analyze(word)))
          .contains(
              new Morpheme("만들", Tag.VV, letters + 1, letters + 3),
              new Morpheme("아름답", Tag.VA, letters + 5, letters + 8),
              new Morpheme("었", Tag.EP, letters + 8, letters + 9));
    }
  }

  @Test
  void aForeignTokenMayHoldPunctuationOrNothingVisible() {
    Sentence sentence =
        Sentence.of(
            "(집에) 갔다. \u200b",
            0,
            List.of(Token.of("(집에)", 0), Token.of("갔다.", 5), Token.of("\u200b", 9)));
    assertThat(Shipped.notation(Shipped.ANALYZER.analyzeKeepingTokens(sentence)))
        .isEqualTo("(/SS 집/NNG 에/JKB )/SS 가/VV 았/EP 다/EF ./SF \uFFFD/SW");
  }

  @Test
  void theBestOfSeveralAnalysesIsTheUsualOne() {
    Sentence sentence = Shipped.SEGMENTER.tokenize("그가 물었다.", 0);
    List<Sentence> best = Shipped.ANALYZER.analyze(sentence, 8);
    assertThat(best).doesNotHaveDuplicates().first().isEqualTo(Shipped.ANALYZER.analyze(sentence));
    assertThat(best.stream().map(Shipped::notation))
        .anyMatch(analysis -> analysis.contains("묻/VV"))
        .anyMatch(analysis -> analysis.contains("물/VV"));
  }

  @Test
  void anEndlessWordLosesNothingAtTheSeams() {
    assertThat(Shipped.morphemes(Shipped.analyze("학교에서".repeat(500))))
        .hasSize(1000)
        .allMatch(morpheme -> morpheme.form().equals("학교") || morpheme.form().equals("에서"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"#", "https://example.org/"})
  void soDoesAnEndlessAddressWhoseRestIsReadAsWords(String start) {
    String address = start + "학교에서".repeat(500);
    List<Morpheme> morphemes = Shipped.morphemes(Shipped.analyze(address));
    assertThat(morphemes.get(0).tag()).isEqualTo(Tag.SL);
    assertThat(morphemes.get(0).end()).isLessThan(300);
    assertThat(morphemes.stream().map(Morpheme::form).collect(joining())).isEqualTo(address);
  }

  @Test
  void morphemesCoverAnyTokenInOrder() {
    List<String> bits =
        List.of(
            "가",
            "했",
            "운",
            "걸",
            "어",
            "쀍",
            "ㄴ",
            "ㅋ",
            "ㆍ",
            "a",
            "1",
            ".",
            "(",
            "\"",
            "#",
            "@",
            " ",
            "漢",
            "👩\u200d💻",
            "\ud800",
            "\u0301",
            "http://a.b/",
            "\u200b",
            "Ａ",
            "\u1112\u1161");
    Random random = new Random(7);
    for (int round = 0; round < 1500; round++) {
      StringBuilder text = new StringBuilder();
      for (int i = random.nextInt(round % 100 == 0 ? 600 : 8); i >= 0; i--) {
        text.append(bits.get(random.nextInt(bits.size())));
      }
      Token token = Token.of(text.toString(), 3);
      Sentence sentence = Sentence.of(token.text(), 3, List.of(token));
      List<Morpheme> morphemes = Shipped.morphemes(Shipped.ANALYZER.analyzeKeepingTokens(sentence));
      assertThat(morphemes).as(token.text()).isNotEmpty();
      int begin = token.begin();
      for (Morpheme morpheme : morphemes) {
        assertThat(morpheme.form()).as(token.text()).isNotEmpty().doesNotContain("\u0001");
        assertThat(morpheme.begin()).as(token.text()).isBetween(begin, morpheme.end() - 1);
        assertThat(morpheme.end()).as(token.text()).isLessThanOrEqualTo(token.end());
        begin = morpheme.begin();
      }
    }
  }
}
