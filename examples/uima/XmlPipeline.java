package examples.uima;

import java.io.File;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.util.XMLInputSource;

/** Runs a descriptor with nothing but UIMA's own API. Argument: the descriptor. */
public final class XmlPipeline {
  private XmlPipeline() {}

  public static void main(String[] args) throws Exception {
    AnalysisEngine engine =
        UIMAFramework.produceAnalysisEngine(
            UIMAFramework.getXMLParser()
                .parseResourceSpecifier(new XMLInputSource(new File(args[0]))));
    CAS cas = engine.newCAS();
    cas.setDocumentText("민수가 책을 읽었다.");
    engine.process(cas);
    Type dependency =
        cas.getTypeSystem()
            .getType("de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency");
    for (AnnotationFS arc : cas.getAnnotationIndex(dependency)) {
      FeatureStructure token = arc.getFeatureValue(dependency.getFeatureByBaseName("Dependent"));
      FeatureStructure lemma = token.getFeatureValue(token.getType().getFeatureByBaseName("lemma"));
      System.out.println(
          lemma.getStringValue(lemma.getType().getFeatureByBaseName("value"))
              + " "
              + arc.getStringValue(dependency.getFeatureByBaseName("DependencyType")));
    }
    engine.destroy();
  }
}
