package org.madinlp.roles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.madinlp.eval.CaseScores;
import org.madinlp.frames.CaseFrames;
import org.madinlp.frames.FrameWord;
import org.madinlp.frames.ToyFrames;
import org.madinlp.frames.Valency;
import org.madinlp.models.Models;
import org.madinlp.sentence.Argument;
import org.madinlp.sentence.Argument.Marking;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;

class CaseResolverTest {
  private static final CaseFrames FRAMES = ToyFrames.frames();
  private static final CaseResolver RESOLVER = new CaseResolver(FRAMES, Models.cases(null));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          물/NNG+은/JX>3 동생/NNG+이/JKS 마시/VV+고/EC | 마시다(ACC 물은, NOM 동생이)
          동생/NNG+은/JX>3 물/NNG+을/JKO 마시/VV+고/EC | 마시다(NOM 동생은, ACC 물을)
          물/NNG+도/JX 마시/VV+고/EC | 마시다(ACC 물도)
          물/NNG+도/JX 흐르/VV+고/EC | 흐르다(NOM 물도)
          동생/NNG>3:NP_SBJ 책/NNG>3:NP_SBJ 읽/VV+고/EC | 읽다(NOM 동생, ACC 책)
          오늘/NNG>2:NP_AJT 웃/VV+고/EC | 웃다(OBL 오늘)
          동생/NNG+이/JKS 읽/VV+는/ETM 책/NNG | 읽다(NOM 동생이, ACC 책)
          책/NNG+을/JKO 읽/VV+는/ETM 동생/NNG | 읽다(ACC 책을, NOM 동생)
          동생/NNG+이/JKS 사는=살/VV+는/ETM 집/NNG | 살다(NOM 동생이, LOC 집)
          책/NNG+을/JKO 읽/VV+은/ETM 뒤/NNG | 읽다(ACC 책을)
          웃/VV+는다는/ETM 소문/NNG | 웃다()
          동생/NNG+이/JKS>3 읽/VV+고/EC 있/VX+는/ETM 책/NNG | 읽다(NOM 동생이, ACC 책)
          동생/NNG+이/JKS>4 웃/VV+을/ETM 수/NNB>4:NP_SBJ 있/VA+다/EF | 웃다(NOM 동생이)
          동생/NNG+이/JKS>3 웃/VV+을/ETM 것/NNB+이/VCP+다/EF | 웃다(NOM 동생이)
          형/NNG+과/JC>2:NP_CNJ 동생/NNG+이/JKS 웃/VV+고/EC | 웃다(NOM 형과, NOM 동생이)
          형/NNG+과/JC>2:NP_AJT 웃/VV+고/EC | 웃다(COM 형과)
          형/NNG+은/JX>3 대학/NNG>3:NP 교수/NNG+이/VCP+다/EF | 이다(NOM 형은)
          읽/VV+(/SS+옛/MMA 책/NNG+)/SS+고/EC | ''
          '/SS+책/NNG+'/SS+을/JKO 읽/VV+고/EC | 읽다(ACC 책)
          """)
  void findsArgumentsAndTheirCases(String notation, String expected) {
    assertThat(ToyFrames.describe(RESOLVER.resolve(ToyFrames.sentence(notation))))
        .isEqualTo(expected);
  }

  @Test
  void aSecondSubjectCostsMoreWithATransitivePredicate() {
    assertThat(secondSubject("읽/VV+고/EC")).isLessThan(secondSubject("웃/VV+고/EC") - 2);
  }

  /** What a subject scores after another, over what it scores alone. */
  private static float secondSubject(String predicate) {
    List<FrameWord> words = FrameWord.of(ToyFrames.sentence("학생/NNG+은/JX " + predicate).eojeols());
    Valency valency = FRAMES.valency(words.get(1));
    Valency.Reading subject = valency.readings(words.get(0)).get(0);
    Valency.Clause one = valency.empty().with(subject);
    return one.with(subject).score() - 2 * one.score();
  }

  @Test
  void readsLeftHeadedUniversalTrees() {
    Sentence sentence =
        ToyFrames.sentence(
            "책/NNG+은/JX>4:obj 형/NNG+과/JC>4:nsubj 동생/NNG+이/JKS>2:conj 읽/VV+고/EC>0:root 있/VX+다/EF>4:aux");
    assertThat(ToyFrames.describe(RESOLVER.resolve(sentence)))
        .isEqualTo("읽다(ACC 책은, NOM 형과, NOM 동생이)");
  }

  @Test
  void opensAModelOfVersion1() {
    CaseModel stored = CaseModel.load(Source.at("classpath:/org/madinlp/roles/cases-1.madi"));
    Sentence sentence = ToyFrames.sentence("동생/NNG+은/JX>3 물/NNG+을/JKO 마시/VV+고/EC");
    assertThat(ToyFrames.describe(new CaseResolver(FRAMES, stored).resolve(sentence)))
        .isEqualTo("마시다(NOM 동생은, ACC 물을)");
    assertThat(stored.patterns.kindsOf("마시다")).isNotZero();
  }

  @Test
  void tellsHowEachArgumentIsMarked() {
    Sentence sentence =
        ToyFrames.sentence("동생/NNG+도/JX>4 오늘/NNG>4:NP_AJT 집/NNG+에서/JKB 읽/VV+는/ETM 책/NNG");
    assertThat(RESOLVER.resolve(sentence).predications().orElseThrow().get(0).arguments())
        .extracting(Argument::marking)
        .containsExactly(Marking.TOPIC, Marking.BARE, Marking.PARTICLE, Marking.RELATIVE);
  }

  @Test
  void theFramesAreScoredWithoutTheGoldLabels() {
    List<Sentence> gold =
        List.of(
            ToyFrames.sentence("물/NNG+도/JX>2:NP_OBJ 마시/VV+고/EC"),
            ToyFrames.sentence("동생/NNG+은/JX>3:NP_SBJ 물/NNG+을/JKO>3:NP_OBJ 마시/VV+고/EC"),
            ToyFrames.sentence("꽃/NNG>2:NP_OBJ 심/VV+고/EC"),
            ToyFrames.sentence("꽃/NNG>2:NP_SBJ 심/VV+고/EC"));
    // The last two differ only in their labels, so one of them must be wrong.
    assertThat(CaseScores.of(RESOLVER, gold).toString())
        .startsWith("accuracy=75.00 always-subject=50.00")
        .endsWith("nouns=4 objects=2");
    assertThat(CaseScores.ofLabels(gold, sentence -> sentence).accuracy()).isEqualTo(100);
  }
}
