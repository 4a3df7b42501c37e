package org.madinlp.treebank.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.madinlp.treebank.TreebankSamples.arcs;
import static org.madinlp.treebank.TreebankSamples.conllu;
import static org.madinlp.treebank.TreebankSamples.convert;
import static org.madinlp.treebank.TreebankSamples.read;
import static org.madinlp.treebank.convert.Conversion.Conventions.CURRENT_KAIST;
import static org.madinlp.treebank.convert.Conversion.Conventions.HEAD_FINAL;
import static org.madinlp.treebank.convert.Conversion.Conventions.SAME;

import org.junit.jupiter.api.Test;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;
import org.madinlp.treebank.TreebankSamples;
import org.madinlp.treebank.format.TreebankFormat;

class ConversionTest {
  private static final String KAIST_2018 =
      conllu(
          """
          사과 사과 NOUN ncn 3 conj
          , , PUNCT sp 1 punct
          배와 배+와 CCONJ ncn+jcj 4 conj
          감을 감+을 NOUN ncn+jco 6 obj
          내일 내일 NOUN ncn 6 advmod
          팔고 팔+고 VERB pvg+ecx 0 root
          있을 있+ㄹ AUX px+etm 6 aux
          수 수 NOUN nbn 9 fixed
          없다 없+다 ADJ paa+ef 6 aux
          . . PUNCT sf 9 punct""");

  @Test
  void losesNothingWithinAFormat() {
    String text = TreebankSamples.CONLLU + "# the end\n";
    assertThat(convert(text, TreebankFormat.CONLLU, SAME)).isEqualTo(text);
    assertThat(convert(TreebankSamples.KLUE, null, SAME)).isEqualTo(TreebankSamples.KLUE);
  }

  @Test
  void takesKlueThroughConlluAndBack() {
    String conllu = convert(TreebankSamples.KLUE, TreebankFormat.CONLLU, SAME);
    assertThat(convert(conllu, TreebankFormat.KLUE, SAME)).isEqualTo(TreebankSamples.KLUE);
  }

  @Test
  void keepsTheOtherColumnsWhenTreesChange() {
    assertThat(convert(TreebankSamples.CONLLU, null, HEAD_FINAL))
        .contains(
            "# newdoc id = d\n", "2-3\tdon't", "Case=Nom", "4:advmod\tNote=short", "\t0\tVP\t");
  }

  @Test
  void updatesKaistCoordinationAuxiliariesAndSpacing() {
    String updated = convert(KAIST_2018, null, CURRENT_KAIST);
    assertThat(arcs(read(updated).get(0).dependencies().orElseThrow()))
        .isEqualTo("6:obj 3:punct 1:conj 1:conj 6:obl 0:root 6:aux 6:obl 8:fixed 8:punct");
    assertThat(updated)
        .startsWith("# text = 사과, 배와 감을 내일 팔고 있을 수 없다.\n")
        .contains("\t있을\t있\tAUX\t", "OrigLemma=있+ㄹ", "SpaceAfter=No");
    assertThat(convert(updated, null, CURRENT_KAIST)).isEqualTo(updated);
  }

  @Test
  void updatesGsdPossessivesAndNominalAdverbs() {
    String words =
        """
        어제 어제 NOUN NNG 4 advmod
        형의 형+의 NOUN NNG+JKG 3 det:poss
        책을 책+을 NOUN NNG+JKO 4 obj
        읽었다 읽+었+다 VERB VV+EP+EF 0 root""";
    String updated = convert(conllu(words), null, Conversion.Conventions.CURRENT_GSD);
    assertThat(arcs(read(updated).get(0).dependencies().orElseThrow()))
        .isEqualTo("4:obl 3:nmod:poss 4:obj 0:root");
  }

  @Test
  void anUpdateMendsWhatUdForbids() {
    String words =
        """
        김 김 PROPN NNP 2 flat
        씨는 씨+는 NOUN NNB+JX 3 nsubj
        의사 의사 NOUN NNG 0 root
        이다 이+다 PUNCT VCP+EF 3 punct
        . . PUNCT SF 1 punct""";
    String updated = convert(conllu(words), null, Conversion.Conventions.CURRENT_GSD);
    assertThat(arcs(read(updated).get(0).dependencies().orElseThrow()))
        .isEqualTo("2:compound 3:nsubj 0:root 3:cop 3:punct");
    assertThat(updated).contains("\t이다\t이+다\tAUX\t");
  }

  @Test
  void bothKaistConventionsGiveTheSameHeadFinalTree() {
    String expected = "3:NP_CNJ 3:NP_CNJ 5:NP_OBJ 5:NP_AJT 6:VP 7:VP_MOD 8:NP_SBJ 0:VP";
    assertThat(headFinal(KAIST_2018)).isEqualTo(expected);
    assertThat(headFinal(convert(KAIST_2018, null, CURRENT_KAIST))).isEqualTo(expected);
  }

  @Test
  void aNameIsModifiedAsAWholeAndArgumentsStayWithTheMainVerb() {
    String words =
        """
        젊은 젊+은 ADJ VA+ETM 2 amod
        김 김 PROPN NNP 6 nsubj
        선생도 선생+도 NOUN NNG+JX 2 flat
        갈 가+ㄹ VERB VV+ETM 5 acl
        수 수 NOUN NNB 6 nsubj
        있다 있+다 ADJ VA+EF 0 root""";
    assertThat(headFinal(conllu(words))).isEqualTo("3:VP_MOD 3:NP 4:NP_SBJ 5:VP_MOD 6:NP_SBJ 0:VP");
  }

  @Test
  void leavesSejongTreesAlone() {
    Sentence sentence = read(TreebankSamples.KLUE).get(0);
    assertThat(HeadFinal.convert(sentence)).isSameAs(sentence);
  }

  private static String headFinal(String conllu) {
    return arcs(EojeolArcs.fold(HeadFinal.convert(read(conllu).get(0))));
  }
}
