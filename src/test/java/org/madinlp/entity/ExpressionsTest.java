package org.madinlp.entity;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.Madi;

/** The grammar alone, so that these hold whatever model ships. */
class ExpressionsTest {
  private static final Madi MADI = Madi.builder().until(Madi.Stage.MORPH).build();

  private static Letters letters(String text) {
    return new Letters(MADI.analyzeSentence(text).orElseThrow());
  }

  private static String found(String text) {
    Letters letters = letters(text);
    return Expressions.find(letters).stream()
        .map(mention -> letters.entity(Expressions.valued(letters, mention)).toString())
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          임기는 2031년 12월 9일까지로 한다. | 2031년 12월 9일/DT=2031-12-09
          공고일은 2030년4월1일이다. | 2030년4월1일/DT=2030-04-01
          이 규정은 2029. 7. 1.부터 시행한다. | 2029. 7. 1./DT=2029-07-01
          <개정 2019.12.31> | 2019.12.31/DT=2019-12-31
          기간은 2030.01.02.~2030.02.28.이다. | 2030.01.02./DT=2030-01-02; 2030.02.28./DT=2030-02-28
          마감은 2032/02/29입니다. | 2032/02/29/DT=2032-02-29
          기록 2030-05-06T07:08:09 확인 | 2030-05-06/DT=2030-05-06; 07:08:09/TI=07:08:09
          '28년 9월에 착공한다. | '28년 9월/DT=2028-09
          ’98. 3. 2. 입사 | ’98. 3. 2./DT=1998-03-02
          2029. 10. 준공 예정 | 2029. 10./DT=2029-10
          청구 월은 2029-08이다. | 2029-08/DT=2029-08
          2033년에 문을 연다. | 2033년/DT=2033
          이천삼십년 유월 이십일일에 서명했다. | 이천삼십년 유월 이십일일/DT=2030-06-21
          ２０３０년 ３월 ８일에 왔다. | ２０３０년 ３월 ８일/DT=2030-03-08
          2031년 2월 29일은 없다. | 2031년 2월 29일/DT
          2030-13-01로 잘못 적었다. | 2030-13-01/DT
          4월 31일에 보자. | 4월 31일/DT
          8월 15일에 쉰다. | 8월 15일/DT
          음력 2030년 1월 1일에 모인다. | 2030년 1월 1일/DT
          세종 25년 12월에 만들었다. | 25년 12월/DT
          보증 기간은 18개월이다. | 18개월/DT=P18M
          징역 2년 6개월을 선고했다. | 2년 6개월/DT=P2Y6M
          14일 이내에 알린다. | 14일/DT
          90일 이내에 낸다. | 90일/DT=P90D
          접수는 오전 10시 5분에 연다. | 오전 10시 5분/TI=10:05
          오후 두 시 반에 만나자. | 오후 두 시 반/TI=14:30
          오후 12시에 쉰다. | 오후 12시/TI=12:00
          밤 11시까지 한다. | 밤 11시/TI=23:00
          밤 1시에 깼다. | 밤 1시/TI=01:00
          낮 2시에 덥다. | 낮 2시/TI=14:00
          새벽 4시 10분 20초에 울렸다. | 새벽 4시 10분 20초/TI=04:10:20
          18시에 닫는다. | 18시/TI=18:00
          운영은 09:00~18:30이다. | 09:00/TI=09:00; 18:30/TI=18:30
          7:45 PM에 뜬다. | 7:45 PM/TI=19:45
          정오에 발표한다. | 정오/TI=12:00
          4시에 보자. | 4시/TI
          오후 5시 70분은 없다. | 오후 5시 70분/TI
          오전 15시는 없다. | 오전 15시/TI
          25시에 끝난다. | 25시/TI
          2시간 15분이 걸린다. | 2시간 15분/TI=PT2H15M
          세 시간을 기다렸다. | 세 시간/TI=PT3H
          예산은 7조 4,500억 원이다. | 7조 4,500억 원/QT=7450000000000원
          1억2천3백만원을 빌렸다. | 1억2천3백만원/QT=123000000원
          2.75억 달러를 모았다. | 2.75억 달러/QT=275000000달러
          대금은 금 삼천이백만원정으로 한다. | 삼천이백만원/QT=32000000원
          일금일억오천만원을 받았다. | 일억오천만원/QT=150000000원
          金 五百萬원을 받았다. | 五百萬원/QT=5000000원
          만 원만 빌려 줘. | 만 원/QT=10000원
          값은 ₩12,000이다. | ₩12,000/QT=12000원
          요금은 $19.90입니다. | $19.90/QT=19.9달러
          9,007,199,254,740,993원이 남았다. | 9,007,199,254,740,993원/QT=9007199254740993원
          금리는 3.85%로 올랐다. | 3.85%/QT=3.85%
          0.25%p 내렸다. | 0.25%p/QT=0.25%p
          성장률은 -1.2%였다. | -1.2%/QT=-1.2%
          기온은 영하 7도다. | 영하 7도/QT=-7도
          면적은 84.5㎡이다. | 84.5㎡/QT=84.5㎡
          100분의 15를 가산한다. | 100분의 15/QT=0.15
          3분의 2 이상이 찬성했다. | 3분의 2/QT=2/3
          학생 마흔일곱 명이 왔다. | 마흔일곱 명/QT=47명
          사과 열두 개를 샀다. | 열두 개/QT=12개
          책 백스물한 권을 샀다. | 백스물한 권/QT=121권
          만 19세가 되었다. | 19세/QT=19세
          제7조와 제9조의2제1항에 따른다. | 제7조/QT=7조; 제9조의2제1항/QT
          제4조의3을 지운다. | 제4조의3/QT
          정년은 육십오 세이다. | 육십오 세/QT=65세
          관객 300여 명이 왔다. | 300여 명/QT
          수십억 원이 들었다. | 수십억 원/QT
          두세 명이 남았다. | 두세 명/QT
          3~5억 원이 든다. | 3~5억 원/QT
          """)
  void readsSpansAndValues(String text, String expected) {
    assertThat(found(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "사원이 공원에서 구원을 빌었다.",
        "이 점은 만일을 위한 것이다.",
        "그가 한 일이 많다.",
        "전화는 02-1234-5678이다.",
        "주소는 10.2028.1.15이다.",
        "B2000 모델을 샀다.",
        "천장이 높고 조명이 밝다.",
        "한 시민이 정오표를 만들었다."
      })
  void leavesOtherWordsAlone(String text) {
    assertThat(found(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          지난 2030년 5월 3일 금요일 | DT | 2030-05-03
          20300503 | DT | 2030-05-03
          사흘 | DT | P3D
          지난달 | DT |
          내년 3월 | DT |
          1990년대 | DT |
          2030년 5월 말 | DT |
          자정 | TI | 00:00
          오후 | TI |
          만 65세 | QT | 65
          두 회사 | QT | 2
          1,024 | QT | 1024
          3조 | QT |
          3대 1 | QT |
          """)
  void valuesWhatTheModelFound(String text, String type, String value) {
    Letters letters = letters(text);
    assertThat(Expressions.valued(letters, new Mention(0, text.length(), type)).value())
        .isEqualTo(value);
  }

  @Test
  void readsAnyNumberInSinoKorean() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      StringBuilder text = new StringBuilder();
      long number = 0;
      for (String group : List.of("조", "억", "만", "")) {
        int length = text.length();
        for (String power : List.of("천", "백", "십", "")) {
          int digit = random.nextBoolean() ? 0 : random.nextInt(10);
          number = 10 * number + digit;
          String numeral = digit == 1 && !power.isEmpty() ? "" : "" + "영일이삼사오육칠팔구".charAt(digit);
          text.append(digit == 0 ? "" : numeral + power);
        }
        text.append(text.length() == length ? "" : group);
      }
      if (number > 0) {
        assertThat(Numeral.valueOf(text.toString()))
            .as("%s", text)
            .isEqualByComparingTo(BigDecimal.valueOf(number));
      }
    }
  }
}
