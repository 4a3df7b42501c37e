package org.madinlp.segment.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.segment.Segmenter;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.treebank.format.PlainText;

class LayoutTest {
  private static final Segmenter SEGMENTER = Segmenter.load(Segmenter.DEFAULT_MODEL);

  private static final String PROSE =
      "시는 올해 낡은 상수도관을 새것으로 바꾸는 공사의 예산을 크게 늘렸다고 밝혔다. 공사가 끝나면 주민들은 지금보다 훨씬 깨끗한" + " 수돗물을 마실 수 있게 된다.";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[김 과장] [오후 2:12]",
        "[Kim]\u00A0[2:14\u202FPM]",
        "2031년 3월 5일 오전 9:02, 김 과장 :",
        "2031. 3. 5. 14:13, 회원님 :",
        "Mar 5, 2031 at 2:12 PM, Kim :",
        "오후 2:12, 김 과장 :",
        "[2031. 3. 5. 오후 2:12:11] 김 과장:"
      })
  void aMessagesHeaderIsASentenceOfItsOwn(String composed) {
    for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
      String header = Normalizer.normalize(composed, form);
      assertThat(sentences(header + " \"자료를\r\n" + header + " 보냈고\""))
          .containsExactly(header, "\"자료를", header, "보냈고\"");
    }
  }

  @Test
  void theDateOfAnExportIsASentenceOfItsOwn() {
    assertThat(sentences("저장한 날짜 : 2031. 3. 5.\n자료를 보냈다."))
        .containsExactly("저장한 날짜 : 2031. 3. 5.", "자료를 보냈다.");
  }

  @Test
  void aLongChatOrTableLeavesNoSeam() {
    assertThat(sentences("[김] [오후 2:12] 자료를\n".repeat(4000))).hasSize(8000);
    assertThat(sentences("> 자료를\n> 보냈다.\n".repeat(6000))).hasSize(6000).containsOnly("자료를 보냈다.");
    assertThat(sentences("|사과를|배를|\n".repeat(8000))).containsOnly("사과를", "배를");
  }

  @Test
  void quotedMailLosesItsMarksAndNoSentenceLeavesItsDepth() {
    assertThat(sentences("답을\n> 보내 주신\n> 자료를\n>\n> 어제\n>> 말한\n> > 일정은\n>_< 미안"))
        .containsExactly("답을", "보내 주신 자료를", "어제", "말한 일정은", ">_< 미안");
    assertThat(sentences("보낸 사람: 김\n제목: 자료를\n보냅니다."))
        .containsExactly("보낸 사람: 김", "제목: 자료를", "보냅니다.");
  }

  @Test
  void subtitlesKeepOnlyTheirDialogue() {
    String cues =
        """
        WEBVTT

        intro
        00:01.000 --> 00:03.000 align:start
        <v 하나>{\\an8}<i>학교</i>에
        12
        00:00:03,500 --> 00:00:06,000
        3시에 봐
        """;
    assertThat(sentences(cues)).containsExactly("학교에", "3시에 봐");
  }

  @Test
  void markdownLosesItsMarks() {
    String page =
        """
        ## 설치를 ##
        **예산**을 [문서](docs/a.md)에서 (*꼭*) __확인__하세요.
        ```sh
        이름을 | 값을
        ---|:-:
        사과를 | 배를<br>감을
        """;
    assertThat(sentences(page))
        .containsExactly("설치를", "예산을 문서에서 (꼭) 확인하세요.", "이름을", "값을", "사과를", "배를", "감을");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "김**씨와 이**씨가 3*4*5를 풀었다.",
        "[속보](서울=통신사) 파일_이름_표를 냈다.",
        "#맛집 가격은 a|b이고 3 > 2이다.",
        "좋아요 *^^*"
      })
  void marksThatAreTextStay(String text) {
    assertThat(sentences(text)).containsExactly(text);
  }

  @Test
  void aTerminalsCodesGo() {
    assertThat(sentences("\033[1;31m오류\033[0m가 \033[K났다\033[0m.")).containsExactly("오류가 났다.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\n    ", "\n> "})
  void aWordThatALineEndBreaksIsOneToken(String lineEnd) {
    String wrapped = PROSE.replace("늘렸", "늘" + lineEnd + "렸").replace("물을", "물" + lineEnd + "을");
    List<Sentence> sentences = SEGMENTER.segment(lineEnd + wrapped, 0);
    assertThat(sentences).map(PlainText::of).isEqualTo(sentences(PROSE));
    assertThat(sentences.get(0).tokens()).map(Token::text).contains("늘" + lineEnd + "렸다고");
  }

  @Test
  void aLineEndBetweenWordsStaysASpace() {
    assertThat(sentences(PROSE.replace("크게 ", "크게\n").replace("깨끗한 ", "깨끗한\n")))
        .isEqualTo(sentences(PROSE));
  }

  @Test
  void shortLinesAndSpacesAtTheirEndsAreTakenAsMeant() {
    assertThat(SEGMENTER.tokenize("크게 늘\n렸다", 0).tokens()).hasSize(3);
    assertThat(SEGMENTER.tokenize(PROSE.replace("늘렸", "늘 \n렸"), 0).tokens())
        .map(Token::text)
        .contains("늘");
  }

  private static List<String> sentences(String text) {
    return SEGMENTER.segment(text, 0).stream()
        .map(sentence -> PlainText.of(sentence).replaceAll("\r?\n", " "))
        .toList();
  }
}
