package org.madinlp.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NormalizerTest {
  @Test
  void cleanTextIsNotCopied() {
    String text = "“금리(金利)가 3.5%…” ㅋㅋ";
    assertThat(Normalizer.normalize(text).text()).isSameAs(text);
  }

  @Test
  void composesHangulAndMapsBack() {
    NormalizedText text = Normalizer.normalize("\u1107\u1161\u11B8\u110B\u1175");
    assertThat(text.text()).isEqualTo("밥이");
    assertThat(List.of(text.begin(0), text.end(0), text.begin(1), text.end(1)))
        .containsExactly(0, 3, 3, 5);
  }

  @Test
  void foldsVariantsOfOneCharacter() {
    assertThat(clean("ＡＢ１２（￦）？")).isEqualTo("AB12(₩)?");
    assertThat(clean("\uFFBB\uFFBB ｶﾞ")).isEqualTo("ㅋㅋ ガ");
    assertThat(clean("\uF9E1")).isEqualTo("\u674E");
    assertThat(clean("\u110F\u110F \u11AB")).isEqualTo("ㅋㅋ ㄴ");
    assertThat(clean("ﬁle")).isEqualTo("file");
  }

  @Test
  void dropsWhatCannotBeSeen() {
    assertThat(clean("\uFEFF결\u200B재\u00AD를\u0000\u200D 葛\uDB40\uDD00")).isEqualTo("결재를 葛");
    assertThat(clean("가\u3164나")).isEqualTo("가나");
    assertThat(clean("\u200B")).isEmpty();
  }

  @Test
  void everySpaceBecomesPlain() {
    assertThat(clean("a\tb\u00A0c\u2003d\u3000e\r\nf\u2028g")).isEqualTo("a b c d e f g");
  }

  @Test
  void loneSurrogateBecomesTheReplacementCharacter() {
    assertThat(clean("가\uD83D나\uDE00")).isEqualTo("가\uFFFD나\uFFFD");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ㅋㅠ", "ㆍ", "…", "㈜", "①", "㎡", "℃"})
  void leavesAlone(String text) {
    assertThat(clean(text + "\n")).isEqualTo(text + " ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"👨\u200D👩\u200D👧", "👍🏽", "🇰🇷", "❤\uFE0F", "1\uFE0F\u20E3"})
  void emojiSequenceIsOneGrapheme(String emoji) {
    NormalizedText text = Normalizer.normalize(emoji + emoji);
    assertThat(text.text()).isEqualTo(emoji + emoji);
    assertThat(IntStream.rangeClosed(0, 2 * emoji.length()).filter(text::isBoundary))
        .containsExactly(0, emoji.length(), 2 * emoji.length());
  }

  @Test
  void spansAreWholeGraphemesInOrderAndMissNothingVisible() {
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      String original = RandomText.of(random, 12);
      NormalizedText text = Normalizer.normalize(original);
      List<List<Integer>> expected = new ArrayList<>();
      for (int i = 0; i < original.length(); i = Graphemes.end(original, i)) {
        if (!Graphemes.isInvisible(original.codePointAt(i))) {
          expected.add(List.of(i, Graphemes.end(original, i)));
        }
      }
      assertThat(
              IntStream.range(0, text.text().length())
                  .mapToObj(i -> List.of(text.begin(i), text.end(i)))
                  .distinct()
                  .toList())
          .as(original)
          .isEqualTo(expected);
    }
  }

  private static String clean(String text) {
    return Normalizer.normalize(text).text();
  }
}
