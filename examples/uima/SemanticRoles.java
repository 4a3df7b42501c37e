package examples.uima;

import static java.util.stream.Collectors.joining;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.apache.uima.fit.util.JCasUtil.select;

import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.madinlp.uima.KoreanCaseFrameAnnotator;
import org.madinlp.uima.KoreanDependencyParser;
import org.madinlp.uima.KoreanMorphAnalyzer;
import org.madinlp.uima.KoreanSegmenter;

/** Prints each predicate's arguments. No particle says that 커피 is drunk, or that 편지 is written. */
public final class SemanticRoles {
  private SemanticRoles() {}

  public static void main(String[] args) throws Exception {
    JCas jcas = JCasFactory.createText("커피는 동생이 마셨다. 누나가 쓴 편지를 읽었다.", "ko");
    runPipeline(
        jcas,
        createEngineDescription(KoreanSegmenter.class),
        createEngineDescription(KoreanMorphAnalyzer.class),
        createEngineDescription(KoreanDependencyParser.class),
        createEngineDescription(KoreanCaseFrameAnnotator.class));
    for (SemPred predicate : select(jcas, SemPred.class)) {
      System.out.println(
          predicate.getArguments().stream()
              .map(link -> link.getRole() + " " + link.getTarget().getCoveredText())
              .collect(joining(", ", predicate.getCategory() + ": ", "")));
    }
  }
}
