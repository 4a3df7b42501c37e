package org.madinlp.entity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.madinlp.frames.ToyFrames;

class WordPrunerTest {
  @Test
  void keepsAWeakWordInsideALikelyEntityButNotBesideIt() {
    Letters letters = new Letters(ToyFrames.sentence("한빛/NNP 및/MAG 두레/NNP 곧/MAG"));
    float[] strong = {2, 3, 2, 0};
    float[] weak = {-9, -6, -9, 0};
    float[] hopeless = {-9, -20, -9, 0};

    WordPruner pruner = new WordPruner(letters, new float[][] {strong, weak, strong, hopeless}, 0);
    float[][] scores = new float[letters.length()][SpanLattice.PARTS];
    pruner.bar(scores);

    assertThat(IntStream.range(0, 4).mapToObj(pruner::keeps))
        .containsExactly(true, true, true, false);
    assertThat(IntStream.range(0, scores.length).filter(i -> scores[i][SpanLattice.INSIDE] < 0))
        .containsExactly(letters.length() - 1);
  }
}
