package org.madinlp.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;
import static org.madinlp.uima.TestDocuments.arcs;
import static org.madinlp.uima.TestDocuments.parsed;
import static org.madinlp.uima.TestDocuments.run;
import static org.madinlp.uima.TestDocuments.text;
import static org.madinlp.uima.TestDocuments.texts;
import static org.madinlp.uima.TestDocuments.types;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.UimaContextAdmin;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.factory.UimaContextFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.spi.TypeSystemProvider;
import org.apache.uima.util.Logger;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.Madi;
import org.madinlp.uima.cas.CasSentence;
import org.madinlp.uima.cas.MorphologyReader;
import org.madinlp.uima.cas.TypeNames;
import org.madinlp.uima.type.Eojeol;

/** What holds for all engines together. */
class PipelineTest {
  private static final String TEXT = "정부는 \"물가가 2.5% 올랐다\"고 밝혔다. 시민(45)들은 걱정한다.";

  @Test
  void aSecondRunChangesNothing() throws Exception {
    JCas jcas = parsed(text(TEXT));
    List<String> types = types(jcas, Annotation.class);
    List<String> arcs = arcs(jcas);
    parsed(jcas);
    assertThat(types(jcas, Annotation.class)).containsExactlyInAnyOrderElementsOf(types);
    assertThat(arcs(jcas)).isEqualTo(arcs);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \n\t", "\u200b"})
  void blankTextGivesNoAnnotations(String blank) throws Exception {
    assertThat(types(parsed(text(blank)), Annotation.class)).containsExactly("DocumentAnnotation");
  }

  @Test
  void aViewWithoutTextIsLeftAlone() throws Exception {
    assertThat(texts(run(JCasFactory.createJCas(), KoreanDependencyParser.class), Dependency.class))
        .isEmpty();
  }

  @Test
  void anotherLanguageIsLeftAloneUnlessOverridden() throws Exception {
    JCas jcas = JCasFactory.createText(TEXT, "ja");
    assertThat(types(parsed(jcas), Annotation.class)).containsExactly("DocumentAnnotation");
    assertThat(texts(parsed(jcas, "language", "ko"), ROOT.class)).hasSize(2);
    assertThatThrownBy(() -> createEngine(KoreanSegmenter.class, "language", "en"))
        .rootCause()
        .hasMessage("language must be ko or unset, not en");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ko-KR", "ko_KR", "KO", "kor", "x-unspecified"})
  void koreanHasSeveralNames(String language) throws Exception {
    assertThat(
            texts(
                run(JCasFactory.createText(TEXT, language), KoreanSegmenter.class), Sentence.class))
        .hasSize(2);
  }

  @Test
  void aMissingLayerNamesTheEngineToPutBefore() throws Exception {
    assertThatThrownBy(() -> run(text(TEXT), KoreanMorphAnalyzer.class))
        .isInstanceOf(AnalysisEngineProcessException.class)
        .hasMessage(
            "KoreanMorphAnalyzer: the document has no Token annotations; put KoreanSegmenter before this engine");
    JCas segmented = run(text(TEXT), KoreanSegmenter.class);
    for (var engine : List.of(KoreanPosRefiner.class, KoreanDependencyParser.class)) {
      assertThatThrownBy(() -> run(segmented, engine))
          .hasMessageEndingWith("put KoreanMorphAnalyzer before this engine");
    }
  }

  @Test
  void aMissingTruncatedOrWrongModelIsNamed(@TempDir Path folder) throws Exception {
    byte[] model = Files.readAllBytes(Path.of("models/segmenter.madi"));
    Path truncated =
        Files.write(folder.resolve("cut.madi"), Arrays.copyOf(model, model.length / 2));
    for (var engine :
        List.of(KoreanSegmenter.class, KoreanMorphAnalyzer.class, KoreanDependencyParser.class)) {
      String wrongKind =
          engine == KoreanSegmenter.class ? "models/parser.madi" : "models/segmenter.madi";
      for (String location : List.of("none.madi", truncated.toString(), wrongKind)) {
        assertThatThrownBy(() -> createEngine(engine, "modelLocation", location))
            .isInstanceOf(ResourceInitializationException.class)
            .hasStackTraceContaining(engine.getSimpleName() + ": " + location + ": ");
      }
    }
  }

  @Test
  void laterEnginesKeepAForeignSegmentersTokens() throws Exception {
    JCas jcas = run(text(TEXT), BreakIteratorSegmenter.class);
    List<Token> tokens = List.copyOf(select(jcas, Token.class));
    run(
        run(run(jcas, KoreanMorphAnalyzer.class), KoreanPosRefiner.class),
        KoreanDependencyParser.class);
    assertThat(select(jcas, Dependency.class))
        .extracting(Dependency::getDependent)
        .containsExactlyElementsOf(tokens);
    assertThat(texts(jcas, Eojeol.class)).containsExactly(TEXT.split(" ", -1));
    assertValid(jcas);
  }

  @Test
  void printsTagSetsOnRequest() throws Exception {
    List<Object> logged = new ArrayList<>();
    Logger logger =
        (Logger)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Logger.class},
                (proxy, method, arguments) ->
                    method.getName().equals("info") ? logged.add(arguments[0]) : null);
    for (boolean print : List.of(false, true)) {
      for (KoreanAnnotator engine :
          List.of(new KoreanMorphAnalyzer(), new KoreanDependencyParser())) {
        var context = (UimaContextAdmin) UimaContextFactory.createUimaContext("printTagSet", print);
        context.setLogger(logger);
        engine.initialize(context);
      }
    }
    assertThat(logged)
        .satisfiesExactly(
            line -> assertThat(line).asString().contains("[sejong]", "NNG"),
            line -> assertThat(line).asString().contains("NP_SBJ"));
  }

