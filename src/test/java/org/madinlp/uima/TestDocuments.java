package org.madinlp.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.apache.uima.fit.util.JCasUtil.selectCovered;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.madinlp.uima.type.KoreanMorpheme;

/** Runs real engines on short texts, and reads the results as strings. */
final class TestDocuments {
  private TestDocuments() {}

  static JCas text(String text) throws Exception {
    return JCasFactory.createText(text, "ko");
  }

  static JCas run(JCas jcas, Class<? extends AnalysisComponent> engine, Object... parameters)
      throws Exception {
    createEngine(engine, parameters).process(jcas);
    return jcas;
  }

  static JCas analysed(String text, Object... parameters) throws Exception {
    return run(run(text(text), KoreanSegmenter.class), KoreanMorphAnalyzer.class, parameters);
  }

  static JCas parsed(JCas jcas, Object... parametersOfAll) throws Exception {
    run(jcas, KoreanSegmenter.class, parametersOfAll);
    run(jcas, KoreanMorphAnalyzer.class, parametersOfAll);
    run(jcas, KoreanPosRefiner.class, parametersOfAll);
    run(jcas, KoreanDependencyParser.class, parametersOfAll);
    assertValid(jcas);
    return jcas;
  }

  static List<String> texts(JCas jcas, Class<? extends Annotation> type) {
    return select(jcas, type).stream().map(Annotation::getCoveredText).toList();
  }

  static String morphemes(JCas jcas) {
    return select(jcas, Token.class).stream()
        .flatMap(
            token ->
                selectCovered(KoreanMorpheme.class, token).stream()
                    .sorted(Comparator.comparing(KoreanMorpheme::getOrder)))
        .map(morpheme -> morpheme.getForm() + "/" + morpheme.getMorphTag())
        .collect(Collectors.joining(" "));
  }

  /** Each arc as dependent, relation and governor. */
  static List<String> arcs(JCas jcas) {
    return select(jcas, Dependency.class).stream()
        .map(
            arc ->
                String.join(
                    " ",
                    arc.getCoveredText(),
                    arc.getDependencyType(),
                    arc.getGovernor().getCoveredText()))
        .toList();
  }

  static List<String> types(JCas jcas, Class<? extends Annotation> type) {
    return select(jcas, type).stream()
        .map(annotation -> annotation.getType().getShortName())
        .toList();
  }
}
