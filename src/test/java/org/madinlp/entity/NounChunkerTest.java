package org.madinlp.entity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.madinlp.Madi;
import org.madinlp.sentence.NounPhrase;

class NounChunkerTest {
  private static final Madi MADI = Madi.builder().until(Madi.Stage.MORPH).nounPhrases(true).build();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          회사는 개인정보 처리 방침을 변경한다. | 회사; 개인정보 처리 방침
          어제 학생들이 도서관의 새 책을 빌렸다. | 학생; 도서관; 책
          직원 세 명이 경제적 효과를 분석했다. | 직원; 세 명; 경제적 효과
          효율적인 재고 관리가 필요하다. | 재고 관리
          그는 할 수 있는 것을 했다. | ''
          서울, 부산 및 K-POP 공연장이다. | 서울; 부산; K-POP 공연장
          금리가 3.5% 올랐다. | 금리; 3.5%
          """)
  void findsBaseNounPhrases(String text, String expected) {
    assertThat(
            MADI.analyze(text).get(0).nounPhrases().orElseThrow().stream()
                .map(NounPhrase::text)
                .collect(Collectors.joining("; ")))
        .isEqualTo(expected);
  }

  @Test
  void givesTheNounsOfATextInOneCall() {
    assertThat(MADI.nouns("나는 서울에서 책을 샀다. 그 책은 PDF로도 있다.")).containsExactly("서울", "책", "책", "PDF");
    assertThat(MADI.nouns(" ")).isEmpty();
    assertThatThrownBy(() -> Madi.builder().until(Madi.Stage.SEGMENT).build().nouns("책"))
        .isInstanceOf(IllegalStateException.class);
  }
}
