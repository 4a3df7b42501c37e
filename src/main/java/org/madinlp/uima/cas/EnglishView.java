package org.madinlp.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.models.BilingualModels;
import org.madinlp.segment.Segmenter;
import org.madinlp.text.BadInputException;

/** Reads an English view, and adds the sentences, tokens and tags that it lacks. */
public final class EnglishView {
  private static final Pattern LINE = Pattern.compile("\\S(?:.*\\S)?");
  private static final Pattern ALL_LINES = Pattern.compile(LINE.pattern(), Pattern.DOTALL);

  private EnglishView() {}

  /**
   * The sentences with their tokens. Text without sentences has one a line, or is one if the Korean
   * is.
   *
   * @throws BadInputException unless there are as many as Korean ones
   */
  public static List<CasSentence> sentences(JCas jcas, int korean) {
    String text = jcas.getDocumentText();
    List<TextSpan> given = Layers.spans(jcas, Sentence.class);
    List<TextSpan> spans =
        (given.isEmpty() ? matches(korean == 1 ? ALL_LINES : LINE, text) : given)
            .stream().filter(span -> !Segmenter.isBlank(span.in(text))).toList();
    requireEqual(korean, spans.size(), given.isEmpty() ? "lines" : "sentences");
    for (TextSpan span : spans) {
      if (jcas.select(Token.class).coveredBy(span.begin(), span.end()).isEmpty()) {
        for (EnglishWord word : BilingualModels.tagger().tokenize(span.in(text), span.begin())) {
          new Token(jcas, word.begin(), word.end()).addToIndexes();
        }
      }
      if (given.isEmpty()) {
        new Sentence(jcas, span.begin(), span.end()).addToIndexes();
      }
    }
    List<CasSentence> sentences = CasSentence.all(jcas);
    requireEqual(korean, sentences.size(), "sentences with tokens of their own");
    return sentences;
  }

  /** The words of a sentence. Those without a universal tag get the tagger's. */
  public static List<EnglishWord> tagged(CasSentence sentence, PosWriter writer) {
    List<Token> tokens = sentence.tokens();
    List<EnglishWord> words = new ArrayList<>(tokens.stream().map(EnglishView::word).toList());
    if (tokens.stream().anyMatch(token -> upos(token) == null)) {
      List<EnglishWord> guesses = BilingualModels.tagger().tag(words);
      for (int i = 0; i < tokens.size(); i++) {
        if (upos(tokens.get(i)) == null) {
          words.set(i, guesses.get(i));
        }
        if (tokens.get(i).getPos() == null) {
          writer.addUniversal(tokens.get(i), guesses.get(i).upos());
        }
      }
    }
    return words;
  }

  private static EnglishWord word(Token token) {
    String upos = upos(token);
    return new EnglishWord(token.getCoveredText(), token.getBegin(), upos == null ? "X" : upos);
  }

  /** DKPro's taggers still write the first version's CONJ. */
  private static @Nullable String upos(Token token) {
    String coarse = token.getPos() == null ? null : token.getPos().getCoarseValue();
    return "CONJ".equals(coarse) ? "CCONJ" : coarse;
  }

  private static List<TextSpan> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(m -> new TextSpan(m.start(), m.end())).toList();
  }

  private static void requireEqual(int korean, int english, String unit) {
    if (korean != english) {
      throw new BadInputException(
          "sentences are paired in order, but the Korean view has %d and the English view has %d %s"
              .formatted(korean, english, unit));
    }
  }
}
