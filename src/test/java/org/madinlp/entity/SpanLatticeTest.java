package org.madinlp.entity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

class SpanLatticeTest {
  private static final List<String> TYPES = List.of("A", "B");
  private static final int[] BOTH = {0, 1};
  private static final Letters LETTERS =
      new Letters(Sentence.of("가나 다라", 0, List.of(Token.of("가나", 0), Token.of("다라", 3))));

  private static float[][] scores(long seed) {
    Random random = new Random(seed);
    float[][] scores = new float[LETTERS.length()][SpanLattice.PARTS * TYPES.size()];
    for (float[] row : scores) {
      for (int j = 0; j < row.length; j++) {
        row[j] = 4 * random.nextFloat() - 2;
      }
    }
    return scores;
  }

  private static double loss(float[][] scores, List<Mention> gold) {
    return new SpanLattice(LETTERS, scores, TYPES).differentiate(gold, BOTH);
  }

  private static List<List<Mention>> paths(int from) {
    if (from >= LETTERS.length()) {
      return List.of(List.of());
    }
    List<List<Mention>> paths = new ArrayList<>(paths(from + 1));
    for (int end = from + 1; end <= LETTERS.length(); end++) {
      for (String type :
          LETTERS.at(from) == ' ' || LETTERS.at(end - 1) == ' ' ? List.<String>of() : TYPES) {
        for (List<Mention> rest : paths(end)) {
          paths.add(Stream.concat(Stream.of(new Mention(from, end, type)), rest.stream()).toList());
        }
      }
    }
    return paths;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void allPathsSumToOneAndTheBestIsTheLikeliest(long seed) {
    assertThat(paths(0).stream().mapToDouble(path -> Math.exp(-loss(scores(seed), path))).sum())
        .isCloseTo(1, Offset.offset(1e-4));
    assertThat(new SpanLattice(LETTERS, scores(seed), TYPES).best())
        .isEqualTo(
            Collections.min(
                paths(0), Comparator.comparingDouble(path -> loss(scores(seed), path))));
  }

  @Test
  void theSlopesAreThoseOfTheLoss() {
    List<Mention> gold = List.of(new Mention(1, 4, "B"));
    float[][] slopes = scores(7);
    double loss = loss(slopes, gold);
    for (int i = 0; i < slopes.length; i++) {
      for (int j = 0; j < slopes[i].length; j++) {
        float[][] moved = scores(7);
        moved[i][j] += 0.01f;
        assertThat((loss(moved, gold) - loss) / 0.01).isCloseTo(slopes[i][j], Offset.offset(0.005));
      }
    }
  }
}
