package org.madinlp.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;
import static org.madinlp.uima.TestDocuments.arcs;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.uima.cas.TypeNames;
import org.madinlp.uima.type.RefinedMorpheme;

class DescriptorsTest {
  @Test
  void theFilesMatchTheCode() throws Exception {
    if (Boolean.getBoolean("regenerate")) {
      Descriptors.main(new String[0]);
    }
    Map<String, AnalysisEngineDescription> expected = Descriptors.all();
    String advice =
        "run: mvn -Dquick test -Dtest=DescriptorsTest#theFilesMatchTheCode -Dregenerate=true";
    assertThat(Descriptors.FOLDER.toFile().list())
        .as(advice)
        .containsExactlyInAnyOrderElementsOf(expected.keySet());
    for (var file : expected.entrySet()) {
      assertThat(Descriptors.FOLDER.resolve(file.getKey()))
          .content(UTF_8)
          .as(advice)
          .isEqualToIgnoringWhitespace(Descriptors.xml(file.getValue()));
    }
  }

  @Test
  void eachLoadsThroughPlainUimaAndIsInTheJar() throws Exception {
    for (File file : Descriptors.FOLDER.toFile().listFiles()) {
      AnalysisEngine engine = load(file.toPath());
      assertThat(engine.newCAS().getTypeSystem().getType(TypeNames.MORPHEME)).isNotNull();
      assertThat(
              engine
                  .getMetaData()
                  .getConfigurationParameterDeclarations()
                  .getConfigurationParameters())
          .isNotEmpty()
          .allSatisfy(parameter -> assertThat(parameter.getDescription()).endsWith("."));
      assertThat(getClass().getResource("descriptors/" + file.getName())).isNotNull();
    }
  }

  @Test
  void theAggregateOverridesParametersInXmlAlone(@TempDir Path folder) throws Exception {
    for (File file : Descriptors.FOLDER.toFile().listFiles()) {
      Files.copy(file.toPath(), folder.resolve(file.getName()));
    }
    Path pipeline = folder.resolve("KoreanPipeline.xml");
    Files.writeString(
        pipeline,
        Files.readString(pipeline)
            .replace(
                "<configurationParameterSettings/>",
                """
        <configurationParameterSettings>
          <nameValuePair><name>language</name><value><string>ko</string></value></nameValuePair>
          <nameValuePair><name>granularity</name><value><string>merg</string></value></nameValuePair>
        </configurationParameterSettings>"""));
    JCas jcas = JCasFactory.createText("책을 읽었다.", "en");
    load(pipeline).process(jcas);
    assertThat(arcs(jcas)).contains("책을 NP_OBJ 읽었다");
    assertThat(select(jcas, RefinedMorpheme.class))
        .extracting(RefinedMorpheme::getGranularity)
        .containsOnly("MERG");
    assertValid(jcas);
  }

  private static AnalysisEngine load(Path file) throws Exception {
    return UIMAFramework.produceAnalysisEngine(
        UIMAFramework.getXMLParser().parseResourceSpecifier(new XMLInputSource(file.toFile())));
  }
}
