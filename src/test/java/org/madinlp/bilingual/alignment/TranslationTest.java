package org.madinlp.bilingual.alignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.bilingual.Toys;
import org.madinlp.bilingual.alignment.TranslationWords.Term;
import org.madinlp.learn.Progress;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;

class TranslationTest {
  private static final TranslationModel MODEL = Toys.translation(List.of(4, 4, 2, 2));

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void eachModelLearnsTheWords(int number) {
    TranslationModel model = Toys.translation(Collections.nCopies(number, 4));
    assertThat(links(model, "소/NNG+는/JX 밥/NNG+도/JX 먹/VV+고/EC", "cow/NOUN eats/VERB rice/NOUN"))
        .containsExactly("0-0", "1-2", "2-1");
  }

  @Test
  void modelFourTellsEqualWordsApartByPosition() {
    String english = "the/DET dog/NOUN sees/VERB the/DET dog/NOUN";
    assertThat(links(MODEL, "개/NNG+가/JKS 개/NNG+를/JKO 보/VV+다/EF", english))
        .containsExactly("0-1", "1-4", "2-2");
  }

  @Test
  void unknownWordsAreLinkedIfSpelledOrSoundingAlike() {
    assertThat(links(MODEL, "X200/SL+이/JKS 보/VV", "x200/PROPN sees/VERB"))
        .containsExactly("0-0", "1-1");
    assertThat(links(MODEL, "1,200/SN 한센/NNP", "Hansen/PROPN 1200th/ADJ"))
        .containsExactly("0-1", "1-0");
  }

  @Test
  void aLeftoverWordIsGuessedOnlyAmongKnownOnes() {
    assertThat(
            MODEL.candidates(
                Toys.korean("개/NNG+가/JKS 돌/NNG+을/JKO 보/VV"),
                Toys.english("the/DET dog/NOUN sees/VERB the/DET stones/NOUN")))
        .filteredOn(TranslationModel.Candidate::isGuess)
        .extracting(link -> link.korean() + "-" + link.english())
        .containsExactly("1-4");
    assertThat(links(MODEL, "돌/NNG", "stones/NOUN")).isEmpty();
  }

  @Test
  void eachMorphemeOfACompoundAndEachFormOfALemmaIsLinked() {
    assertThat(links(MODEL, "소/NNG+밥/NNG+을/JKO 먹/VV", "ate/VERB cows/NOUN rice/NOUN"))
        .containsExactly("0-1", "0-2", "1-0");
  }

  @Test
  void aWordBorrowsTheTranslationsOfItsRelatives() {
    TranslationTrainer trainer = new TranslationTrainer();
    trainer.add(Toys.korean("교육/NNG"), Toys.english("educate/VERB"));
    TranslationModel model = trainer.train(List.of(2), Progress.SILENT);
    assertThat(model.candidates(Toys.korean("교육청/NNG"), Toys.english("education/NOUN"))).hasSize(1);
    assertThat(model.candidates(Toys.korean("교육청/NNG"), Toys.english("educible/ADJ"))).isEmpty();
  }

