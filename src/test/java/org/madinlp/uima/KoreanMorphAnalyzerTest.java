package org.madinlp.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.apache.uima.fit.util.JCasUtil.selectCovered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;
import static org.madinlp.uima.TestDocuments.analysed;
import static org.madinlp.uima.TestDocuments.arcs;
import static org.madinlp.uima.TestDocuments.morphemes;
import static org.madinlp.uima.TestDocuments.parsed;
import static org.madinlp.uima.TestDocuments.run;
import static org.madinlp.uima.TestDocuments.text;
import static org.madinlp.uima.TestDocuments.texts;
import static org.madinlp.uima.TestDocuments.types;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.uima.type.Eojeol;
import org.madinlp.uima.type.KoreanMorpheme;
import org.madinlp.uima.type.RefinedMorpheme;

class KoreanMorphAnalyzerTest {
  @TempDir Path folder;

  @Test
  void restoresBaseForms() throws Exception {
    assertThat(morphemes(analysed("친구를 도왔다."))).isEqualTo("친구/NNG 를/JKO 돕/VV 았/EP 다/EF ./SF");
  }

  @Test
  void typosFollowTheParameters() throws Exception {
    String table = Files.writeString(folder.resolve("typos.tsv"), "택빼\t택배\t-3\n").toString();
    String typed = "택빼가 바꼈다";

    assertThat(morphemes(analysed(typed))).contains("바뀌/VV");
    assertThat(morphemes(analysed(typed, "correctTypos", false)))
        .isNotEmpty()
        .doesNotContain("바뀌/VV");
    assertThat(morphemes(analysed(typed, "typoTableLocation", table)))
        .contains("택배/NNG")
        .doesNotContain("바뀌/VV");
  }

  @Test
  void morphemesShareASyllableAndCarryTheirOrder() throws Exception {
    JCas jcas = analysed("학교에 갔다.");
    assertThat(selectCovered(jcas, KoreanMorpheme.class, 4, 5))
        .extracting(m -> m.getOrder() + m.getForm())
        .containsExactlyInAnyOrder("0가", "1았");
    assertValid(jcas);
  }

  @Test
  void attachesPosAndLemma() throws Exception {
    JCas jcas = analysed("그리고 밥을 먹었다.");
    assertThat(select(jcas, Token.class))
        .extracting(
            t -> String.join(" ", t.getLemmaValue(), t.getPosValue(), t.getPos().getCoarseValue()))
        .containsExactly("그리고 MAJ CCONJ", "밥 NNG+JKO NOUN", "먹다 VV+EP+EF VERB", ". SF PUNCT");
    assertThat(types(jcas, POS.class))
        .containsExactly("POS_CONJ", "POS_NOUN", "POS_VERB", "POS_PUNCT");
    assertValid(jcas);
  }

  @Test
  void writesUdLemmasOrNoneOnRequest() throws Exception {
    assertThat(select(analysed("밥을 먹었다.", "lemmaStyle", "ud"), Lemma.class))
        .extracting(Lemma::getValue)
        .containsExactly("밥+을", "먹+었+다", ".");
    JCas bare = analysed("밥을 먹었다.", "writeLemma", false, "writePOS", false);
    assertThat(texts(bare, Lemma.class)).isEmpty();
    assertThat(texts(bare, POS.class)).isEmpty();
    assertThat(arcs(run(bare, KoreanDependencyParser.class))).contains("밥을 NP_OBJ 먹었다");
  }

  @Test
  void aUserEntryWithASpaceJoinsTokensAndDropsTheirTree() throws Exception {
    JCas jcas = parsed(text("푸른 바다 식당에 갔다. 비가 왔다."));
    run(jcas, KoreanMorphAnalyzer.class, "userDictionaryLocation", dictionary(UTF_8));
    assertThat(texts(jcas, Token.class)).containsExactly("푸른 바다 식당에", "갔다", ".", "비가", "왔다", ".");
    assertThat(texts(jcas, Eojeol.class)).startsWith("푸른 바다 식당에", "갔다.");
    assertThat(morphemes(jcas)).startsWith("푸른 바다 식당/NNP 에/JKB");
    assertThat(texts(jcas, Dependency.class)).containsExactly("비가", "왔다", ".");
    assertThat(texts(jcas, RefinedMorpheme.class)).isEmpty();
    assertValid(jcas);
    assertThat(arcs(parsed(jcas, "userDictionaryLocation", dictionary(UTF_8))))
        .hasSize(6)
        .contains("푸른 바다 식당에 NP_AJT 갔다");
  }

