package org.madinlp.bench.speed;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.nio.file.Path;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.jcas.JCas;
import org.bitbucket.eunjeon.seunjeon.Analyzer;
import org.bitbucket.eunjeon.seunjeon.LNode;
import org.madinlp.Madi;
import org.madinlp.bench.speed.Sample.Document;
import org.madinlp.sentence.Sentence;
import org.madinlp.uima.KoreanDependencyParser;
import org.madinlp.uima.KoreanMorphAnalyzer;
import org.madinlp.uima.KoreanSegmenter;
import org.maltparser.concurrent.ConcurrentMaltParserModel;
import org.maltparser.concurrent.ConcurrentMaltParserService;

/** A library whose calls are timed on one thread. */
enum Workload {
  MADI_MORPH("Madi, morphemes"),
  NORI("Nori"),
  SEUNJEON("seunjeon"),
  MADI_ENTITIES("Madi, entities"),
  MADI_TREES("Madi, trees"),
  MADI_UD("Madi, UD trees"),
  NORI_MALT("Nori, then MaltParser"),
  MADI_UIMA("Madi, trees through UIMA"),
  MADI_ALL("Madi, every stage");

  /** A loaded workload. */
  @FunctionalInterface
  interface Analysis {
    /** Returns how many tokens or arcs were found, so that no work can be skipped. */
    int run(Document document) throws Exception;
  }

  final String title;

  Workload(String title) {
    this.title = title;
  }

  Analysis load(Path maltModel) throws Exception {
    return switch (this) {
      case MADI_MORPH -> madi(Madi.builder().until(Madi.Stage.MORPH));
      case MADI_ENTITIES -> madi(Madi.builder().until(Madi.Stage.MORPH).entities(true));
      case NORI -> nori();
      case SEUNJEON -> Workload::seunjeon;
      case MADI_TREES -> madi(Madi.builder());
      case MADI_UD -> madi(Madi.builder().scheme("ud"));
      case NORI_MALT -> noriThenMalt(maltModel);
      case MADI_UIMA -> uima();
      case MADI_ALL ->
          madi(
              Madi.builder()
                  .entities(true)
                  .nounPhrases(true)
                  .predications(true)
                  .nullSubjects(true));
    };
  }

  private static Analysis madi(Madi.Builder choices) {
    Madi madi = choices.build();
    return document -> {
      int tokens = 0;
      for (Sentence sentence : madi.analyze(document.text())) {
        tokens += sentence.tokens().size();
      }
      return tokens;
    };
  }

  private static Analysis nori() {
    Nori nori = new Nori();
    return document -> nori.countTags(document.text());
  }

  private static int seunjeon(Document document) {
    int morphemes = 0;
    for (String sentence : document.sentences()) {
      for (LNode node : Analyzer.parseJava(sentence)) {
        morphemes += node.endOffset() > node.beginOffset() ? 1 : 0;
      }
    }
    return morphemes;
  }

  private static Analysis noriThenMalt(Path model) throws Exception {
    Nori nori = new Nori();
    ConcurrentMaltParserModel parser =
        ConcurrentMaltParserService.initializeParserModel(model.toFile());
    return document -> {
      int arcs = 0;
      for (String sentence : document.sentences()) {
        arcs += parser.parseTokens(Malt.rows(nori.words(sentence))).length;
      }
      return arcs;
    };
  }

  private static Analysis uima() throws UIMAException {
    AnalysisEngine engine =
        createEngine(
            createEngineDescription(
                createEngineDescription(KoreanSegmenter.class),
                createEngineDescription(KoreanMorphAnalyzer.class),
                createEngineDescription(KoreanDependencyParser.class)));
    JCas jcas = engine.newJCas();
    return document -> {
      jcas.reset();
      jcas.setDocumentLanguage("ko");
      jcas.setDocumentText(document.text());
      engine.process(jcas);
      return jcas.getAnnotationIndex(Dependency.class).size();
    };
  }
}
