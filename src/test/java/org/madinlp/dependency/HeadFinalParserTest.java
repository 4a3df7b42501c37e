package org.madinlp.dependency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;

class HeadFinalParserTest {
  private final List<Integer> sizesAsked = new ArrayList<>();

  private final HeadFinalParser nextWord =
      new HeadFinalParser() {
        @Override
        protected DependencyTree parseEojeols(List<Eojeol> eojeols) {
          int size = eojeols.size();
          sizesAsked.add(size);
          int[] heads = IntStream.rangeClosed(1, size).map(w -> w == size ? 0 : w + 1).toArray();
          float[] probabilities = new float[size];
          Arrays.fill(probabilities, 0.5f);
          return DependencyTree.of(
                  heads, Arrays.stream(heads).mapToObj(h -> h == 0 ? "top" : "link").toList())
              .withProbabilities(probabilities);
        }
      };

  @Test
  void spreadsAnEojeolsArcToItsTokens() {
    Sentence sentence =
        Sentence.of("비가 온다.", 0, List.of(Token.of("비가", 0), Token.of("온다", 3), Token.of(".", 5)));
    assertThat(nextWord.parse(sentence).dependencies())
        .contains(DependencyTree.of(new int[] {2, 0, 2}, List.of("link", "top", "punct")));
  }

  @Test
  void parsesAVeryLongSentenceInPiecesIntoOneTree() {
    for (int size : new int[] {128, 129, 130, 255, 256, 3000}) {
      sizesAsked.clear();
      DependencyTree tree = nextWord.parse(words(size, -1)).dependencies().orElseThrow();
      Trees.assertHeadFinalAndProjective(IntStream.rangeClosed(1, size).map(tree::head).toArray());
      assertThat(sizesAsked).allMatch(asked -> asked <= SentenceChunks.LONGEST);
      assertThat(IntStream.range(1, size).mapToObj(tree::relation)).containsOnly("link");
      assertThat(tree.relation(size)).isEqualTo("top");
      assertThat(tree.probability(size - 1)).hasValue(0.5);
    }
  }

  @Test
  void cutsWhereAClauseEnds() {
    DependencyTree tree = nextWord.parse(words(200, 90)).dependencies().orElseThrow();
    assertThat(tree.head(90)).isEqualTo(200);
  }

  private static Sentence words(int size, int clauseEnd) {
    List<Token> tokens = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Tag tag = i + 1 == clauseEnd ? Tag.EC : Tag.NNG;
      tokens.add(
          Token.of("고", 2 * i).withMorphemes(List.of(new Morpheme("고", tag, 2 * i, 2 * i + 1))));
    }
    return Sentence.of("고 ".repeat(size), 0, tokens);
  }
}
