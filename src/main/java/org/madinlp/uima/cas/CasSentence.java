package org.madinlp.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.UIMAFramework;
import org.apache.uima.jcas.JCas;
import org.madinlp.segment.Segmenter;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;

/** A sentence of a CAS with its tokens, which match those of the {@link Sentence} one to one. */
public final class CasSentence {
  private final JCas jcas;
  private final TextSpan span;
  private final List<Token> tokens;

  CasSentence(JCas jcas, TextSpan span, List<Token> tokens) {
    this.jcas = jcas;
    this.span = span;
    this.tokens = tokens;
  }

  /**
   * The sentences that have tokens, whoever wrote them. A token is left out if it is empty,
   * overlaps the one before or is not inside a sentence.
   *
   * @throws BadInputException if the text was never segmented
   */
  public static List<CasSentence> all(JCas jcas) {
    List<Token> tokens = Layers.list(jcas, Token.class);
    List<CasSentence> sentences = new ArrayList<>();
    int next = 0;
    int position = 0;
    int leftOut = tokens.size();
    for (TextSpan span :
        Layers.spans(jcas, de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence.class)) {
      List<Token> inside = new ArrayList<>();
      position = Math.max(position, span.begin());
      for (; next < tokens.size() && tokens.get(next).getBegin() < span.end(); next++) {
        Token token = tokens.get(next);
        int end = token.getEnd();
        if (position <= token.getBegin() && token.getBegin() < end && end <= span.end()) {
          inside.add(token);
          position = end;
        }
      }
      if (!inside.isEmpty()) {
        sentences.add(new CasSentence(jcas, span, inside));
        leftOut -= inside.size();
      }
    }
    if (sentences.isEmpty()) {
      requireSegmented(jcas, tokens.isEmpty() ? "Token" : "Sentence");
    } else if (leftOut > 0) {
      UIMAFramework.getLogger(CasSentence.class)
          .warn("Left out {} tokens that are empty, overlap or lie in no sentence", leftOut);
    }
    return sentences;
  }

  JCas jcas() {
    return jcas;
  }

  int begin() {
    return span.begin();
  }

  int end() {
    return span.end();
  }

  public List<Token> tokens() {
    return tokens;
  }

  /** The sentence with bare tokens. {@link MorphologyReader} gives it with morphemes. */
  public Sentence read() {
    List<org.madinlp.sentence.Token> words = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      words.add(word(token));
    }
    return withWords(words);
  }

  static org.madinlp.sentence.Token word(Token token) {
    return org.madinlp.sentence.Token.of(token.getCoveredText(), token.getBegin());
  }

  Sentence withWords(List<org.madinlp.sentence.Token> words) {
    return Sentence.of(span.in(jcas.getDocumentText()), span.begin(), words);
  }

  private static void requireSegmented(JCas jcas, String missing) {
    if (!SegmentWriter.foundNothing(jcas) && !Segmenter.isBlank(jcas.getDocumentText())) {
      throw new BadInputException(
          "the document has no "
              + missing
              + " annotations; put KoreanSegmenter before this engine");
    }
  }
}
