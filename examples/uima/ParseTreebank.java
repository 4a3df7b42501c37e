package examples.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;

import org.dkpro.core.io.conll.ConllUReader;
import org.dkpro.core.io.conll.ConllUWriter;
import org.madinlp.uima.KoreanDependencyParser;

/** Parses the words and morphemes of a CoNLL-U file. Arguments: the file, and an output folder. */
public final class ParseTreebank {
  private ParseTreebank() {}

  public static void main(String[] args) throws Exception {
    runPipeline(
        createReaderDescription(
            ConllUReader.class,
            ConllUReader.PARAM_SOURCE_LOCATION,
            args[0],
            ConllUReader.PARAM_LANGUAGE,
            "ko"),
        createEngineDescription(KoreanDependencyParser.class),
        createEngineDescription(ConllUWriter.class, ConllUWriter.PARAM_TARGET_LOCATION, args[1]));
  }
}
