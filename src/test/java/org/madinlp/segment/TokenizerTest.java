package org.madinlp.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

class TokenizerTest {
  private static final Segmenter SEGMENTER = Segmenter.load(Segmenter.DEFAULT_MODEL);

  /** A bar marks each cut inside an eojeol. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "비가|, 눈이 온다|.",
        "“|재고|”|가 (|주|)|한빛에 있다|?|!",
        "3.5|%|가 1,250원에 2.75kg이다|.",
        "3|,|4호선",
        "한-미 3~5일 R&D를 9:30에 don't",
        "사과|·|배|ㆍ|감|/|귤",
        "Dr. Kim은 U.S. 법인과 Node.js를|...",
        "(|https://example.org/a?b=1&c=(2)|)|에서",
        "https://example.org/wiki/서울_(도시)에서 www.example.org|.",
        "메일은|:|kim.a+b@example.co.kr로|,",
        "#맛집|#서울_여행을 @madi_dev님이 #|1",
        "좋아요|ㅋㅋ|진짜|ㅠ ㄱ자 괜찮아ㅇ|^_^",
        "야근|👩\u200D💻|🇰🇷|🇰🇷|1\uFE0F\u20E3|끝",
        "１，２５０원|！",
        "접수\u200B가\u200B|."
      })
  void cuts(String marked) {
    List<Token> tokens = SEGMENTER.tokenize(marked.replace("|", ""), 0).tokens();
    assertThat(tokens).map(Token::text).containsExactly(marked.split("[| ]", -1));
  }

  @Test
  void offsetsCountFromTheDocument() {
    Sentence sentence = SEGMENTER.tokenize(" 🚚 왔다. 끝\n", 100);
    assertThat(sentence.text()).isEqualTo("🚚 왔다. 끝");
    assertThat(sentence.tokens()).map(Token::begin).containsExactly(101, 104, 106, 108);
  }

  @Test
  void invisibleCharacterDoesNotSplitAnEojeol() {
    assertThat(SEGMENTER.tokenize("(\u200B가\u2060)\u200B를", 0).eojeols()).hasSize(1);
  }

  @Test
  void blankTextIsNoSentence() {
    assertThat(Segmenter.isBlank(" \u200B\n")).isTrue();
    assertThatIllegalArgumentException().isThrownBy(() -> SEGMENTER.tokenize(" \u200B\n", 0));
  }

  @Test
  void addressLeavesItsParticle() {
    assertThat(Spans.addressEnd("a@example.org로", 0)).isEqualTo(13);
    assertThat(Spans.addressEnd("example.org/a에서", 0)).isEqualTo(13);
    assertThat(Spans.addressEnd("#맛집을", 0)).isEqualTo(4);
    assertThat(Spans.shortestEnd("#맛집을", 0, 4)).isEqualTo(2);
    assertThat(Spans.addressEnd("Node.js", 0)).isZero();
  }
}
