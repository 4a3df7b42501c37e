package examples.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;

import org.dkpro.core.io.conll.ConllUWriter;
import org.dkpro.core.io.text.TextReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.madinlp.uima.KoreanDependencyParser;
import org.madinlp.uima.KoreanMorphAnalyzer;
import org.madinlp.uima.KoreanPosRefiner;
import org.madinlp.uima.KoreanSegmenter;

/**
 * Text files in, CoNLL-U and XMI out. Arguments: a file or pattern, an output folder, and perhaps a
 * scheme such as ud.
 */
public final class DkproPipeline {
  private DkproPipeline() {}

  public static void main(String[] args) throws Exception {
    runPipeline(
        createReaderDescription(
            TextReader.class,
            TextReader.PARAM_SOURCE_LOCATION,
            args[0],
            TextReader.PARAM_LANGUAGE,
            "ko"),
        createEngineDescription(KoreanSegmenter.class),
        createEngineDescription(KoreanMorphAnalyzer.class),
        createEngineDescription(KoreanPosRefiner.class),
        createEngineDescription(
            KoreanDependencyParser.class,
            KoreanDependencyParser.PARAM_VARIANT,
            args.length > 2 ? args[2] : "sejong"),
        createEngineDescription(ConllUWriter.class, ConllUWriter.PARAM_TARGET_LOCATION, args[1]),
        createEngineDescription(XmiWriter.class, XmiWriter.PARAM_TARGET_LOCATION, args[1]));
  }
}
