package org.madinlp.segment;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.sentence.Sentence;

/** In each text a bar marks the end of a sentence. */
class SentenceBoundaryTest {
  private static final Segmenter SEGMENTER = Segmenter.load(Segmenter.DEFAULT_MODEL);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "그는 \"내일 간다. 기다려라.\"라고 말했다.| 나는 “왜?” 하고 물었다.",
        "그는 \"곧 가겠다.\" 짧게 답했다.",
        "그가 물었다: \"언제 오니?\"| 아무도 몰랐다.",
        "\"안녕. 잘 지냈니?\"| \"응.\"| 둘은 웃었다.",
        "값이 올랐다(작년보다 높다. 역대 최고다).| 수요는 줄었다.",
        "성은 불탔다.[3]| 뒤에 다시 지었다. (사진=시청 제공)",
        "영화 <달려라! 토끼> 표를 샀다.",
        "그는 \"내일 간다고 했다.| 비가 왔다.| 나는 \"좋다\"고 했다.",
        "괄호를 (열었다.| 닫지 않았다.",
        "폭은 24\"다.| 높이는 12\"다."
      })
  void quotesAndBrackets(String marked) {
    assertEnds(SEGMENTER, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "매출은 3.5% 늘었다.| 2029. 3. 1.부터 판다.",
        "2029.3.1. 계약을 맺었다.",
        "2029. 3. 1. ~ 2029. 3. 9.(금) 오전에 쉰다.",
        "버전은 2.0.| 다음은 3.0이다.",
        "Dr. Kim은 U.S. 법인에서 일한다.| No. 3 공장은 Acme Co., Ltd. 소유다.",
        "It is 25.| She knows.| 좋다.",
        "한.미 정상이 만났다.",
        "비가 왔다.|우산을 샀다.|집에 갔다.",
        "정말?|그래!|알았어.",
        "끝났습니다。| 감사합니다！"
      })
  void stops(String marked) {
    assertEnds(SEGMENTER, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "준비물은 이렇다.| 1. 신분증| 2. 도장| 3. 사진",
        "순서|\n1) 뚜껑을 열고|\n2) 물을 붓고|\n- 끝",
        "가. 본사|\n나. 지사|\n다. 공장",
        "ㅇ 예산은|\nㆍ인력은|\n① 장비는",
        "Q1. 언제 오나요?",
        "(1) 전원 차단| (2) 덮개 분리",
        "회의록|\n일시: 3월 2일|\n회의 장소: 본사",
        "제1장 총칙|\n제1조(목적) 이 규정은\n제3조(정의)에 따른다.",
        "2분기 실적 발표|\n회사는 매출이 늘었다고 밝혔다.",
        "정부는 내년 예산을\n크게 늘리기로 했다고\r\n밝혔다.",
        "회사는 지난해 하반기부터 추진해 온 물류\n센터 증설 공사를 이달 말까지 마친다고 밝혔\n다.| 금액은 공개하지 않았다.",
        "안녕하세요|\n자료 보내 드립니다|\n감사합니다",
        "그는 “문을|\n \u200B\n열었다”고|\r\r했다|\u2029고"
      })
  void linesAndLists(String marked) {
    assertEnds(SEGMENTER, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "자료 확인했습니다| 수정본은 내일 드릴게요",
        "사이즈가 좀 작아요| 한 치수 크게 사세요",
        "밥 먹었어 ㅋㅋ| 너는 뭐 먹었냐",
        "색상 예뻐요👍| 재질도 좋아요",
        "잘 받았어요. ^^| 또 살게요 :)| 감사합니다",
        "오늘은 시장에 갔다 왔다.| 바다 보다 산이 좋다."
      })
  void endingsWithNoStop(String marked) {
    assertEnds(SEGMENTER, marked);
    assertEnds(SEGMENTER, Normalizer.normalize(marked, Normalizer.Form.NFD));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "창이 작다| 천장은 높다",
        "국물이 맵다| 면은 쫄깃하다| 양이 적다",
        "하늘이 흐리다| 우산을 챙겼다",
        "주차장이 넓다| 직원도 친절하다.",
        "방이 작다 보니 짐을 줄였다",
        "먹다 남은 음식은 버렸다"
      })
  void adjectivesWithNoStop(String marked) {
    assertEnds(SEGMENTER, marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "견적을 요청함| 회신은 없었음",
        "현장을 점검함| 누수 흔적이 발견됨| 보수 공사가 필요함",
        "접속이 자주 끊김| 원인은 모름",
        "계약서 초안을 작성함| 법무팀 검토가 남았음.",
        "이 크림은 끈적임 없이 잘 발려요",
        "배송비 포함 가격은 만 원입니다",
        "다음 모임 장소는 강남입니다",
        "화면이 가끔 꺼짐 현상을 보여요"
      })
  void noteStyle(String marked) {
    assertEnds(SEGMENTER, marked);
  }

  @Test
  void noSentenceEndsInsideAnUnbreakableSpan() {
    String name = "Wow! 마트";
    UnbreakableSpans spans =
        (text, begin) -> text.toString().startsWith(name, begin) ? begin + name.length() : begin;
    assertEnds(SEGMENTER, "어제 Wow!|  마트에 갔다.| 쌌다.");
    assertEnds(SEGMENTER.withUnbreakable(spans), "어제 Wow!  마트에 갔다.| 쌌다.");
  }

  private static void assertEnds(Segmenter segmenter, String marked) {
    assertThat(segmenter.segment(marked.replace("|", ""), 0))
        .map(Sentence::text)
        .isEqualTo(
            Arrays.stream(marked.split("\\|", -1))
                .map(sentence -> sentence.replaceFirst("^[\\s\u200B\u2029]+", ""))
                .toList());
  }
}
