package examples.uima;

import static java.util.stream.Collectors.joining;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.iteratePipeline;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.apache.uima.fit.util.JCasUtil.selectCovered;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import java.util.List;
import org.apache.uima.fit.pipeline.JCasIterable;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.text.TextReader;
import org.madinlp.uima.KoreanCaseFrameAnnotator;
import org.madinlp.uima.KoreanDependencyParser;
import org.madinlp.uima.KoreanMorphAnalyzer;
import org.madinlp.uima.KoreanSegmenter;

/**
 * Prints a Markdown table of who does what; docs/walk-through.md explains it. Arguments: a folder
 * of text files, and a user dictionary.
 */
public final class ContractTable {
  private ContractTable() {}

  public static void main(String[] args) throws Exception {
    System.out.println("| file | who | does | what | to whom |");
    System.out.println("| --- | --- | --- | --- | --- |");
    for (JCas contract : analysed(args[0], args[1])) {
      String file = DocumentMetaData.get(contract).getDocumentId();
      for (SemPred predicate : select(contract, SemPred.class)) {
        String who = nouns(predicate, "NOM");
        String what = nouns(predicate, "ACC");
        String whom = nouns(predicate, "DAT", "LOC");
        if (!who.isEmpty() && !what.isEmpty()) {
          System.out.printf(
              "| %s | %s | %s | %s | %s |%n", file, who, predicate.getCategory(), what, whom);
        }
      }
    }
  }

  private static JCasIterable analysed(String folder, String dictionary) throws Exception {
    return iteratePipeline(
        createReaderDescription(
            TextReader.class, "sourceLocation", folder, "patterns", "*.txt", "language", "ko"),
        createEngineDescription(KoreanSegmenter.class, "userDictionaryLocation", dictionary),
        createEngineDescription(KoreanMorphAnalyzer.class, "userDictionaryLocation", dictionary),
        createEngineDescription(KoreanDependencyParser.class),
        createEngineDescription(KoreanCaseFrameAnnotator.class));
  }

  private static String nouns(SemPred predicate, String... cases) {
    return predicate.getArguments().stream()
        .filter(link -> List.of(cases).contains(link.getRole()))
        .flatMap(link -> selectCovered(Token.class, link.getTarget()).stream())
        .map(Token::getLemmaValue)
        .collect(joining(", "));
  }
}
