package org.madinlp.uima;

import static java.util.stream.Collectors.joining;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;
import static org.madinlp.uima.TestDocuments.analysed;
import static org.madinlp.uima.TestDocuments.run;

import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.madinlp.Madi;
import org.madinlp.models.DependencyParsers;
import org.madinlp.uima.cas.CasExport;

class KoreanCaseFrameAnnotatorTest {
  private static final String TEXT = "커피는 동생이 마셨다. 책을 읽은 학생이 웃었다.";
  private static final List<String> EXPECTED =
      List.of("마시다(ACC 커피는, NOM 동생이)", "읽다(ACC 책을, NOM 학생이)", "웃다(NOM 학생이)");

  static Stream<String> parsersAndSchemes() {
    return Stream.concat(
        DependencyParsers.variants().stream(), DependencyParsers.schemes().stream());
  }

  private static List<String> predications(JCas jcas) {
    return select(jcas, SemPred.class).stream()
        .map(
            predicate ->
                predicate.getArguments().stream()
                    .map(link -> link.getRole() + " " + link.getTarget().getCoveredText())
                    .collect(joining(", ", predicate.getCategory() + "(", ")")))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("parsersAndSchemes")
  void runsAfterAnyParser(String variant) throws Exception {
    JCas jcas = run(analysed(TEXT), KoreanDependencyParser.class, "modelVariant", variant);
    run(jcas, KoreanCaseFrameAnnotator.class);
    assertThat(predications(jcas)).isEqualTo(EXPECTED);
    assertValid(jcas);
  }

  @Test
  void aSecondRunReplacesTheFirstAndArgumentsAreShared() throws Exception {
    JCas jcas = run(TestDocuments.parsed(TestDocuments.text(TEXT)), KoreanCaseFrameAnnotator.class);
    run(jcas, KoreanCaseFrameAnnotator.class);
    assertThat(predications(jcas)).isEqualTo(EXPECTED);
    assertThat(TestDocuments.texts(jcas, SemArg.class)).containsExactly("커피는", "동생이", "책을", "학생이");
  }

  @Test
  void anExportedCasHasTheSame() throws Exception {
    CasExport export = new CasExport();
    export.fill("text", TEXT, Madi.builder().predications(true).build().analyze(TEXT));
    assertThat(predications(export.cas().getJCas())).isEqualTo(EXPECTED);
  }

  @Test
  void namesWhatIsMissing() throws Exception {
    JCas unparsed = analysed(TEXT);
    assertThatThrownBy(() -> run(unparsed, KoreanCaseFrameAnnotator.class))
        .hasMessageContaining("put KoreanDependencyParser before this engine");
    assertThatThrownBy(
            () -> run(unparsed, KoreanCaseFrameAnnotator.class, "modelLocation", "no.madi"))
        .hasStackTraceContaining("no.madi: no such file");
  }

  @Test
  void leavesAnEmptyDocumentAlone() throws Exception {
    JCas jcas = run(TestDocuments.parsed(TestDocuments.text(" ")), KoreanCaseFrameAnnotator.class);
    assertThat(select(jcas, SemPred.class)).isEmpty();
  }
}
