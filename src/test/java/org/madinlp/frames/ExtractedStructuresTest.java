package org.madinlp.frames;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtractedStructuresTest {
  /** Figure 1 of Park et al. 2013. */
  private static final String UNGARO =
      "프랑스/NNP+의/JKG>4 세계적인=세계/NNG+적/XSN+이/VCP+ㄴ/ETM>4 의상/NNG 디자이너/NNG>6 엠마누엘/NNP"
          + " 웅가로/NNP+가/JKS>11 실내/NNG 장식/NNG+용/XSN 직물/NNG 디자이너/NNG+로/JKB"
          + " 나섰다.=나서/VV+었/EP+다/EF+./SF";

  private static ExtractedStructures in(String notation) {
    return ExtractedStructures.in(ToyFrames.sentence(notation));
  }

  private static String describe(List<ArgumentStructure> structures) {
    return structures.stream()
        .map(
            structure ->
                structure.fillers().stream()
                    .map(filler -> filler.role() + " " + filler.noun())
                    .collect(joining(" ", structure.predicate() + "(", ")")))
        .collect(joining(" "));
  }

  @Test
  void bothMethodsFindThePapersExample() {
    assertThat(describe(in(UNGARO).byPattern)).isEqualTo("나서다(INS 디자이너 NOM 웅가로)");
    assertThat(describe(in(UNGARO).byParse)).isEqualTo("나서다(INS 디자이너 NOM 웅가로)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          밥/NNG+을/JKO 먹/VV+고/EC 집/NNG+에/JKB 가/VV+자/EF | 먹다(ACC 밥) 가다(LOC 집)
          형/NNG+이/JKS 굽/VV+는/ETM 빵/NNG+을/JKO 먹/VV+자/EF | 먹다(ACC 빵)
          형/NNG+은/JX 떡/NNG+과/JC 빵/NNG+을/JKO 먹/VV+자/EF | 먹다(ACC 빵)
          집/NNG+에서/JKB+는/JX 자/VV+자/EF | 자다(ABL 집)
          빵/NNG+을/JKO 곱/VA+게/EC 굽/VV+자/EF | 굽다(ACC 빵)
          빵/NNG+을/JKO 굽/VV+기/ETN+를/JKO 배우/VV+자/EF | 배우다(ACC ~기)
          봄/NNG+에/JKB 산/NNG+에/JKB 가/VV+자/EF | 가다(LOC 산)
          사용/NNG+자/XSN+들/XSN+이/JKS 재/XPN+확인/NNG+하/XSV+고/EC | 재확인하다(NOM 사용자)
          형/NNG+(/SS+30/SN+)/SS+이/JKS 학생/NNG+이/VCP+다/EF | 이다(NOM 형)
          30/SN+%/SW+로/JKB 줄/VV+고/EC | 줄다(INS <number>)
          책/NNG+이/JKS 재미/NNG+있/VA+다/EF | 재미있다(NOM 책)
          집/NNG+에/JKB 들/VV+어/EC+가/VX+자/EF | 들어가다(LOC 집)
          일/NNG+이/JKS 이뤄지고=이루/VV+어/EC+지/VX+고/EC | 이뤄지다(NOM 일)
          빵/NNG+을/JKO 먹/VV+어/EC+보/VX+자/EF | 먹다(ACC 빵)
          """)
  void patternsGatherCaseMarkedNounsUpToAnEnding(String notation, String expected) {
    assertThat(describe(in(notation).byPattern)).isEqualTo(expected);
  }

  @Test
  void aParseKeepsWhatAPatternLosesToAnEmbeddedClause() {
    ExtractedStructures findings = in("형/NNG+이/JKS>5 빵/NNG+을/JKO 굽/VV+는/ETM 집/NNG+에/JKB 가/VV+고/EC");
    assertThat(describe(findings.byPattern)).isEqualTo("가다(LOC 집)");
    assertThat(describe(findings.byParse)).isEqualTo("굽다(ACC 빵) 가다(LOC 집 NOM 형)");
  }

  @Test
  void byPatternAGenitiveCountsOnlyWhereItsHeadIsCertain() {
    assertThat(in("형/NNG+의/JKG 비누/NNG+를/JKO").genitivesByPattern)
        .containsExactly(new ExtractedStructures.Genitive("형", "비누"));
    assertThat(in("경지/NNP+의/JKG 멜론향/NNG 비누/NNG+를/JKO").genitivesByPattern).isEmpty();
  }

  @Test
  void aParseGivesAGenitiveItsDistantHead() {
    assertThat(in("경지/NNP+의/JKG>3 멜론향/NNG 비누/NNG+를/JKO").genitivesByParse)
        .containsExactly(new ExtractedStructures.Genitive("경지", "비누"));
    assertThat(in("나/NP+의/JKG 살/VV+던/ETM 고향/NNG").genitivesByParse).isEmpty();
  }
}
