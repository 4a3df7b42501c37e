package examples.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.fit.util.CasUtil;
import org.apache.uima.fit.util.FSUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.ruta.descriptor.RutaBuildOptions;
import org.apache.uima.ruta.descriptor.RutaDescriptorFactory;
import org.apache.uima.ruta.engine.RutaEngine;
import org.apache.uima.util.CasCreationUtils;
import org.madinlp.uima.KoreanDependencyParser;
import org.madinlp.uima.KoreanMorphAnalyzer;
import org.madinlp.uima.KoreanPosRefiner;
import org.madinlp.uima.KoreanSegmenter;

/** Runs a Ruta script over Madi's annotations. Arguments: WhoDidWhat.ruta, and a text file. */
public final class WhoDidWhat {
  private WhoDidWhat() {}

  public static void main(String[] args) throws Exception {
    String script = Files.readString(Path.of(args[0]));
    RutaDescriptorFactory ruta = new RutaDescriptorFactory();
    TypeSystemDescription declared =
        ruta.createTypeSystemDescription(
            null, ruta.parseDescriptorInformation(script), new RutaBuildOptions(), null);
    JCas jcas =
        JCasFactory.createJCas(
            CasCreationUtils.mergeTypeSystems(
                List.of(TypeSystemDescriptionFactory.createTypeSystemDescription(), declared)));
    jcas.setDocumentText(Files.readString(Path.of(args[1])));
    runPipeline(
        jcas,
        createEngineDescription(KoreanSegmenter.class),
        createEngineDescription(KoreanMorphAnalyzer.class),
        createEngineDescription(KoreanPosRefiner.class),
        createEngineDescription(KoreanDependencyParser.class),
        createEngineDescription(RutaEngine.class, RutaEngine.PARAM_RULES, script));
    Type deed = CasUtil.getType(jcas.getCas(), "examples.uima.Anonymous.Deed");
    for (AnnotationFS found : CasUtil.select(jcas.getCas(), deed)) {
      System.out.println(
          String.join(
              " ",
              FSUtil.getFeature(found, "who", String.class),
              FSUtil.getFeature(found, "what", String.class),
              FSUtil.getFeature(found, "whom", String.class)));
    }
  }
}
