package org.madinlp.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;
import static org.madinlp.uima.TestDocuments.analysed;
import static org.madinlp.uima.TestDocuments.morphemes;
import static org.madinlp.uima.TestDocuments.run;

import java.util.List;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.madinlp.uima.type.RefinedMorpheme;

class KoreanPosRefinerTest {
  @Test
  void addsRefinedMorphemesBesideTheFineOnes() throws Exception {
    JCas jcas = run(analysed("밥을 먹었다."), KoreanPosRefiner.class);
    assertThat(refined(jcas)).containsExactly("밥/NNG", "을/JKO", "먹/VV", "었다/EF", "./SF");
    assertThat(select(jcas, RefinedMorpheme.class))
        .extracting(RefinedMorpheme::getGranularity)
        .containsOnly("FUNC");
    assertThat(morphemes(jcas)).contains("었/EP 다/EF");
    assertValid(jcas);
  }

  @Test
  void anotherLevelReplacesTheFirst() throws Exception {
    JCas jcas = run(analysed("밥을 먹었다."), KoreanPosRefiner.class);
    run(jcas, KoreanPosRefiner.class, "granularity", "CONT");
    assertThat(refined(jcas)).containsExactly("밥/NNG", "을/JKO", "먹/VV", "었/EP", "다/EF", "./SF");
  }

  @Test
  void namesTheLevels() throws Exception {
    assertThatThrownBy(() -> createEngine(KoreanPosRefiner.class, "granularity", "fine"))
        .rootCause()
        .hasMessage("granularity must be one of [none, punc, merg, cont, func], not fine");
  }

  private static List<String> refined(JCas jcas) {
    return select(jcas, RefinedMorpheme.class).stream()
        .map(m -> m.getForm() + "/" + m.getMorphTag())
        .toList();
  }
}
