package org.madinlp.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;
import org.madinlp.treebank.format.BracketReader;

class BilingualScoresTest {
  @Test
  void theTTestMatchesTheTablesOfStudentsDistribution() {
    // Differences with t = 4.604 at 4 degrees of freedom, 3.182 at 3 and 1 at 1.
    double mean = 4.604 * Math.sqrt(2.5 / 5);
    assertThat(p(mean - 2, mean - 1, mean, mean + 1, mean + 2)).isCloseTo(0.01, within(1e-4));
    mean = 3.182 * Math.sqrt(4.0 / 3 / 4);
    assertThat(p(mean - 1, mean - 1, mean + 1, mean + 1)).isCloseTo(0.05, within(1e-4));
    assertThat(p(0, 2)).isCloseTo(0.5, within(1e-9));
    assertThat(p(0, 0, 0)).isEqualTo(1);
    assertThat(new Folds("f", 1, 3).toString()).isEqualTo("f=2.00(1.41)");
  }

  @Test
  void innerPhrasesLeaveOutWordsTheSentenceAndChains() {
    List<PhraseTree> gold = trees("(S (NP (W (T a)) (W (T b))) (VP (W (T c)) (W (T d))))");
    List<PhraseTree> found = trees("(X (Y (Z (NP (V (T a)) (V (T b)))) (V (T c))) (V (T d)))");
    assertThat(BracketScores.ofInnerPhrases(gold, found))
        .map(Score::toString)
        .contains("uprecision=50.00", "precision=50.00", "recall=50.00", "crossing=1.00");
  }

  @Test
  void onlyEojeolsWithSeveralAnalysesAreScored() {
    Sentence gold = sentence("나 는\tNP+JX");
    Sentence wrongTag = sentence("나 는\tVV+ETM");
    assertThat(AmbiguityScores.of(List.of(gold), given -> List.of(wrongTag, gold)))
        .map(Score::toString)
        .containsExactly(
            "share=50.00",
            "all_tags=0.00",
            "all_morphemes=100.00",
            "first_tag=0.00",
            "first_morpheme=100.00");
  }

  private static double p(double... differences) {
    return new Folds("a", differences).pValue(new Folds("b", new double[differences.length]));
  }

  private static List<PhraseTree> trees(String brackets) {
    return BracketReader.readAll(Source.ofText("trees", brackets), null);
  }

  private static Sentence sentence(String first) {
    String rows = "1\t나는\t" + first + "\t2\tNP_SBJ\n2\t새\t새\tNNG\t0\tNP\n";
    return Treebanks.read(Source.ofText("klue", rows), null, warning -> {}).get(0);
  }
}
