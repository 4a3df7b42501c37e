package examples.uima;

import static java.util.stream.Collectors.joining;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.iteratePipeline;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.apache.uima.fit.util.JCasUtil.selectCovered;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.pdf.PdfReader;
import org.madinlp.uima.KoreanMorphAnalyzer;
import org.madinlp.uima.KoreanSegmenter;

/**
 * Prints the lemmas of each sentence of PDF files, whose lines break in mid-word. Argument: a file
 * or pattern.
 */
public final class ReadPdf {
  private ReadPdf() {}

  public static void main(String[] args) throws Exception {
    for (JCas jcas :
        iteratePipeline(
            createReaderDescription(
                PdfReader.class,
                PdfReader.PARAM_SOURCE_LOCATION,
                args[0],
                PdfReader.PARAM_LANGUAGE,
                "ko"),
            createEngineDescription(KoreanSegmenter.class),
            createEngineDescription(KoreanMorphAnalyzer.class))) {
      for (Sentence sentence : select(jcas, Sentence.class)) {
        System.out.println(
            selectCovered(Token.class, sentence).stream()
                .map(Token::getLemmaValue)
                .collect(joining(" ")));
      }
    }
  }
}
