package org.madinlp.uima;

import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;
import static org.madinlp.uima.TestDocuments.analysed;
import static org.madinlp.uima.TestDocuments.run;
import static org.madinlp.uima.TestDocuments.texts;
import static org.madinlp.uima.TestDocuments.types;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.Madi;
import org.madinlp.uima.cas.CasExport;
import org.madinlp.uima.cas.TypeNames;
import org.madinlp.uima.type.EntityValue;

class KoreanNamedEntityRecognizerTest {
  private static final String TEXT = "비가 왔다. 김민수 씨는 대전에서 하늘담을 3만 원에 샀다.";

  private static void assertAllFound(JCas jcas) {
    assertThat(texts(jcas, NamedEntity.class))
        .containsSubsequence("김민수", "대전", "3만 원")
        .doesNotHaveDuplicates();
    assertThat(types(jcas, NamedEntity.class))
        .containsSubsequence("Person", "Location", "Quantity");
    assertThat(select(jcas, EntityValue.class))
        .extracting(value -> value.getCoveredText() + "=" + value.getValue() + value.getUnit())
        .containsExactly("3만 원=30000원");
  }

  @Test
  void needsNoParserAndASecondRunReplacesTheFirst() throws Exception {
    JCas jcas = run(analysed(TEXT), KoreanNamedEntityRecognizer.class);
    assertAllFound(run(jcas, KoreanNamedEntityRecognizer.class));
    assertValid(jcas);
  }

  @Test
  void anExportedCasHasTheSame() throws Exception {
    CasExport export = new CasExport();
    export.fill("text", TEXT, Madi.builder().entities(true).build().analyze(TEXT));
    assertAllFound(export.cas().getJCas());
  }

  @Test
  void takesTheUsersTypesAndMapping(@TempDir Path folder) throws Exception {
    String names = Files.writeString(folder.resolve("names.dic"), "하늘담\tNNP\t제품\n").toString();
    Path mapping =
        Files.writeString(
            folder.resolve("my.map"), "제품=de.tudarmstadt.ukp.dkpro.core.api.ner.type.Product\n");
    JCas jcas = analysed(TEXT, "userDictionaryLocation", names);
    run(
        jcas,
        KoreanNamedEntityRecognizer.class,
        "userDictionaryLocation",
        names,
        "NamedEntityMappingLocation",
        mapping.toString());
    assertThat(select(jcas, NamedEntity.class))
        .extracting(NamedEntity::getValue)
        .containsExactly("PS", "LC", "제품", "QT");
    assertThat(types(jcas, NamedEntity.class))
        .containsExactly("NamedEntity", "NamedEntity", "Product", "NamedEntity");
  }

  @Test
  void theFullAggregateWritesEveryLayer() throws Exception {
    JCas jcas = TestDocuments.text(TEXT);
    AnalysisEngineFactory.createEngine("org.madinlp.uima.descriptors.KoreanFullPipeline")
        .process(jcas);
    assertAllFound(jcas);
    for (String type :
        List.of(TypeNames.CHUNK, TypeNames.DEPENDENCY, TypeNames.SEM_PRED, TypeNames.CONSTITUENT)) {
      assertThat(jcas.getAnnotationIndex(jcas.getTypeSystem().getType(type)).size())
          .as(type)
          .isPositive();
    }
  }
}
