package org.madinlp.uima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;
import static org.madinlp.uima.TestDocuments.run;
import static org.madinlp.uima.TestDocuments.text;
import static org.madinlp.uima.TestDocuments.texts;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.madinlp.uima.type.Eojeol;

class KoreanSegmenterTest {
  private static final String TEXT = "비가 왔다. 길이 젖었다.";

  @Test
  void writesSentencesEojeolsAndTokens() throws Exception {
    JCas jcas = run(text(TEXT), KoreanSegmenter.class);
    assertThat(texts(jcas, Sentence.class)).containsExactly("비가 왔다.", "길이 젖었다.");
    assertThat(texts(jcas, Eojeol.class)).containsExactly("비가", "왔다.", "길이", "젖었다.");
    assertThat(texts(jcas, Token.class)).containsExactly("비가", "왔다", ".", "길이", "젖었다", ".");
    assertValid(jcas);
  }

  @Test
  void writesOneLayerAloneAndTheOtherLater() throws Exception {
    JCas tokensFirst = run(text(TEXT), KoreanSegmenter.class, "writeSentence", false);
    JCas sentencesFirst = run(text(TEXT), KoreanSegmenter.class, "writeToken", false);
    assertThat(texts(tokensFirst, Sentence.class)).isEmpty();
    assertThat(texts(sentencesFirst, Token.class)).isEmpty();
    for (JCas jcas : List.of(tokensFirst, sentencesFirst)) {
      run(jcas, KoreanSegmenter.class);
      assertThat(texts(jcas, Sentence.class)).hasSize(2);
      assertThat(texts(jcas, Token.class)).hasSize(6);
      assertThat(texts(jcas, Eojeol.class)).hasSize(4);
    }
  }

  @Test
  void keepsForeignSentencesAndFillsInTheRestOnlyIfAsked() throws Exception {
    JCas jcas = text(TEXT + " 해가 떴다.");
    new Sentence(jcas, 0, TEXT.length()).addToIndexes();
    run(jcas, KoreanSegmenter.class, "writeSentence", false);
    assertThat(texts(jcas, Token.class)).hasSize(6);
    run(jcas, KoreanSegmenter.class);
    assertThat(texts(jcas, Sentence.class)).containsExactly(TEXT, "해가 떴다.");
    assertThat(texts(jcas, Token.class)).hasSize(9);
  }

  @Test
  void cutsNoForeignToken() throws Exception {
    JCas jcas = text(TEXT);
    new Token(jcas, 3, 8).addToIndexes();
    run(jcas, KoreanSegmenter.class);
    assertThat(texts(jcas, Token.class)).containsExactly("비가", "왔다. 길", "이", "젖었다", ".");
    assertThat(texts(jcas, Sentence.class)).containsExactly(TEXT);
  }

  @Test
  void endsSentencesAtTheEdgesOfZones() throws Exception {
    JCas jcas = text("오늘의 날씨 비가 온다.");
    new Heading(jcas, 0, 6).addToIndexes();
    assertThat(texts(run(jcas, KoreanSegmenter.class), Sentence.class))
        .containsExactly("오늘의 날씨", "비가 온다.");
  }

  @Test
  void ignoresZonesWhenNoTypeIsNamed() throws Exception {
    JCas jcas = text("비가 온다.");
    new Heading(jcas, 0, 2).addToIndexes();
    run(jcas, KoreanSegmenter.class, "zoneTypes", new String[0], "strictZoning", true);
    assertThat(texts(jcas, Sentence.class)).containsExactly("비가 온다.");
  }

  @Test
  void strictZoningReadsNestedAndOverlongZonesOnce() throws Exception {
    JCas jcas = text("머리말 " + TEXT);
    new Div(jcas, 4, 99).addToIndexes();
    new Paragraph(jcas, 4, 10).addToIndexes();
    run(jcas, KoreanSegmenter.class, "strictZoning", true);
    assertThat(texts(jcas, Sentence.class)).containsExactly("비가 왔다.", "길이 젖었다.");
    assertThat(texts(jcas, Token.class)).hasSize(6);
  }

  @Test
  void aDocumentWithoutZonesDoesNotStopLaterEngines() throws Exception {
    JCas jcas = run(text(TEXT), KoreanSegmenter.class, "strictZoning", true);
    run(run(jcas, KoreanMorphAnalyzer.class), KoreanDependencyParser.class);
    assertThat(texts(jcas, Token.class)).isEmpty();
  }

  @Test
  void namesAnUnknownZoneType() throws Exception {
    assertThatThrownBy(
            () -> run(text(TEXT), KoreanSegmenter.class, "zoneTypes", new String[] {"x.Cell"}))
        .hasMessage("KoreanSegmenter: zoneTypes names no annotation type of the CAS: x.Cell");
  }
}
