package org.madinlp.cli;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.jcas.tcas.DocumentAnnotation;
import org.apache.uima.json.jsoncas2.JsonCas2Deserializer;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.madinlp.Madi;
import org.madinlp.format.writer.DocumentWriter;
import org.madinlp.uima.file.CasFileWriter;

class CasFilesTest {
  private static final String TEXT = "동생이 <책>을 & 읽었다.\r\n\r\n😀 학교에 갔다.";
  private static final String ODD = "책을\0 \u000c읽었다 \ud83d \uffff 😀 끝";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"xmi, .xmi", "cas-json, .cas.json"})
  void eachFileHoldsWhatTheEnginesWrite(String format, String extension) throws Exception {
    Path first = Files.writeString(folder.resolve("a.txt"), "비가 온다.");
    Path second = Files.writeString(folder.resolve("b.txt"), TEXT);
    Path out = folder.resolve("out");
    Run run =
        Run.madi(
            "analyze", "--format", format, "--granularity", "func", "--output", out, first, second);
    assertThat(run).isEqualTo(new Run(0, "", ""));

    var types =
        UIMAFramework.getXMLParser()
            .parseTypeSystemDescription(new XMLInputSource(out.resolve("TypeSystem.xml").toFile()));
    assertThat(types.getImports()).isEmpty();
    JCas read =
        read(
            format,
            Files.readAllBytes(out.resolve("b.txt" + extension)),
            JCasFactory.createJCas(types));
    JCas expected = JCasFactory.createText(TEXT, "ko");
    DocumentMetaData.create(expected).setDocumentId(DocumentMetaData.get(read).getDocumentId());
    createEngine("org.madinlp.uima.descriptors.KoreanPipeline").process(expected);

    assertThat(read.getDocumentText()).isEqualTo(TEXT);
    assertThat(read.getDocumentLanguage()).isEqualTo("ko");
    assertThat(select(read, DocumentAnnotation.class)).hasSize(1);
    assertThat(DocumentMetaData.get(read).getDocumentId()).endsWith("b.txt");
    assertThat(annotations(read)).containsExactlyInAnyOrderElementsOf(annotations(expected));
    assertValid(read);
  }

  @Test
  void xmiReplacesWhatXmlForbidsAndKeepsOffsets() throws Exception {
    assertThat(roundTrip("xmi", CasFileWriter.xmi(false))).isEqualTo("책을   읽었다 \ufffd \ufffd 😀 끝");
  }

  @Test
  void jsonReplacesOnlyLoneSurrogates() throws Exception {
    assertThat(roundTrip("cas-json", CasFileWriter.json(false)))
        .isEqualTo(ODD.replace(" \ud83d ", " \ufffd "));
  }

  private static String roundTrip(String format, DocumentWriter writer) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writer.write(out, "odd\u0001.txt", ODD, Madi.builder().build().analyze(ODD));
    JCas read = read(format, out.toByteArray(), JCasFactory.createJCas());
    assertThat(select(read, Token.class))
        .extracting(Token::getCoveredText)
        .contains("읽었다", "😀", "끝");
    return read.getDocumentText();
  }

  private static JCas read(String format, byte[] file, JCas jcas) throws Exception {
    if (format.equals("xmi")) {
      XmiCasDeserializer.deserialize(new ByteArrayInputStream(file), jcas.getCas());
    } else {
      new JsonCas2Deserializer().deserialize(new ByteArrayInputStream(file), jcas.getCas());
    }
    return jcas;
  }

  /** Each annotation's type, and its offsets and other simple values. */
  private static List<String> annotations(JCas jcas) {
    return select(jcas, Annotation.class).stream()
        .filter(a -> !(a instanceof DocumentAnnotation || a instanceof TagsetDescription))
        .map(
            a ->
                a.getType().getName()
                    + a.getType().getFeatures().stream()
                        .filter(feature -> feature.getRange().isPrimitive())
                        .map(a::getFeatureValueAsString)
                        .toList())
        .toList();
  }
}
