package org.madinlp.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.madinlp.uima.TestDocuments.analysed;
import static org.madinlp.uima.TestDocuments.arcs;
import static org.madinlp.uima.TestDocuments.run;
import static org.madinlp.uima.TestDocuments.text;
import static org.madinlp.uima.TestDocuments.types;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.junit.jupiter.api.Test;

/** What DKPro's components downstream count on: the ids of sentences, and a POS that stays. */
class DkproConventionsTest {
  private static final String TEXT = "동생이 학교에서 친구와 책을 읽었다. 누나는 버스로 회사에 갔다.";

  @Test
  void sentencesAreNumbered() throws Exception {
    assertThat(ids(run(text(TEXT), KoreanSegmenter.class))).containsExactly("1", "2");
  }

  @Test
  void anIdStartsWithTheDocumentsAndIsValidInUd() throws Exception {
    JCas jcas = text(TEXT);
    DocumentMetaData.create(jcas).setDocumentId("2031/봄\u3000호 1.txt");
    assertThat(ids(run(jcas, KoreanSegmenter.class)))
        .containsExactly("2031_봄_호_1.txt-1", "2031_봄_호_1.txt-2");
  }

  @Test
  void anIdThatIsThereStaysAndIsNotGivenAgain() throws Exception {
    JCas jcas = text(TEXT);
    Sentence first = new Sentence(jcas, 0, TEXT.indexOf('.') + 1);
    first.setId("2");
    first.addToIndexes();
    assertThat(ids(run(jcas, KoreanSegmenter.class))).containsExactly("2", "2.2");
  }

  @Test
  void theParserNamesAnotherSegmentersSentences() throws Exception {
    JCas jcas = run(run(text(TEXT), BreakIteratorSegmenter.class), KoreanMorphAnalyzer.class);
    assertThat(ids(run(jcas, KoreanDependencyParser.class))).containsExactly("1", "2");
  }

  @Test
  void withoutWritePosTheUdParserGivesTheSameTreeAndLeavesEachPos() throws Exception {
    JCas rewritten = run(analysed(TEXT), KoreanDependencyParser.class, "modelVariant", "ud");
    JCas jcas = analysed(TEXT);
    List<POS> before = List.copyOf(select(jcas, POS.class));
    run(jcas, KoreanDependencyParser.class, "modelVariant", "ud", "writePOS", false);

    assertThat(select(jcas, POS.class)).containsExactlyElementsOf(before);
    assertThat(types(jcas, POS.class)).isNotEqualTo(types(rewritten, POS.class));
    assertThat(arcs(jcas)).isEqualTo(arcs(rewritten));
  }

  @Test
  void anAggregateHasTheParsersSwitchApart() throws Exception {
    JCas jcas = text(TEXT);
    createEngine(
            "org.madinlp.uima.descriptors.KoreanPipeline",
            "modelVariant",
            "ud",
            "parserWritePOS",
            false)
        .process(jcas);
    assertThat(types(jcas, POS.class)).isEqualTo(types(analysed(TEXT), POS.class));
  }

  private static List<String> ids(JCas jcas) {
    return select(jcas, Sentence.class).stream().map(Sentence::getId).toList();
  }
}
