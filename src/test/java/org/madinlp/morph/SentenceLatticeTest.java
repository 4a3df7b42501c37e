package org.madinlp.morph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.madinlp.learn.FeatureVector;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.morph.train.ForwardBackward;
import org.madinlp.morph.user.UserDictionary;

/** Checks the dynamic programs against the enumeration of all paths. */
class SentenceLatticeTest {
  @Test
  void bestPathsComeInOrderOfScore() {
    WordAnalyzer analyzer = new WordAnalyzer(Shipped.MODEL, UserDictionary.EMPTY, TypoTable.NONE);
    WordAnalysis[] border = {WordAnalysis.BORDER};
    WordAnalysis[][] columns = {border, analyzer.analyses("나는"), analyzer.analyses("한"), border};
    int[] gaps = {0, NormalizedToken.SPACE, NormalizedToken.SPACE, NormalizedToken.SPACE};
    List<int[]> paths = new ArrayList<>();
    for (int first = 0; first < columns[1].length; first++) {
      for (int second = 0; second < columns[2].length; second++) {
        paths.add(new int[] {0, first, second, 0});
      }
    }
    paths.sort(
        Comparator.comparingDouble(
            rows -> {
              double score = 0;
              for (int i = 1; i < rows.length; i++) {
                WordAnalysis word = columns[i][rows[i]];
                score +=
                    word.score()
                        + analyzer.neighbours.score(
                            columns[i - 1][rows[i - 1]], gaps[i], word, new FeatureVector(1));
              }
              return -score;
            }));
    SentenceLattice lattice = new SentenceLattice(columns, gaps, analyzer.neighbours);
    assertThat(lattice.bestPath()).isEqualTo(paths.get(0));
    assertThat(lattice.bestPaths(3)).containsExactlyElementsOf(paths.subList(0, 3));
    int[] best = paths.get(0);
    int[] rival =
        paths.stream()
            .filter(rows -> rows[1] == best[1] && rows[2] != best[2])
            .findFirst()
            .orElseThrow();
    assertThat(lattice.gain(best, 2, columns[2][rival[2]])).isNegative();
    assertThat(lattice.gain(rival, 2, columns[2][best[2]])).isPositive();
  }

  @Test
  void posteriorsAreSharesOfThePathsWeights() {
    double[][][] potentials = {{}, {{1, 2}}, {{3, 4}, {5, 6}}, {{1}, {1}}};
    boolean[][] any = {{true}, {true, true}, {true, true}, {true}};
    boolean[][] some = {{true}, {true, true}, {false, true}, {true}};
    assertThat(new ForwardBackward(potentials, any).step(2, 1, 0))
        .isCloseTo(10 / 29.0, within(1e-9));
    assertThat(new ForwardBackward(potentials, some).row(1, 0)).isCloseTo(4 / 16.0, within(1e-9));
  }
}
