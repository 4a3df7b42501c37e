package org.madinlp.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dkpro.core.testing.AssertAnnotations.assertTagset;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;
import static org.madinlp.uima.TestDocuments.analysed;
import static org.madinlp.uima.TestDocuments.arcs;
import static org.madinlp.uima.TestDocuments.parsed;
import static org.madinlp.uima.TestDocuments.run;
import static org.madinlp.uima.TestDocuments.text;
import static org.madinlp.uima.TestDocuments.types;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.conll.ConllUReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Tag;
import org.madinlp.uima.cas.CasSentence;
import org.madinlp.uima.cas.DependencyWriter;
import org.madinlp.uima.cas.MorphologyReader;
import org.madinlp.uima.cas.PosWriter;

class KoreanDependencyParserTest {
  private static final String TEXT = "동생이 책을 읽었다.";

  @Test
  void writesOneTreeWithASelfLoopAtTheRoot() throws Exception {
    JCas jcas = parsed(text(TEXT));
    assertThat(arcs(jcas))
        .containsExactly("동생이 NP_SBJ 읽었다", "책을 NP_OBJ 읽었다", "읽었다 VP 읽었다", ". punct 읽었다");
    assertThat(types(jcas, Dependency.class)).containsExactly("NSUBJ", "DOBJ", "ROOT", "PUNCT");
    assertThat(select(jcas, Dependency.class))
        .allMatch(
            arc ->
                arc.getFlavor().equals("basic") && arc.getBegin() == arc.getDependent().getBegin());
  }

  @Test
  void aVariantChoosesAUniversalScheme() throws Exception {
    for (String scheme : List.of("ud", "ud-gsd")) {
      JCas jcas =
          run(analysed("동생이 학교에서 책을 읽었다."), KoreanDependencyParser.class, "modelVariant", scheme);
      assertThat(arcs(jcas)).contains("동생이 nsubj 읽었다", "책을 obj 읽었다", "읽었다 root 읽었다", ". punct 읽었다");
      assertThat(types(jcas, Dependency.class)).contains("NSUBJ", "DOBJ", "ROOT", "PUNCT");
      // Both treebanks tag a noun with an adverbial particle as an adverb.
      assertThat(types(jcas, POS.class))
          .containsExactly("POS_NOUN", "POS_ADV", "POS_NOUN", "POS_VERB", "POS_PUNCT");
    }
  }

  @Test
  void recordsTheTagSets() throws Exception {
    JCas jcas = parsed(text(TEXT));
    assertTagset(
        POS.class,
        "sejong",
        Arrays.stream(Tag.values()).map(Enum::name).toArray(String[]::new),
        jcas);
    assertThat(select(jcas, TagsetDescription.class))
        .filteredOn(tagset -> tagset.getLayer().equals(Dependency.class.getName()))
        .singleElement()
        .satisfies(
            tagset ->
                assertThat(tagset.getTags().stream().map(tag -> tag.getName()))
                    .contains("NP_SBJ", "VP_MOD", "punct")
                    .doesNotContain("nsubj"));
  }

  @Test
  void onlyTheRootIsARootWhateverTheMapping(@TempDir Path folder) throws Exception {
    Path map =
        Files.writeString(
            folder.resolve("own.map"),
            "NP_SBJ=" + ROOT.class.getName() + "\n*=" + Dependency.class.getPackageName() + ".DEP");
    JCas jcas =
        run(
            analysed(TEXT),
            KoreanDependencyParser.class,
            "DependencyMappingLocation",
            map.toString());
    assertThat(types(jcas, Dependency.class)).containsExactly("Dependency", "DEP", "ROOT", "DEP");
  }

  @Test
  void universalRelationsAndAParsersOwnTagsReachTheCas() throws Exception {
    JCas jcas = analysed("동생의 책이 팔렸다.");
    List<CasSentence> views = CasSentence.all(jcas);
    var before = new MorphologyReader(jcas, views).read(views.get(0));
    var words = new ArrayList<>(before.tokens());
    words.set(0, words.get(0).withUpos("PROPN"));
    new PosWriter(null, true).update(views.get(0), before, before.withTokens(words));
    new DependencyWriter(null, true)
        .add(
            views.get(0),
            DependencyTree.of(
                new int[] {2, 3, 0, 3}, List.of("compound:lvc", "nsubj:pass", "root", "obl")));
    assertThat(types(jcas, Dependency.class))
        .containsExactly("NN", "NSUBJPASS", "ROOT", "Dependency");
    assertThat(types(jcas, POS.class))
        .containsExactly("POS_PROPN", "POS_NOUN", "POS_VERB", "POS_PUNCT");
    assertThat(views.get(0).tokens().get(0).getPos())
        .extracting(POS::getPosValue, POS::getCoarseValue)
        .containsExactly("NNG+JKG", "PROPN");
    assertValid(jcas);
  }

  @Test
  void readsSejongAndKaistMorphemesFromATreebankReader() throws Exception {
    JCas jcas = treebank();
    List<CasSentence> views = CasSentence.all(jcas);
    MorphologyReader reader = new MorphologyReader(jcas, views);
    assertThat(reader.read(views.get(0)).tokens().get(2).morphemes())
        .hasToString("[걷/VV, 었/EP, 다/EF]");
    assertThat(reader.read(views.get(1)).tokens())
        .hasToString(
            "[학생이[학생/NNG, 이/JKS], 밥을[밥/NNG, 을/JKO], 먹고[먹/VV, 고/EC], 있다[있/VX, 다/EF], .[./SF]]");
  }

  @Test
  void parsesBehindATreebankReaderAndLeavesItsTags() throws Exception {
    JCas jcas = run(run(treebank(), KoreanPosRefiner.class), KoreanDependencyParser.class);
    assertThat(arcs(jcas)).hasSize(9).contains("길을 NP_OBJ 걸었다", "밥을 NP_OBJ 먹고");
    assertThat(select(jcas, POS.class)).extracting(POS::getPosValue).contains("ncn+jco");
    assertValid(jcas);
  }

  @Test
  void theWholePipelineReplacesAReadersLayers() throws Exception {
    JCas jcas = parsed(treebank());
    assertThat(select(jcas, POS.class))
        .hasSize(9)
        .extracting(POS::getPosValue)
        .doesNotContain("ncn+jco");
    assertThat(select(jcas, Lemma.class)).hasSize(9).extracting(Lemma::getValue).contains("먹다");
  }

  @Test
  void asksForTheAnalyserWhenTheTagsAreOfAnotherSet() throws Exception {
    JCas jcas = treebank();
    select(jcas, POS.class).forEach(pos -> pos.setPosValue(pos.getCoarseValue()));
    assertThatThrownBy(() -> run(jcas, KoreanDependencyParser.class))
        .hasMessageEndingWith("put KoreanMorphAnalyzer before this engine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"neural", "sejong", "triplet", "distance"})
  void takesAParserOrASchemeAsVariant(String variant) throws Exception {
    assertThat(arcs(run(analysed(TEXT), KoreanDependencyParser.class, "modelVariant", variant)))
        .contains("책을 NP_OBJ 읽었다");
  }

  @Test
  void namesTheVariants() throws Exception {
    assertThatThrownBy(() -> createEngine(KoreanDependencyParser.class, "modelVariant", "x"))
        .rootCause()
        .hasMessageContainingAll("modelVariant", "neural", "sejong");
  }

  private static JCas treebank() throws Exception {
    JCas jcas = JCasFactory.createJCas();
    createReader(ConllUReader.class, "sourceLocation", "examples/uima/tagged.conllu")
        .getNext(jcas.getCas());
    return jcas;
  }
}
