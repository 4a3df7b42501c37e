package org.madinlp.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.madinlp.eval.SentenceScores.Breaks;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.treebank.TreebankSamples;

class ScoresTest {
  private static final AnnotatedFile GOLD = analysis(TreebankSamples.KLUE);

  @Test
  void spellingConventionsAreNoErrors() {
    String system =
        TreebankSamples.KLUE.replace("오 았", "오 었").replace("2 . 5 km 를\tSN+SP+SN", "2.5 km 를\tSN");
    assertThat(MorphologyScores.of(GOLD, analysis(system))).allMatch(score -> score.value() == 100);
  }

  @Test
  void kindsOfNounsAndParticlesCountOnlyInTheStrictScore() {
    // Two of 17 morphemes, in one of five eojeols.
    assertThat(
            MorphologyScores.of(GOLD, analysis(TreebankSamples.KLUE.replace("NNG+JKS", "NNP+JX"))))
        .hasToString(
            "[strict_f1=88.24, strict_eojeol=80.00, neutral_f1=100.00, neutral_eojeol=100.00]");
  }

  @Test
  void anUnreadableWordIsLeftOutOfGoldButWrongInTheSystem() {
    AnnotatedFile damaged = analysis(TreebankSamples.KLUE.replace("비 가", "비"));
    assertThat(MorphologyScores.of(damaged, GOLD).get(1)).hasToString("strict_eojeol=100.00");
    assertThat(MorphologyScores.of(GOLD, damaged).get(1)).hasToString("strict_eojeol=80.00");
  }

  @Test
  void scoresHeadsAndLabels() {
    String system = TreebankSamples.KLUE.replace("JX\t3", "JX\t2").replace("NP_OBJ", "NP");
    assertThat(DependencyScores.of(GOLD, analysis(system)))
        .hasToString("[tokens=100.00, uas=80.00, las=60.00]");
  }

  @Test
  void alignsOtherTokensByTheirCharactersAndIgnoresSubtypes() {
    AnnotatedFile gold =
        analysis(TreebankSamples.conllu("가 _ X _ 2 nmod:poss\n나 _ X _ 0 root\n다라 _ X _ 2 dep"));
    AnnotatedFile system =
        analysis(
            TreebankSamples.conllu(
                "가 _ X _ 2 nmod\n나 _ NOUN _ 0 root\n다 _ X _ 2 dep\n라 _ X _ 2 dep"));
    assertThat(DependencyScores.of(gold, system))
        .hasToString("[tokens=57.14, upos=28.57, uas=57.14, las=57.14]");
  }

  @Test
  void namesTheLineWhereTheTextsPart() {
    assertThatThrownBy(
            () -> DependencyScores.of(GOLD, analysis(TreebankSamples.KLUE.replace("왔다", "온다"))))
        .isInstanceOf(BadInputException.class)
        .hasMessage("file:8: found '온다' where file:8 has '왔다'");
  }

  @Test
  void aSentenceIsRightIfBothItsEndsAre() {
    assertThat(SentenceScores.of(breaks("가 나\n다\n\n라\n마바"), breaks("가나\n다 라\n마\n바")))
        .hasToString("[exact=25.00, f1=25.00]");
  }

  @Test
  void thePValueIsThatOfTheSignTestWhenSentencesAreRightOrWrong() {
    Score better = new Score("a", 20);
    Score worse = new Score("b", 20);
    for (int i = 0; i < 20; i++) {
      better.add(i, 1, 1, 1);
      worse.add(i, i < 5 ? 0 : 1, 1, 1);
    }
    assertThat(better.pValue(worse)).isCloseTo(2.0 / 32, within(0.01));
    assertThat(better.pValue(better)).isEqualTo(1);
  }

  private static AnnotatedFile analysis(String text) {
    return AnnotatedFile.read(Source.ofText("file", text), null);
  }

  private static Breaks breaks(String text) {
    return Breaks.read(Source.ofText("file", text), null);
  }
}
