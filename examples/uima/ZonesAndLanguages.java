package examples.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.apache.uima.fit.util.JCasUtil.select;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.madinlp.uima.KoreanSegmenter;

/** Only marked zones are segmented, only in Korean documents, and a second run adds nothing. */
public final class ZonesAndLanguages {
  private ZonesAndLanguages() {}

  public static void main(String[] args) throws Exception {
    AnalysisEngineDescription segmenter =
        createEngineDescription(KoreanSegmenter.class, KoreanSegmenter.PARAM_STRICT_ZONING, true);
    for (String language : List.of("ko", "en")) {
      JCas jcas = JCasFactory.createText("회의 결과 예산을 늘렸다. 3쪽", language);
      new Heading(jcas, 0, 5).addToIndexes();
      new Paragraph(jcas, 6, 14).addToIndexes();
      runPipeline(jcas, segmenter, segmenter);
      System.out.println(
          language
              + ": "
              + select(jcas, Sentence.class).stream().map(Sentence::getCoveredText).toList());
    }
  }
}
