package org.madinlp.lucene;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.BDDAssertions.then;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.charfilter.HTMLStripCharFilter;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.tests.analysis.CannedTokenStream;
import org.apache.lucene.tests.analysis.Token;
import org.junit.Test;
import org.madinlp.Madi;
import org.madinlp.sentence.Tag;

/** Lucene's own checks of offsets, positions, reuse and threads, and the tokenizer's reading. */
public class TokenStreamContractTest extends BaseTokenStreamTestCase {
  private static final Madi MADI =
      Madi.builder().until(Madi.Stage.MORPH).userWord("바른 들녘", Tag.NNP).build();

  /** Lucene's random text is seldom Korean, and never has words. */
  private static final String[] PIECES =
      ("공부|했다|하는|학생|들|이|을|에서|갔|어요|돌려|줬다|어려움|맨|손|적|품질|좋아|잘|바른 들녘|됬다|제|3|조의|.|14|%|C++|e-|ㅋㅋ|漢字|㈜|１|😀"
              + "|\u1100\u1161|\u11ab|\u200b|\ud83d|**|(|)|\"|…| | | | |. |\n|\n\n")
          .split("\\|", -1);

  @Test
  public void randomText() throws IOException {
    for (DecompoundMode mode : DecompoundMode.values()) {
      try (Analyzer analyzer = new MadiAnalyzer(MADI, mode, MadiStopTagFilter.DEFAULT_STOP_TAGS)) {
        checkRandomData(random(), analyzer, atLeast(200));
      }
    }
  }

  @Test
  public void longRandomText() throws IOException {
    try (Analyzer analyzer = new MadiAnalyzer(MADI)) {
      checkRandomData(random(), analyzer, atLeast(5), 8192);
    }
  }

  @Test
  public void randomKorean() throws IOException {
    Random random = random();
    for (Set<Tag> stopped : List.of(MadiStopTagFilter.DEFAULT_STOP_TAGS, Set.<Tag>of())) {
      try (Analyzer analyzer = new MadiAnalyzer(MADI, DecompoundMode.MIXED, stopped)) {
        for (int round = atLeast(300); round > 0; round--) {
          checkAnalysisConsistency(random, analyzer, random.nextBoolean(), korean(random));
        }
      }
    }
  }

  /** A compound that loses its first or last part is wider than the other path, as it should be. */
  @Test
  public void randomStopTagsLeaveNoHole() throws IOException {
    Random random = random();
    for (int round = atLeast(200); round > 0; round--) {
      Set<Tag> stopped =
          Arrays.stream(Tag.values())
              .filter(tag -> random.nextBoolean())
              .collect(Collectors.toSet());
      String text = korean(random);
      try (Analyzer analyzer = new MadiAnalyzer(MADI, DecompoundMode.MIXED, stopped)) {
        checkAnalysisConsistency(
            random, analyzer, false, text, /* graphOffsetsAreCorrect= */ false);
        assertConnected(analyzer.tokenStream("body", text), text + stopped);
      }
    }
  }

  @Test
  public void theFilterKeepsTheGapsOfItsInput() throws IOException {
    TokenStream gapped = new CannedTokenStream(new Token("a", 2, 2, 3), new Token("b", 3, 8, 9));
    assertTokenStreamContents(
        new MadiStopTagFilter(gapped, Set.of(Tag.JX)), new String[] {"a", "b"}, new int[] {2, 3});
  }

  @Test
  public void offsetsPointIntoThePageBeforeACharFilter() throws IOException {
    String page = "<p>책을 <i>읽었다</i>. </p>";
    Tokenizer tokenizer = new MadiTokenizer(MADI, DecompoundMode.MIXED);
    tokenizer.setReader(new HTMLStripCharFilter(new StringReader(page)));
    assertTokenStreamContents(
        new MadiStopTagFilter(tokenizer, MadiStopTagFilter.DEFAULT_STOP_TAGS),
        new String[] {"책", "읽다"},
        new int[] {3, 9},
        // Lucene's filter counts a closing tag with the word before it.
        new int[] {4, 16},
        Integer.valueOf(page.length()));
  }

  @Test
  public void termsComeBeforeTheTextEndsAndAFailureToReadIsLucenesOwn() throws IOException {
    IOException failure = new IOException("the disk is gone");
    Reader failsLate =
        new FilterReader(new StringReader("비가 온다. ".repeat(20_000))) {
          @Override
          public int read(char[] buffer, int from, int most) throws IOException {
            int count = super.read(buffer, from, most);
            if (count < 0) {
              throw failure;
            }
            return count;
          }
        };
    try (Analyzer analyzer = new MadiAnalyzer(MADI, DecompoundMode.MIXED, Set.of());
        TokenStream terms = analyzer.tokenStream("body", failsLate)) {
      terms.reset();
      then(terms.incrementToken()).isTrue();
      assertThatThrownBy(
              () -> {
                while (terms.incrementToken()) {}
              })
          .isSameAs(failure);
    }
  }

  /** Each position but the first is reached, and each but the last is left. */
  private static void assertConnected(TokenStream terms, String what) throws IOException {
    var increment = terms.addAttribute(PositionIncrementAttribute.class);
    var length = terms.addAttribute(PositionLengthAttribute.class);
    BitSet left = new BitSet();
    BitSet reached = new BitSet();
    reached.set(0);
    try (terms) {
      terms.reset();
      for (int position = -1; terms.incrementToken(); ) {
        position += increment.getPositionIncrement();
        left.set(position);
        reached.set(position + length.getPositionLength());
      }
      terms.end();
    }
    left.set(reached.length() - 1);
    then(left).as(what).isEqualTo(reached);
  }

  private static String korean(Random random) {
    return random
        .ints(random.nextInt(20), 0, PIECES.length)
        .mapToObj(i -> PIECES[i])
        .collect(Collectors.joining());
  }
}
