package examples.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.apache.uima.fit.util.JCasUtil.select;

import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.madinlp.uima.KoreanBilingualParser;
import org.madinlp.uima.KoreanMorphAnalyzer;
import org.madinlp.uima.KoreanSegmenter;
import org.madinlp.uima.type.Alignment;

/** Aligns the words and phrases of a Korean text with those of its translation in a second view. */
public final class ParallelText {
  private ParallelText() {}

  public static void main(String[] args) throws Exception {
    JCas korean = JCasFactory.createText("그는 물을 마셨다. 나는 새 책을 읽었다.", "ko");
    JCas english = korean.createView("translation");
    english.setDocumentText("He drank the water.\nI read a new book.");
    english.setDocumentLanguage("en");
    runPipeline(
        korean,
        createEngineDescription(KoreanSegmenter.class),
        createEngineDescription(KoreanMorphAnalyzer.class),
        createEngineDescription(KoreanBilingualParser.class));
    for (Alignment part : select(korean, Alignment.class)) {
      System.out.printf(
          "%s: %s = %s%n", part.getLevel(), part.getCoveredText(), part.getCounterpartText());
    }
  }
}
