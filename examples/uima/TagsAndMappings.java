package examples.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.apache.uima.fit.util.JCasUtil.select;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.madinlp.uima.KoreanDependencyParser;
import org.madinlp.uima.KoreanMorphAnalyzer;
import org.madinlp.uima.KoreanSegmenter;

/** Prints the tag sets, and the subtypes that a mapping of one's own gives. Argument: the map. */
public final class TagsAndMappings {
  private TagsAndMappings() {}

  public static void main(String[] args) throws Exception {
    JCas jcas = JCasFactory.createText("민수가 책을 읽었다.", "ko");
    runPipeline(
        jcas,
        createEngineDescription(KoreanSegmenter.class),
        createEngineDescription(
            KoreanMorphAnalyzer.class,
            KoreanMorphAnalyzer.PARAM_PRINT_TAGSET,
            true,
            KoreanMorphAnalyzer.PARAM_POS_MAPPING_LOCATION,
            args[0]),
        createEngineDescription(KoreanDependencyParser.class));
    for (TagsetDescription tagset : select(jcas, TagsetDescription.class)) {
      System.out.println(
          tagset.getName()
              + " for "
              + tagset.getLayer()
              + ": "
              + tagset.getTags().size()
              + " tags");
    }
    for (Dependency arc : select(jcas, Dependency.class)) {
      System.out.println(
          String.join(
              " ",
              arc.getCoveredText(),
              arc.getDependent().getPos().getType().getShortName(),
              arc.getType().getShortName()));
    }
  }
}
