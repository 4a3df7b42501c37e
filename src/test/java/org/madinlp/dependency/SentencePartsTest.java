package org.madinlp.dependency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.Madi;
import org.madinlp.sentence.Sentence;

class SentencePartsTest {
  private static final Madi MADI = Madi.builder().until(Madi.Stage.MORPH).build();

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          물가(전년 대비)가 올랐다.               > 물가가 올랐다. | 전년 대비
          회원(가족(자녀)을 포함한다)은 온다.      > 회원은 온다. | 가족을 포함한다 | 자녀
          「상법」(이하 같다)을 따른다.            > 「상법」을 따른다. | 이하 같다
          비용은 회사가 낸다(실비 기준).           > 비용은 회사가 낸다. | 실비 기준
          제7조의2(휴가) ① 직원은 쉴 수 있다.     > 직원은 쉴 수 있다. | 제7조의2 | 휴가 | ①
          [속보] 다리가 무너졌다.                 > 다리가 무너졌다. | [속보]
          가. 서류를 낸다.                        > 서류를 낸다. | 가.
          주의: 바닥이 미끄럽습니다.               > 바닥이 미끄럽습니다. | 주의:
          김 과장님, 보낸 서류를 봐 주세요.        > 보낸 서류를 봐 주세요. | 김 과장님,
          - 주민 여러분, 내일 물이 끊깁니다.       > 내일 물이 끊깁니다. | - | 주민 여러분,
          """)
  void takesOutWhatIsNoPartOfTheGrammar(String text, String parts) {
    assertThat(parts(text, false)).isEqualTo(parts);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "답은 (다)이다.",
        "(주) 한빛은 빵을 만든다.",
        "(새로 산) 가방이 무겁다.",
        "[별표 2] 및 [별표 3]을 고친다.",
        "--force 옵션을 준다.",
        "괄호(가 닫히지 않았다.",
        "선생님, 학생, 학부모가 모였다.",
        "부모님, 동생과 함께 왔어요.",
        "나는 선생님, 동생은 의사다.",
        "[끝]."
      })
  void leavesWhatOnlyLooksSo(String text) {
    assertThat(parts(text, false)).isEqualTo(text);
  }

  @Test
  void aCitedArticleIsNoHeading() {
    assertThat(parts("제3조(정의) 및 제4조를 본다.", false)).isEqualTo("제3조 및 제4조를 본다. | 정의");
  }

  @Test
  void canLeaveAParenthesisThatHoldsNoClause() {
    assertThat(parts("물가(전년 대비)와 임금(수당을 뺀다)이 올랐다.", true))
        .isEqualTo("물가(전년 대비)와 임금이 올랐다. | 수당을 뺀다");
  }

  private static String parts(String text, boolean onlyClauses) {
    return new SentenceParts(MADI.analyzeSentence(text).orElseThrow(), onlyClauses)
        .sentences().stream().map(Sentence::text).collect(Collectors.joining(" | "));
  }
}