  @Test
  void keepsTokensOnRequest() throws Exception {
    JCas jcas =
        analysed(
            "푸른 바다 식당에 갔다.",
            "userDictionaryLocation",
            dictionary(Charset.forName("EUC-KR")),
            "userDictionaryEncoding",
            "EUC-KR",
            "joinTokens",
            false);
    assertThat(texts(jcas, Token.class)).hasSize(5);
  }

  @Test
  void readsTheDictionariesOfBothParameters() throws Exception {
    String[] more = {
      Files.writeString(folder.resolve("a.csv"), "오늘도맑은날,NNP\n").toString(),
      Files.writeString(folder.resolve("b.dic"), "내일도흐린날\tNNP\n").toString()
    };
    JCas jcas =
        analysed(
            "푸른 바다 식당에 오늘도맑은날과 내일도흐린날이 있다.",
            "userDictionaryLocation",
            dictionary(UTF_8),
            "userDictionaryLocations",
            more);
    assertThat(morphemes(jcas)).contains("푸른 바다 식당/NNP", "오늘도맑은날/NNP", "내일도흐린날/NNP");
  }

  @Test
  void aBadDictionaryFailsAtStartUpWithFileAndLine() throws Exception {
    Path file = Files.writeString(folder.resolve("bad.tsv"), "마디\tNNP\n바다\tNOPE\n");
    assertThatThrownBy(
            () ->
                createEngine(KoreanMorphAnalyzer.class, "userDictionaryLocation", file.toString()))
        .isInstanceOf(ResourceInitializationException.class)
        .rootCause()
        .hasMessageStartingWith(file + ":2: ");
  }

  @Test
  void aMappingMayKeyOnAllTagsTheFirstOrTheUniversalOne() throws Exception {
    Path map = mapping("NNG+JKO=POS_X\r\nNNG = POS_PROPN\r\n# comment\r\nVERB=POS_AUX\r\n");
    assertThat(types(analysed("동생이 밥을 먹었다.", "POSMappingLocation", map.toString()), POS.class))
        .containsExactly("POS_PROPN", "POS_X", "POS_AUX", "POS");
    assertThat(types(analysed("밥을 먹었다.", "mappingEnabled", false), POS.class)).containsOnly("POS");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NOUN POS_NOUN", "NOUN=POS_NUON", "NOUN=uima.tcas.Annotation"})
  void aBadMappingNamesFileAndLine(String line) throws Exception {
    Path map = mapping(line);
    assertThatThrownBy(() -> analysed("밥", "POSMappingLocation", map.toString()))
        .rootCause()
        .hasMessageStartingWith(map + ":2: ");
  }

  @Test
  void leavesOutForeignTokensThatAreEmptyOrOverlap() throws Exception {
    JCas jcas = run(text("밥을 먹었다."), KoreanSegmenter.class);
    new Token(jcas, 0, 1).addToIndexes();
    new Token(jcas, 2, 2).addToIndexes();
    run(run(jcas, KoreanMorphAnalyzer.class), KoreanDependencyParser.class);
    assertThat(texts(jcas, Dependency.class)).containsExactly("밥을", "먹었다", ".");
  }

  private Path mapping(String lines) throws Exception {
    return Files.writeString(
        folder.resolve("own.map"),
        "__META_TYPE_BASE__=" + POS.class.getPackageName() + ".\n" + lines);
  }

  private String dictionary(Charset encoding) throws Exception {
    return Files.writeString(folder.resolve("user.tsv"), "푸른 바다 식당\tNNP\n", encoding).toString();
  }
}
