package org.madinlp.constituency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.madinlp.sentence.PhraseTree;

class LeafParserTest {
  private static final LeafParser FLAT =
      new LeafParser() {
        @Override
        protected PhraseTree parsePiece(List<List<PhraseTree>> words) {
          return PhraseTree.of("NP", words.stream().flatMap(List::stream).toList());
        }

        @Override
        public List<String> categories() {
          return List.of("NP");
        }
      };

  @Test
  void anEndlessSentenceIsCutFinerThanALongOne() {
    assertThat(pieces(200)).containsExactly(120, 80);
    assertThat(pieces(640)).hasSize(20).containsOnly(32);
  }

  private static List<Integer> pieces(int words) {
    return FLAT
        .parse(Collections.nCopies(words, List.of(PhraseTree.leaf("NNG", "물"))))
        .children()
        .stream()
        .map(PhraseTree::size)
        .toList();
  }
}
