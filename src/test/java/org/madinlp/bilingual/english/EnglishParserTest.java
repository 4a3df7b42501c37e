package org.madinlp.bilingual.english;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.madinlp.bilingual.EnglishTree;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.bilingual.Toys;
import org.madinlp.bilingual.chart.ForestBuilder;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

class EnglishParserTest {
  private final Random random = new Random(1);

  @Test
  void thereAreAsManyProjectiveTreesAsTheoryCounts() {
    assertThat(Toys.allTrees(Toys.randomEnglish(4, random))).hasSize(30);
  }

  @Test
  void theChartFindsTheBestOfAllTrees() {
    for (int trial = 0; trial < 20; trial++) {
      List<EnglishWord> words = Toys.randomEnglish(1 + trial % 5, random);
      float[] scores = Toys.randomScores(Toys.templates(words), random);
      EnglishChart chart = new EnglishChart(Toys.templates(words), scores);
      EnglishTree best =
          Toys.allTrees(words).stream()
              .max(Comparator.comparingDouble(tree -> Toys.score(tree, scores)))
              .orElseThrow();
      assertThat(EnglishTree.of(words, chart.heads(new ForestBuilder(chart).forest().best())))
          .isEqualTo(best);
    }
  }

  @Test
  void expectationsAreSumsOverAllTrees() {
    for (int size = 1; size <= 5; size++) {
      List<EnglishWord> words = Toys.randomEnglish(size, random);
      EnglishTemplates sentence = Toys.templates(words);
      float[] scores = Toys.randomScores(sentence, random);
      List<EnglishTree> trees = Toys.allTrees(words);
      double total = trees.stream().mapToDouble(tree -> Math.exp(Toys.score(tree, scores))).sum();
      double[] expected = new double[scores.length];
      for (EnglishTree tree : trees) {
        for (int step : sentence.steps(tree)) {
          expected[step] += Math.exp(Toys.score(tree, scores)) / total;
        }
      }
      assertThat(EnglishExpectations.of(sentence, scores)).containsExactly(expected, within(1e-5));
    }
  }

  @Test
  void aTrainedModelParsesWordsThatItNeverSaw() {
    EnglishTree tree =
        new EnglishParser(Toys.englishModel())
            .parse(Toys.english("a/DET fox/NOUN hears/VERB a/DET hen/NOUN"));
    assertThat(tree.tree().toString()).startsWith("[2, 3, 0, 5, 3]");
  }

  @Test
  void aVeryLongSentenceIsOneTreeOfPieces() {
    int size = EnglishParser.MAX_WORDS + 5;
    EnglishTree tree =
        new EnglishParser(Toys.englishModel()).parse(Toys.randomEnglish(size, random));
    assertThat(tree.tree().size()).isEqualTo(size);
  }

  @Test
  void aTreebankWithoutUniversalTagsIsRefused() {
    Source file = Source.ofText("en.conllu", "1\tGo\tgo\tVB\t_\t_\t0\troot\t_\t_\n");
    assertThatThrownBy(() -> EnglishTree.read(file, null))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("en.conllu:1: expected a universal tag");
  }
}
