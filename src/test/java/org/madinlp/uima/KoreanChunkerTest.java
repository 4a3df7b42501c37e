package org.madinlp.uima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.madinlp.uima.TestDocuments.analysed;
import static org.madinlp.uima.TestDocuments.run;
import static org.madinlp.uima.TestDocuments.texts;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.madinlp.Madi;
import org.madinlp.uima.cas.CasExport;

class KoreanChunkerTest {
  private static final String TEXT = "회사는 재고 관리 규정을 고쳤다. 직원들이 읽었다.";
  private static final List<String> EXPECTED = List.of("회사", "재고 관리 규정", "직원");

  @Test
  void aSecondRunReplacesTheFirst() throws Exception {
    JCas jcas = run(run(analysed(TEXT), KoreanChunker.class), KoreanChunker.class);
    assertThat(texts(jcas, Chunk.class)).isEqualTo(EXPECTED);
    assertThat(TestDocuments.types(jcas, Chunk.class)).containsOnly("NC");
  }

  @Test
  void anExportedCasHasTheSame() throws Exception {
    CasExport export = new CasExport();
    export.fill("text", TEXT, Madi.builder().nounPhrases(true).build().analyze(TEXT));
    assertThat(texts(export.cas().getJCas(), Chunk.class)).isEqualTo(EXPECTED);
  }

  @Test
  void namesWhatIsMissing() throws Exception {
    JCas segmented = run(TestDocuments.text(TEXT), KoreanSegmenter.class);
    assertThatThrownBy(() -> run(segmented, KoreanChunker.class))
        .hasMessageContaining("KoreanMorphAnalyzer");
  }
}