  @Test
  void theServiceLoaderFindsTheTypes() throws Exception {
    assertThat(
            ServiceLoader.load(TypeSystemProvider.class).stream()
                .flatMap(provider -> provider.get().listJCasClasses().stream())
                .map(Class::getName))
        .contains(TypeNames.EOJEOL, TypeNames.MORPHEME, TypeNames.REFINED_MORPHEME);
  }

  @Test
  void anyTextGetsWhatThePlainApiGives() throws Exception {
    String[] pieces = {
      "나는",
      "갔다",
      "했어요",
      "한",
      "가",
      "나무다",
      "3.5",
      "A",
      " ",
      " ",
      ". ",
      "\n\n",
      "(",
      "\"",
      "…",
      "\u1100\u1161",
      "\u200b",
      "\0",
      "\ud83d",
      "😀",
      "１",
      "㈜",
      "+"
    };
    Madi madi = Madi.builder().build();
    AnalysisEngine pipeline = createEngine("org.madinlp.uima.descriptors.KoreanPipeline");
    JCas jcas = pipeline.newJCas();
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      String text =
          random
              .ints(random.nextInt(16), 0, pieces.length)
              .mapToObj(i -> pieces[i])
              .collect(Collectors.joining());
      jcas.reset();
      jcas.setDocumentText(text);
      pipeline.process(jcas);
      var expected = madi.analyze(text);
      List<CasSentence> views = CasSentence.all(jcas);
      MorphologyReader reader = new MorphologyReader(jcas, views);
      assertThat(
              views.stream()
                  .flatMap(view -> reader.read(view).tokens().stream())
                  .map(token -> token.morphemes())
                  .toList())
          .as(text)
          .isEqualTo(
              expected.stream()
                  .flatMap(sentence -> sentence.tokens().stream())
                  .map(token -> token.morphemes())
                  .toList());
      assertThat(arcs(jcas))
          .as(text)
          .isEqualTo(expected.stream().flatMap(PipelineTest::arcsOf).toList());
    }
  }

  private static Stream<String> arcsOf(org.madinlp.sentence.Sentence sentence) {
    var tree = sentence.dependencies().orElseThrow();
    var tokens = sentence.tokens();
    return IntStream.rangeClosed(1, tree.size())
        .mapToObj(
            word ->
                String.join(
                    " ",
                    tokens.get(word - 1).text(),
                    tree.relation(word),
                    tokens.get((tree.head(word) == 0 ? word : tree.head(word)) - 1).text()));
  }
}
