package examples.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import org.apache.uima.fit.cpe.CpePipeline;
import org.dkpro.core.io.conll.ConllUWriter;
import org.dkpro.core.io.text.TextReader;
import org.madinlp.uima.KoreanDependencyParser;
import org.madinlp.uima.KoreanMorphAnalyzer;
import org.madinlp.uima.KoreanPosRefiner;
import org.madinlp.uima.KoreanSegmenter;

/** Several threads on one copy of each model. Arguments: files, output folder, threads. */
public final class ParallelRun {
  private ParallelRun() {}

  public static void main(String[] args) throws Exception {
    CpePipeline.runPipeline(
        Integer.parseInt(args[2]),
        createReaderDescription(
            TextReader.class,
            TextReader.PARAM_SOURCE_LOCATION,
            args[0],
            TextReader.PARAM_LANGUAGE,
            "ko"),
        createEngineDescription(KoreanSegmenter.class),
        createEngineDescription(KoreanMorphAnalyzer.class),
        createEngineDescription(KoreanPosRefiner.class),
        createEngineDescription(KoreanDependencyParser.class),
        createEngineDescription(ConllUWriter.class, ConllUWriter.PARAM_TARGET_LOCATION, args[1]));
  }
}