  @Test
  void eachVersionOfTheFileKeepsItsOwnWords() {
    Sentence korean = Toys.korean("3/SN+월/NNB 소/NNG+밥/NNG+들/XSN+을/JKO 5/SN+%/SW");
    List<EnglishWord> english = Toys.english("Governments/NOUN ate/VERB %/SYM");
    assertThat(TranslationWords.HEADS.korean(korean, key -> -1))
        .extracting(Term::key)
        .containsExactly("3", "소", "5");
    assertThat(TranslationWords.HEADS.english(english, key -> -1))
        .extracting(Term::key)
        .containsExactly("govern", "ate");
    assertThat(TranslationWords.LEMMAS.korean(korean, key -> -1))
        .extracting(Term::key)
        .containsExactly("3월", "소", "밥", "5", "%");
    assertThat(TranslationWords.LEMMAS.english(english, key -> -1))
        .extracting(Term::key)
        .containsExactly("government", "eat", "%");
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, true"})
  void storedModelsOpenWithTheWordsOfTheirVersion(int version, boolean knowsLemmas) {
    TranslationModel model =
        TranslationModel.load(
            Source.shipped("bilingual/alignment/translation-" + version + ".madi"));
    assertThat(links(model, "소/NNG+가/JKS 먹/VV", "the/DET cow/NOUN eats/VERB"))
        .containsExactly("0-1", "1-2");
    assertThat(model.candidates(Toys.korean("먹/VV"), Toys.english("ate/VERB")))
        .hasSize(knowsLemmas ? 1 : 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void climbingWeighsAlignmentsAsTheModelsFormulaDoes(int number) {
    Random random = new Random(number);
    List<Bitext> corpus = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      corpus.add(new Bitext(terms(3, random), terms(5, random)));
    }
    IbmModel first = new IbmCounts(TranslationTable.uniform(corpus, 9)).estimate(number);
    IbmCounts counts = new IbmCounts(first.table());
    corpus.forEach(pair -> counts.add(first, pair));
    IbmModel model = counts.estimate(number);
    int compared = 0;
    for (Bitext pair : corpus) {
      float[][] translations = model.translations(pair, model.cells(pair));
      HillClimb climb = new HillClimb(model, pair, translations, new int[pair.targets()]);
      List<Double> ratios = new ArrayList<>();
      double summit = probability(model, pair, translations, climb.summit());
      climb.forEachLikely(
          (alignment, share) -> {
            double probability = probability(model, pair, translations, alignment);
            assertThat(probability).isLessThanOrEqualTo(summit * 1.001);
            if (probability > 0) {
              ratios.add(share / probability);
            }
          });
      assertThat(ratios)
          .allSatisfy(ratio -> assertThat(ratio / ratios.get(0)).isCloseTo(1, within(1e-3)));
      compared += ratios.size() - 1;
    }
    assertThat(compared).isGreaterThan(100);
  }

  /** Brown et al.'s product, with the empty word's targets placed at random. */
  private static double probability(IbmModel model, Bitext pair, float[][] t, int[] alignment) {
    int m = pair.targets();
    int[] fertilities = pair.fertilities(alignment);
    int empty = fertilities[0];
    if (2 * empty > m) {
      return 0;
    }
    double p1 = model.emptyShare() / (1 - model.emptyShare());
    double product = factorial(m - empty) / factorial(m - 2 * empty);
    product *= Math.pow(p1 / m, empty) * Math.pow(1 - p1, m - 2 * empty);
    for (int i = 1; i <= pair.sources(); i++) {
      product *= Math.exp(model.fertilities().log(pair.sourceWord(i), fertilities[i]));
      product *= model.number() == 3 ? factorial(fertilities[i]) : 1;
    }
    double[][] distortions = IbmModel.spread(model.distortions(), pair.sources(), m);
    for (int j = 0; j < m; j++) {
      product *= t[j][alignment[j]];
      product *= model.number() == 3 && alignment[j] > 0 ? distortions[alignment[j] - 1][j] : 1;
    }
    return model.number() == 3
        ? product
        : product * Math.exp(new Distortions(pair).log(alignment, model.jumps()));
  }

  private static double factorial(int n) {
    return n == 0 ? 1 : n * factorial(n - 1);
  }

  private static List<Term> terms(int count, Random random) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              String word = "w" + random.nextInt();
              return new Term(i, word, word, 1 + random.nextInt(8), i % 2, true);
            })
        .toList();
  }

  private static List<String> links(TranslationModel model, String korean, String english) {
    return model.candidates(Toys.korean(korean), Toys.english(english)).stream()
        .filter(link -> link.votes() == 2)
        .map(link -> link.korean() + "-" + link.english())
        .toList();
  }
}
