package org.madinlp.uima;

import static java.util.stream.Collectors.joining;
import static org.apache.uima.fit.factory.TypeSystemDescriptionFactory.createTypeSystemDescription;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;
import static org.madinlp.uima.TestDocuments.analysed;
import static org.madinlp.uima.TestDocuments.run;

import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.madinlp.Madi;
import org.madinlp.models.DependencyParsers;
import org.madinlp.uima.cas.CasExport;
import org.madinlp.uima.cas.TypeNames;
import org.madinlp.uima.type.ArgumentPhrase;
import org.madinlp.uima.type.KoreanEvent;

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
  void anEventHasWhatASemPredCannotHold() throws Exception {
    JCas jcas = TestDocuments.parsed(TestDocuments.text("우리 형은 편지를 쓰고 우표를 붙일 수 없었다."));
    run(run(jcas, KoreanCaseFrameAnnotator.class), KoreanCaseFrameAnnotator.class);
    List<KoreanEvent> events = List.copyOf(select(jcas, KoreanEvent.class));
    assertThat(events)
        .extracting(
            event -> event.getPredicate().getCategory(),
            KoreanEvent::getNegated,
            KoreanEvent::getModality,
            KoreanEvent::getDroppedSubject)
        .containsExactly(tuple("쓰다", false, null, false), tuple("붙이다", true, "possibility", false));
    assertThat(events.stream().map(event -> event.getArguments(0)))
        .extracting(
            ArgumentPhrase::getCoveredText,
            phrase -> phrase.getHead().getCoveredText(),
            ArgumentPhrase::getRole,
            ArgumentPhrase::getMarking,
            ArgumentPhrase::getShared)
        .containsExactlyInAnyOrder(
            tuple("우리 형은", "형은", "NOM", "topic", true),
            tuple("우리 형은", "형은", "NOM", "topic", false));
    assertThat(select(jcas, ArgumentPhrase.class)).hasSize(4);
    assertValid(jcas);
  }

  @Test
  void runsInATypeSystemWithoutEvents() throws Exception {
    TypeSystemDescription types = createTypeSystemDescription("org.madinlp.uima.type.MadiTypes");
    types.resolveImports();
    types.setTypes(
        Stream.of(types.getTypes())
            .filter(
                type ->
                    !List.of(TypeNames.EVENT, TypeNames.ARGUMENT_PHRASE).contains(type.getName()))
            .toArray(TypeDescription[]::new));
    JCas jcas = JCasFactory.createJCas(types);
    jcas.setDocumentLanguage("ko");
    jcas.setDocumentText(TEXT);
    run(TestDocuments.parsed(jcas), KoreanCaseFrameAnnotator.class);
    assertThat(jcas.getTypeSystem().getType(TypeNames.EVENT)).isNull();
    assertThat(predications(jcas)).isEqualTo(EXPECTED);
  }

  @Test
  void theConstituencyParserCanShowDroppedSubjects() throws Exception {
    JCas jcas =
        run(
            analysed("편지를 썼다."),
            KoreanConstituencyParser.class,
            "modelVariant",
            "pcfg",
            "nullSubjects",
            true);
    assertThat(select(jcas, PennTree.class))
        .singleElement()
        .satisfies(tree -> assertThat(tree.getPennTree()).containsOnlyOnce("*pro*"));
    assertValid(jcas);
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
