package org.madinlp.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.madinlp.constituency.Phrases.CLAUSE;
import static org.madinlp.constituency.Phrases.HIGH;
import static org.madinlp.constituency.Phrases.LOW;
import static org.madinlp.constituency.Phrases.tree;
import static org.madinlp.constituency.Phrases.trees;

import java.util.List;
import org.junit.jupiter.api.Test;

class BracketScoresTest {
  @Test
  void countsOneWrongAttachmentInTwoSentences() {
    assertThat(scores(LOW + CLAUSE, HIGH.replace("으로", "에서") + CLAUSE))
        .contains(
            "f1=90.00", "eojeol-f1=50.00", "crossing=0.50", "no-crossing=50.00", "exact=50.00");
  }

  @Test
  void tellsPrecisionFromRecallAndLabelsFromTags() {
    assertThat(scores("(S (A (X a) (X b)) (B (X c)))", "(S (C (X a) (Y b)) (X c))"))
        .contains(
            "precision=50.00", "recall=33.33", "uprecision=100.00", "urecall=66.67", "tags=66.67");
  }

  @Test
  void ignoresFunctionsAndNullElementsButScoresRecoveredPronouns() {
    String gold = "(S (NP-SBJ *pro*) (VP (NP-OBJ *pro*) (V a)))";
    assertThat(scores(gold, "(S (NP-SBJ *pro*) (VP-X (V a)))"))
        .contains("f1=100.00", "pro-f1=66.67");
    assertThat(scores(gold, "(S (VP (V a)))")).noneMatch(score -> score.startsWith("pro"));
  }

  @Test
  void alignsByWordsWhereTheMorphemesDiffer() {
    assertThat(scores(CLAUSE, CLAUSE.replace("(EP 었) (EF 다)", "(EF 었다)")))
        .contains("f1=100.00", "tags=80.00");
    assertThat(BracketScores.comparable(tree(CLAUSE), tree("(NP (NNG 비))"))).isFalse();
  }

  @Test
  void leavesLongSentencesOutOfTheShortScore() {
    String leaves = " (X a)".repeat(41) + ")";
    assertThat(scores("(S" + leaves + "(S (X a))", "(T" + leaves + "(S (X a))"))
        .contains("f1=50.00", "f1-40=100.00");
  }

  private static List<String> scores(String gold, String system) {
    return BracketScores.of(trees(gold), trees(system)).stream().map(Score::toString).toList();
  }
}
