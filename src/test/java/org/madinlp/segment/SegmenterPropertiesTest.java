package org.madinlp.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Graphemes;
import org.madinlp.text.RandomText;

class SegmenterPropertiesTest {
  private static final Segmenter SEGMENTER = Segmenter.load(Segmenter.DEFAULT_MODEL);

  @Test
  void tokensCoverTheVisibleTextOnceInOrderAndCutNoGrapheme() {
    Random random = new Random(1);
    for (int round = 0; round < 5000; round++) {
      String text = RandomText.of(random, 30);
      assertCovers(text, SEGMENTER.segment(text, 0));
    }
  }

  @Test
  void streamGivesTheSentencesOfTheString() {
    Random random = new Random(2);
    for (int round = 0; round < 4; round++) {
      String text = RandomText.of(random, 60_000);
      text = round % 2 == 0 ? text : text.replaceAll("[\r\n\u2028\u2029]", " ");
      List<Sentence> streamed = new ArrayList<>();
      SEGMENTER.segment(trickle(text, random), "text").forEachRemaining(streamed::add);
      assertThat(streamed).isEqualTo(SEGMENTER.segment(text, 0));
      assertCovers(text, streamed);
    }
  }

  @Test
  void windowsOfALongParagraphLeaveNoSeam() {
    String sentence = "그는 “간다. 기다려라.”라고 2029. 3. 1. 말했다.";
    assertThat(SEGMENTER.segment((sentence + " ").repeat(4000), 0))
        .hasSize(4000)
        .allMatch(found -> found.text().equals(sentence));
  }

  @ParameterizedTest
  @ValueSource(strings = {"비가 오고 ", "자료", "👍🏽", "a://("})
  void endlessTextIsCutOnlyAtTheLimit(String unit) {
    int fitting = Segmenter.MAX_SENTENCE_LENGTH / unit.length();
    assertThat(SEGMENTER.segment(unit.repeat(fitting), 0)).hasSize(1);
    String text = unit.repeat(fitting + 10);
    List<Sentence> pieces = SEGMENTER.segment(text, 0);
    assertThat(pieces).hasSize(2);
    assertCovers(text, pieces);
  }

  @Test
  void endlessGraphemeIsCutToo() {
    assertThat(SEGMENTER.segment("\u0301".repeat(Segmenter.MAX_SENTENCE_LENGTH + 5), 0))
        .map(sentence -> sentence.text().length())
        .containsExactly(Segmenter.MAX_SENTENCE_LENGTH, 5);
  }

  @Test
  void streamReadsNoFurtherThanItMust() throws IOException {
    Reader reader = new StringReader("비가 온다. ".repeat(100_000));
    assertThat(SEGMENTER.segment(reader, "text").next().text()).isEqualTo("비가 온다.");
    assertThat(reader.skip(Long.MAX_VALUE)).isGreaterThan(600_000);
  }

  @Test
  void offsetsNeverOverflow() {
    assertThatThrownBy(() -> SEGMENTER.segment("비가 온다.", Integer.MAX_VALUE - 3))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("2147483647 characters");
  }

  @Test
  void threadsShareASegmenter() {
    Random random = new Random(3);
    List<String> texts = Stream.generate(() -> RandomText.of(random, 100)).limit(300).toList();
    assertThat(texts.parallelStream().map(text -> SEGMENTER.segment(text, 0)).toList())
        .isEqualTo(texts.stream().map(text -> SEGMENTER.segment(text, 0)).toList());
  }

  private static void assertCovers(String text, List<Sentence> sentences) {
    BitSet boundaries = new BitSet();
    for (int i = 0; i < text.length(); i = Graphemes.end(text, i)) {
      boundaries.set(i);
    }
    boundaries.set(text.length());
    List<Token> tokens = sentences.stream().flatMap(s -> s.tokens().stream()).toList();
    int position = 0;
    for (Token token : tokens) {
      boolean isSound =
          token.begin() >= position
              && text.startsWith(token.text(), token.begin())
              && boundaries.get(token.begin())
              && boundaries.get(token.end())
              && !Segmenter.isBlank(token.text());
      if (!isSound) {
        fail("%s in %s", token, text);
      }
      position = token.end();
    }
    assertThat(visible(tokens.stream().map(Token::text)))
        .as(text)
        .isEqualTo(visible(Stream.of(text)));
  }

  /**
   * Less &gt; and #, the marks of quotations and headings, which are the only layout that chance
   * makes.
   */
  private static String visible(Stream<String> texts) {
    return texts
        .map(RandomText::visible)
        .collect(Collectors.joining())
        .replaceAll("\\b(3e|23) ", "");
  }

  private static Reader trickle(String text, Random random) {
    return new FilterReader(new StringReader(text)) {
      @Override
      public int read(char[] target, int offset, int length) throws IOException {
        return super.read(target, offset, Math.min(length, 1 + random.nextInt(50)));
      }
    };
  }
}
