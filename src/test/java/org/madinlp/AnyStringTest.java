package org.madinlp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

/** What holds for the whole pipeline on any string at all. */
class AnyStringTest {
  private static final Madi MADI = Madi.builder().granularity(Granularity.FUNC).build();

  @Property(tries = 1000, seed = "3")
  void tokensCoverTheTextAndEachSentenceIsATree(@ForAll("texts") String text) {
    assertWellFormed(text, MADI.analyze(text));
  }

  @Property(tries = 100, seed = "5")
  void soItIsForEachAlternative(@ForAll("texts") String text) {
    MADI.alternatives(text, 3).forEach(sentence -> assertWellFormed(text, List.of(sentence)));
  }

  @Example
  void anEndlessSentenceOrWordIsOneSentence() {
    for (String unit : List.of("비가 오고 바람이 불고 ", "자료", "ㅎ", "a")) {
      String text = unit.repeat(200);
      List<Sentence> sentences = MADI.analyze(text);
      assertThat(sentences).hasSize(1);
      assertWellFormed(text, sentences);
    }
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> words =
        Arbitraries.of(
            "갔다",
            "걸어서",
            "학생들이",
            "했어요",
            "는",
            "을",
            "이다",
            "ㅋㅋ",
            "2.75",
            "kg",
            "a@b.kr",
            "http://",
            "#태그",
            "金利",
            "\uF9DD",
            "Ａ１",
            "㈜",
            "\u1106\u116E\u11AB",
            "\u11AB",
            "\u3164");
    Arbitrary<String> marks =
        Arbitraries.of(
            " ",
            " ",
            " ",
            "\n",
            "\r\n\r\n",
            "\t",
            "\u00A0",
            "\u2028",
            "\u0085",
            ".",
            "?",
            ",",
            "…",
            "\"",
            "“",
            "”",
            "(",
            ")",
            "+",
            "\0",
            "\u200B",
            "\u200D",
            "\uFEFF",
            "\uFE0F",
            "\u0301",
            "\uD83D",
            "\uDC69",
            "👩",
            "🇰🇷");
    Arbitrary<String> syllables = Arbitraries.chars().range('가', '힣').map(String::valueOf);
    Arbitrary<String> anything =
        Arbitraries.integers().between(0, 0x1FFFF).map(Character::toString);
    return Arbitraries.oneOf(words, words, marks, marks, syllables, anything)
        .list()
        .ofMaxSize(40)
        .map(pieces -> String.join("", pieces));
  }

  private static void assertWellFormed(String text, List<Sentence> sentences) {
    int position = 0;
    for (Sentence sentence : sentences) {
      assertThat(sentence.text()).isEqualTo(text.substring(sentence.begin(), sentence.end()));
      // A DependencyTree cannot be made of heads that are not one tree.
      assertThat(sentence.dependencies().orElseThrow().size()).isEqualTo(sentence.tokens().size());
      for (Token token : sentence.tokens()) {
        assertInvisible(text.substring(position, token.begin()));
        assertThat(token.text()).isEqualTo(text.substring(token.begin(), token.end()));
        assertInside(token, token.morphemes());
        assertInside(token, token.refined());
        position = token.end();
      }
    }
    assertInvisible(text.substring(position));
  }

  private static void assertInvisible(String gap) {
    // The mark of a quoted line is the only layout that chance makes.
    assertThat(gap).matches("[\\p{Z}\\p{Cc}\\p{Cf}>]*");
  }

  private static void assertInside(Token token, List<Morpheme> morphemes) {
    assertThat(morphemes).as(token.text()).isNotEmpty();
    int begin = token.begin();
    for (Morpheme morpheme : morphemes) {
      assertThat(morpheme.form()).as(token.text()).isNotEmpty();
      assertThat(morpheme.begin()).as(token.text()).isBetween(begin, morpheme.end() - 1);
      assertThat(morpheme.end()).as(token.text()).isLessThanOrEqualTo(token.end());
      begin = morpheme.begin();
    }
  }
}
