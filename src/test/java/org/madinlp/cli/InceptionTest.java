package org.madinlp.cli;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;
import static org.apache.uima.fit.factory.TypeSystemDescriptionFactory.createTypeSystemDescription;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.apache.uima.fit.util.JCasUtil.selectCovered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;
import static org.madinlp.cli.Run.madi;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.json.jsoncas2.JsonCas2Deserializer;
import org.apache.uima.json.jsoncas2.mode.FeatureStructuresMode;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.dkpro.core.io.conll.ConllUWriter;
import org.dkpro.core.io.xmi.XmiReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Reads portable files with the calls that INCEpTION's readers make, into a CAS that, like an
 * INCEpTION project's, has none of Madi's types. INCEpTION exports with DKPro's ConllUWriter.
 */
class InceptionTest {
  private static final String TEXT = "😀 민수가 2031년 3월 5일에 책을 샀다. 비가 온다.";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"xmi", "cas-json"})
  void everyLayerOfDkprosArrivesWithTheMorphemesInLemmaAndPos(String format) throws Exception {
    Path file =
        export(
            TEXT,
            format,
            "--portable",
            "--entities",
            "--noun-phrases",
            "--predicates",
            "--constituency=pcfg");
    assertThat(Files.readString(file)).doesNotContain("madinlp");
    assertThat(Files.readString(file.resolveSibling("TypeSystem.xml"))).doesNotContain("madinlp");

    JCas jcas = imported(file);
    assertThat(jcas.getDocumentText()).isEqualTo(TEXT);
    assertThat(jcas.getDocumentLanguage()).isEqualTo("ko");
    assertThat(select(jcas, DocumentMetaData.class)).hasSize(1);
    assertThat(select(jcas, Token.class))
        .extracting(
            token ->
                token.getCoveredText() + " " + token.getLemmaValue() + " " + token.getPosValue())
        .contains("책을 책+을 NNG+JKO", "샀다 사+았+다 VV+EP+EF");
    assertThat(select(jcas, Dependency.class))
        .extracting(Dependency::getDependent)
        .containsExactlyElementsOf(select(jcas, Token.class));
    assertThat(select(jcas, NamedEntity.class))
        .extracting(Annotation::getCoveredText)
        .contains("2031년 3월 5일");
    assertThat(select(jcas, SemPred.class)).extracting(SemPred::getCategory).contains("사다", "오다");
    assertThat(select(jcas, Annotation.class))
        .extracting(annotation -> annotation.getType().getShortName())
        .contains("NC", "PennTree", "SemArg");
    assertValid(jcas);
  }

  @Test
  void theJsonReaderRefusesAFileThatIsNotPortable() throws Exception {
    Path file = export(TEXT, "cas-json");
    assertThatThrownBy(() -> imported(file))
        .hasMessageContaining("Type not found in type system: org.madinlp");
  }

  @Test
  void eachDocumentOfARunHasOnlyItsOwnContent() throws Exception {
    Path earlier = Files.writeString(folder.resolve("a.txt"), "눈이 내렸다. 길이 얼었다.");
    JCas jcas = imported(export("비가 온다.", "cas-json", "--portable", earlier));
    assertThat(select(jcas, Sentence.class))
        .extracting(Sentence::getCoveredText)
        .containsExactly("비가 온다.");
    assertThat(DocumentMetaData.get(jcas).getDocumentId()).endsWith("text.txt");
  }

  @Test
  void portableIsRefusedWhereItWouldDoNothingOrLoseWhatWasAskedFor() {
    Run json = madi("analyze", "--portable", "--format=json");
    Run refined = madi("analyze", "--portable", "--format=xmi", "--granularity=func");
    assertThat(List.of(json.status(), refined.status())).containsOnly(Main.BAD_USAGE);
    assertThat(json.err()).contains("--portable needs the format xmi or cas-json");
    assertThat(refined.err()).contains("has no type for the morphemes of --granularity");
  }

  @Test
  void correctionsTrainAnAnalyserAndAParser() throws Exception {
    StringBuilder text = new StringBuilder();
    for (String who : List.of("동생이", "누나가", "손님이", "친구가", "학생이")) {
      for (String deed : List.of("놀았다", "기다렸다", "잤다", "웃었다")) {
        text.append(who).append(" 도서관에서 ").append(deed).append(".\n\n");
      }
    }
    JCas jcas = imported(export(text.toString(), "cas-json", "--portable"));
    select(jcas, Sentence.class).forEach(InceptionTest::correct);
    Path corrected = folder.resolve("corrected.conllu");
    var writer =
        createEngine(
            ConllUWriter.class, "targetLocation", corrected.toString(), "singularTarget", true);
    writer.process(jcas);
    writer.collectionProcessComplete();

    Path morph = folder.resolve("morph.madi");
    Path parser = folder.resolve("parser.madi");
    Run training = madi("train", "morph", corrected, "-o", morph);
    assertThat(training.status()).as(training.err()).isZero();
    training =
        madi(
            "train",
            "parser",
            corrected + "@60",
            "--morph-model",
            morph,
            "--width=12",
            "--layers=1",
            "--epochs=2",
            "-o",
            parser);
    assertThat(training.status()).as(training.err()).isZero();

    String unseen = "아이가 도서관에서 울었다.";
    assertThat(Run.piping(unseen, "analyze", "--format=klue").out())
        .doesNotContain("도서 관", "NP_LOC");
    assertThat(
            Run.piping(
                    unseen,
                    "analyze",
                    "--format=klue",
                    "--morph-model",
                    morph,
                    "--parser-model",
                    parser)
                .out())
        .contains("2\t도서관에서\t도서 관 에서\tNNG+XSN+JKB\t3\tNP_LOC\n");
  }

  /** What annotators would do who divide 도서관, and have a label for places. */
  private static void correct(Sentence sentence) {
    List<Token> tokens = selectCovered(Token.class, sentence);
    tokens.get(1).getLemma().setValue("도서+관+에서");
    tokens.get(1).getPos().setPosValue("NNG+XSN+JKB");
    Dependency arc = selectCovered(Dependency.class, tokens.get(1)).get(0);
    arc.setGovernor(tokens.get(2));
    arc.setDependencyType("NP_LOC");
  }

  private Path export(String text, String format, Object... flags) throws Exception {
    Path out = folder.resolve("out");
    List<Object> line = new ArrayList<>(List.of("analyze", "--format", format, "--output", out));
    line.addAll(List.of(flags));
    line.add(Files.writeString(folder.resolve("text.txt"), text));
    assertThat(madi(line.toArray())).isEqualTo(new Run(0, "", ""));
    return out.resolve(format.equals("xmi") ? "text.txt.xmi" : "text.txt.cas.json");
  }

  private static JCas imported(Path file) throws Exception {
    TypeSystemDescription types = (TypeSystemDescription) createTypeSystemDescription().clone();
    types.setTypes(
        Arrays.stream(types.getTypes())
            .filter(type -> !type.getName().startsWith("org.madinlp."))
            .toArray(TypeDescription[]::new));
    JCas jcas = JCasFactory.createJCas(types);
    if (file.toString().endsWith(".xmi")) {
      createReader(XmiReader.class, types, "sourceLocation", file.toString(), "lenient", true)
          .getNext(jcas.getCas());
    } else {
      DocumentMetaData.create(jcas);
      JsonCas2Deserializer reader = new JsonCas2Deserializer();
      reader.setFsMode(FeatureStructuresMode.AS_ARRAY);
      try (InputStream in = Files.newInputStream(file)) {
        reader.deserialize(in, jcas.getCas());
      }
    }
    return jcas;
  }
}
