package org.madinlp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.format.SentenceFormat;
import org.madinlp.sentence.Entity;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.uima.KoreanMorphAnalyzer;
import org.madinlp.uima.KoreanSegmenter;
import org.madinlp.uima.type.KoreanMorpheme;

/** Layout changes nothing that the later stages find. */
class LayoutAnalysisTest {
  private static final Madi MADI = Madi.builder().entities(true).build();
  private static final String CLEAN = "시는 올해 낡은 상수도관을 새것으로 바꾸고 남은 예산을 부산에 돌려줬다.";
  private static final String WRAPPED = CLEAN.replace("돌려줬", "돌\n려줬");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "시는 올해 낡은 상수도관을 새것으로 바꾸고 남은 예산을 부산에 돌\r\n려줬다.",
        "> 시는 올해 낡은 상수도관을 새것으로 바꾸고 남은 예산\n> 을 부산에 돌려줬다.",
        "> 시는 올해 낡은 상수도관을\n> 새것으로 바꾸고 남은\n> 예산을 부산에 돌려줬다.",
        "시는 올해 낡은 **상수도관**을 새것으로 바꾸고 남은 예산을 [부산](a.md)에 *돌려줬다*.",
        "시는 올해 낡은 상수도관을 새것으로 바꾸고 남은 예산을 \033[1m부산\033[0m에 돌려줬다\007."
      })
  void theWordsAndTheTreeAreThoseOfTheCleanText(String text) {
    List<Sentence> found = MADI.analyze(text);
    assertThat(SentenceFormat.CONLLU.format(found).replaceAll(" +", " "))
        .isEqualTo(SentenceFormat.CONLLU.format(MADI.analyze(CLEAN)));
    assertThat(found.get(0).entities().orElseThrow()).map(Entity::text).contains("부산");
    assertThat(found.get(0).tokens())
        .allMatch(token -> text.startsWith(token.text(), token.begin()));
  }

  @Test
  void soItIsForEachEntryPoint() throws Exception {
    List<String> clean = forms(MADI.analyze(CLEAN).get(0));
    assertThat(forms(MADI.analyzeSentence(WRAPPED).orElseThrow())).isEqualTo(clean);
    assertThat(forms(MADI.alternatives(WRAPPED, 2).get(0))).isEqualTo(clean);
    assertThat(MADI.analyze(WRAPPED).get(0).tokens()).anyMatch(t -> t.lemma().equals("돌려주다"));
    assertThat(MADI.nouns(CLEAN.replace("예산", "예\n산"))).contains("예산");

    JCas jcas = JCasFactory.createText(CLEAN.replace("예산", "예\n산"), "ko");
    SimplePipeline.runPipeline(
        jcas,
        AnalysisEngineFactory.createEngineDescription(KoreanSegmenter.class),
        AnalysisEngineFactory.createEngineDescription(KoreanMorphAnalyzer.class));
    assertThat(jcas.select(KoreanMorpheme.class).map(KoreanMorpheme::getForm)).isEqualTo(clean);
  }

  @Test
  void aUsersNameStillRunsOverALineEnd() {
    Madi madi = Madi.builder().until(Madi.Stage.MORPH).userWord("바다와 노을", Tag.NNP).build();
    for (String text : List.of("바다와\n노을을 봤다.", "> 바다와\n> 노을을 봤다.")) {
      assertThat(forms(madi.analyze(text).get(0))).startsWith("바다와 노을", "을");
    }
  }

  private static List<String> forms(Sentence sentence) {
    return sentence.tokens().stream()
        .flatMap(token -> token.morphemes().stream())
        .map(Morpheme::form)
        .toList();
  }
}
