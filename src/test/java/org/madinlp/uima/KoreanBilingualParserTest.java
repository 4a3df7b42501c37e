package org.madinlp.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.apache.uima.fit.util.JCasUtil.selectSingle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;
import static org.madinlp.uima.TestDocuments.analysed;
import static org.madinlp.uima.TestDocuments.arcs;
import static org.madinlp.uima.TestDocuments.run;
import static org.madinlp.uima.TestDocuments.texts;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.util.List;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.madinlp.uima.type.Alignment;

class KoreanBilingualParserTest {
  private static final String KOREAN = "그는 물을 마셨다.";
  private static final String ENGLISH = "He drank the water.";

  @Test
  void writesBothTreesAndTheAlignmentInPlaceOfTheLast() throws Exception {
    JCas korean = analysed("비가 왔다. " + KOREAN);
    JCas english = view(korean, "other", " It rained.\r\n\r\n" + ENGLISH + "\n", "en-GB");
    parse(korean);
    int constituents = select(korean, Constituent.class).size();
    parse(korean);
    assertValid(korean);
    assertValid(english);
    assertThat(select(korean, Constituent.class)).isNotEmpty().hasSize(constituents);
    assertThat(select(korean, PennTree.class))
        .extracting(PennTree::getPennTree)
        .hasSize(2)
        .anyMatch(tree -> tree.startsWith("(ROOT (S (NP_SBJ (NP 그) (JX 는))"));
    assertThat(texts(english, Sentence.class)).containsExactly("It rained.", ENGLISH);
    assertThat(TestDocuments.types(english, POS.class))
        .hasSize(8)
        .endsWith("POS_NOUN", "POS_PUNCT");
    assertThat(arcs(english)).hasSize(8).contains("drank root drank", "the dep water");
    assertThat(aligned(korean))
        .doesNotHaveDuplicates()
        .contains("sentence 비가 왔다.=It rained.", "phrase 물을=the water", "word 물을=water");
    assertThat(select(english, Alignment.class))
        .hasSameSizeAs(aligned(korean))
        .allMatch(part -> part.getCounterpartView().equals(CAS.NAME_DEFAULT_SOFA))
        .allMatch(part -> counterpartIn(korean, part).equals(part.getCounterpartText()))
        .allMatch(part -> part.getSearch().equals("exact"));
  }

  @Test
  void keepsTheEnglishTokensAndTagsThatItFinds() throws Exception {
    JCas korean = pair(KOREAN, "He drank\nice water");
    JCas english = korean.getView("en");
    token(english, 0, 2).setPos(pos(english, "PRP", null));
    token(english, 3, 8);
    token(english, 9, 18).setPos(pos(english, "NNP", "PROPN"));
    parse(korean);
    assertThat(select(english, Token.class))
        .extracting(Token::getPosValue)
        .containsExactly("PRP", "VERB", "NNP");
    assertThat(arcs(english))
        .containsExactly("He dep drank", "drank root drank", "ice water dep drank");
  }

  @Test
  void findsMarkedViewsBesideAnEmptyDefaultOne() throws Exception {
    JCas jcas = JCasFactory.createJCas();
    view(jcas, "source", ENGLISH, "en");
    JCas korean = view(jcas, "target", KOREAN, "ko");
    AggregateBuilder pipeline = new AggregateBuilder();
    for (var engine : List.of(KoreanSegmenter.class, KoreanMorphAnalyzer.class)) {
      pipeline.add(createEngineDescription(engine), CAS.NAME_DEFAULT_SOFA, "target");
    }
    pipeline.add(createEngineDescription(KoreanBilingualParser.class));
    pipeline.createAggregate().process(jcas);
    assertThat(aligned(korean)).contains("word 물을=water");
  }

  @Test
  void viewsCanBeNamedAndTheTreeFiltered() throws Exception {
    JCas korean = analysed(KOREAN);
    view(korean, "first", "No.", "en");
    view(korean, "second", ENGLISH, "x-unspecified");
    parse(korean, "koreanView", CAS.NAME_DEFAULT_SOFA, "englishView", "second");
    assertThat(selectSingle(korean, PennTree.class).getPennTree()).contains("(VP (NP_OBJ");
    assertThat(texts(korean, Constituent.class)).contains("물을 마셨다.");
    parse(korean, "englishView", "second", "headSpanFilter", true, "writePennTree", false);
    assertThat(texts(korean, Constituent.class)).contains("물을").doesNotContain("물을 마셨다.");
    assertThat(select(korean, PennTree.class)).isEmpty();
  }

  @Test
  void aLongPairSaysThatItWasParsedApart() throws Exception {
    assertThat(select(parse(pair("물", "water ".repeat(61))), Alignment.class))
        .extracting(Alignment::getSearch)
        .containsOnly("separate");
  }

  @Test
  void blankTextAndOtherLanguagesAreLeftAlone() throws Exception {
    assertThat(aligned(parse(pair(" ", "\n")))).isEmpty();
    JCas german = JCasFactory.createText("Er trank Wasser.", "de");
    JCas english = view(german, "en", ENGLISH, "en");
    parse(german);
    assertThat(select(english, Token.class)).isEmpty();
  }

  @Test
  void unequalNumbersOfSentencesAreRefusedBeforeAnythingIsWritten() throws Exception {
    JCas korean = pair(KOREAN + " " + KOREAN, ENGLISH);
    assertThatThrownBy(() -> parse(korean))
        .hasStackTraceContaining("the Korean view has 2 and the English view has 1 lines");
    assertThat(select(korean.getView("en"), Sentence.class)).isEmpty();
  }

  @Test
  void missingInputAndBadParametersAreNamed() {
    assertThatThrownBy(() -> parse(analysed(KOREAN))).hasStackTraceContaining("set englishView");
    assertThatThrownBy(() -> parse(pair(KOREAN, ENGLISH), "englishView", "eng"))
        .hasStackTraceContaining(
            "englishView is eng, but the views with text are [_InitialView, en]");
    assertThatThrownBy(() -> parse(pair(KOREAN, ENGLISH), "englishView", CAS.NAME_DEFAULT_SOFA))
        .hasStackTraceContaining("cannot be both");
    assertThatThrownBy(() -> parse(pair(KOREAN, ENGLISH), "links", "all"))
        .hasStackTraceContaining("links must be one of [intersection, union]");
  }

  private static JCas parse(JCas jcas, Object... parameters) throws Exception {
    return run(jcas, KoreanBilingualParser.class, parameters);
  }

  private static JCas pair(String korean, String english) throws Exception {
    JCas jcas = analysed(korean);
    view(jcas, "en", english, "en");
    return jcas;
  }

  private static JCas view(JCas jcas, String name, String text, String language) throws Exception {
    JCas view = jcas.createView(name);
    view.setDocumentText(text);
    view.setDocumentLanguage(language);
    return view;
  }

  private static Token token(JCas jcas, int begin, int end) {
    Token token = new Token(jcas, begin, end);
    token.addToIndexes();
    return token;
  }

  private static POS pos(JCas jcas, String fine, String coarse) {
    POS pos = new POS(jcas);
    pos.setPosValue(fine);
    pos.setCoarseValue(coarse);
    return pos;
  }

  private static String counterpartIn(JCas view, Alignment part) {
    return view.getDocumentText().substring(part.getCounterpartBegin(), part.getCounterpartEnd());
  }

  private static List<String> aligned(JCas jcas) {
    return select(jcas, Alignment.class).stream()
        .map(a -> a.getLevel() + " " + a.getCoveredText() + "=" + a.getCounterpartText())
        .toList();
  }
}
