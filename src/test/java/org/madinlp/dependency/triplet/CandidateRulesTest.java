package org.madinlp.dependency.triplet;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.text.Table;

class CandidateRulesTest {
  private static final String NOUNS = "may\t*\thas=N*\n";

  @Test
  void shippedRulesOfferTheHeadsOfFigure1() {
    assertThat(candidates(TripletSamples.shippedRules()))
        .containsExactly("2 7", "3 4 5", "4 5 6", "5", "6 7", "7", "8");
  }

  @Test
  void shippedRulesAreFewerThanFifty() {
    for (Source rules : List.of(CandidateRules.KOREAN, CandidateRules.JAPANESE)) {
      assertThat(Table.read(rules))
          .filteredOn(row -> !row.get(0).equals("set"))
          .hasSizeLessThan(50);
    }
  }

  @Test
  void table3GivesTheCandidatesOfFigure3() {
    assertThat(candidates("may\tlast=J*\thas=V*").get(0)).isEqualTo("2 7 8");
  }

  @Test
  void figure4CanBeWrittenAsItIsPrinted() throws IOException {
    String figure4 = Files.readString(Path.of("experiments/triplet/figure-4.tsv"));
    assertThat(candidates(NOUNS).subList(1, 4)).containsExactly("3 4 5 6", "4 5 6", "5 6");
    assertThat(candidates(NOUNS + figure4).subList(1, 4)).containsExactly("3 5 6", "5 6", "5");
  }

  @Test
  void neverAndStopRulesHoldAtTheirDistances() {
    assertThat(candidates(NOUNS + "never\t*\t*\t2-3").get(0)).isEqualTo("5 6");
    assertThat(candidates(NOUNS + "stop\t*\tlast=J*").get(0)).isEqualTo("3");
    assertThat(candidates(NOUNS + "stop\t*\tlast=J*\t3+").get(0)).isEqualTo("3 4 5");
  }

  @Test
  void testsLookAtTheirOwnPlaces() {
    assertThat(candidates("may\t*\tlast=EF").get(0)).isEqualTo("8");
    assertThat(candidates("may\t*\tend=E*").get(0)).isEqualTo("2 7");
    assertThat(candidates("may\t*\tfirst=가방,친구/NNG").get(0)).isEqualTo("5 6");
    assertThat(candidates("may\t*\tbefore=V* has!=V*").get(0)).isEqualTo("6");
    assertThat(candidates("set\ts\tJKG\nset\ts\tJKO\nmay\t*\thas=@s|VX at!=end").get(0))
        .isEqualTo("3 5");
  }

  @Test
  void aWordWithoutCandidatesGetsTheNextAndTheLast() {
    assertThat(candidates("may\t*\thas=IC")).startsWith("2 8").endsWith("8");
  }

  @Test
  void onlyTheNearestTheSecondAndTheLastAreKept() {
    assertThat(CandidateRules.restrict(new int[] {1, 2, 4, 6, 9})).containsExactly(1, 2, 9);
  }

  @Test
  void coverageCountsThePlaceOfTheRightHead() {
    CandidateRules rules = CandidateRules.korean(Source.ofText("rules", "may\t*\t*"));
    TripletCorpus corpus =
        TripletCorpus.korean(
            "figure", List.of(TripletSamples.figure1()), rules, TripletSamples::refuse);
    // Of seven heads, four are nearest, two are second, and that of 산 is third of six.
    assertThat(RuleCoverage.table(corpus))
        .endsWith("all\t100.00\t57.14\t28.57\t0.00\t85.71\t100.00\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "might~*~*; found 'might'",
        "may~*; expected 3 tab-separated columns",
        "may~last=NOUN~*; unknown tag 'NOUN'",
        "may~last=NNG|~*; unknown tag ''",
        "may~last=가,/JKS~*; an empty form",
        "may~last=@verb~*; no set @verb",
        "may~JKS~*; expected a test",
        "may~middle=JKS~*; unknown test",
        "may~*~at=start; at takes only end",
        "may~*~left=noun; compound or auxiliary",
        "may~*~*~0; expected a distance",
        "may~*~*~3-2; ends before it begins",
        "must~*~*~1; at most 3 columns",
        "must~left=compound~*; only by may",
        "set~noun~NNG~NNP; expected 3 columns"
      })
  void aMalformedRuleIsRefusedWithFileAndLine(String rule, String cause) {
    Source rules = Source.ofText("own.tsv", "# mine\n" + NOUNS + rule.replace('~', '\t'));
    assertThatThrownBy(() -> CandidateRules.korean(rules))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("own.tsv:3: ")
        .hasMessageContaining(cause);
  }

  @Test
  void aFileThatAllowsNothingIsRefused() {
    assertThatThrownBy(() -> candidates("# empty")).hasMessage("rules: the file has no may rule");
  }

  private static List<String> candidates(String rules) {
    return candidates(CandidateRules.korean(Source.ofText("rules", rules)));
  }

  /** For each word of Figure 1, its candidates counted from 1. */
  private static List<String> candidates(CandidateRules rules) {
    return Arrays.stream(AnnotatedSentence.of(TripletSamples.figure1(), rules).candidates)
        .map(heads -> Arrays.stream(heads).mapToObj(h -> "" + (h + 1)).collect(joining(" ")))
        .toList();
  }
}
