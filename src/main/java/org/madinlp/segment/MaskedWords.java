package org.madinlp.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.madinlp.runtime.OutOfLine;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.Markup;
import org.madinlp.treebank.format.PlainText;

/**
 * Hides a sentence's layout from the analyser, which would take the line end in 늘⏎렸다 for a space.
 * The analyser cannot drop it by itself, since it also makes a token of a user's 바다와⏎노을.
 */
public final class MaskedWords {
  private final Sentence original;
  private final Sentence masked;

  public MaskedWords(Sentence sentence) {
    original = sentence;
    masked = Markup.mayHold(sentence.text(), 0) ? OutOfLine.call(() -> mask(sentence)) : sentence;
  }

  /** Gives a sentence its morphemes by an analyser that sees no layout. */
  public static Sentence analyze(Sentence sentence, UnaryOperator<Sentence> analyzer) {
    MaskedWords words = new MaskedWords(sentence);
    return words.restore(analyzer.apply(words.masked));
  }

  /** The text and bare tokens with invisible characters for layout, and so at the same offsets. */
  public Sentence masked() {
    return masked;
  }

  /** The sentence as it was given, with the tokens and morphemes of an analysis of the masked. */
  @SuppressWarnings("ReferenceEquality")
  public Sentence restore(Sentence analysed) {
    if (masked == original) {
      return analysed;
    }
    return original.withTokens(
        analysed.tokens().stream()
            .map(token -> asWritten(token).withMorphemes(token.morphemes()))
            .toList());
  }

  /** Marks between tokens become spaces, so that a user's entry can run over them. */
  private static Sentence mask(Sentence sentence) {
    StringBuilder text = new StringBuilder();
    List<Token> tokens = new ArrayList<>();
    for (Token token : sentence.tokens()) {
      text.append(" ".repeat(token.begin() - sentence.begin() - text.length()));
      String word = PlainText.hasLayout(token) ? Markup.mask(token.text()) : token.text();
      tokens.add(Token.of(word, token.begin()));
      text.append(word);
    }
    return Sentence.of(text.toString(), sentence.begin(), tokens);
  }

  private Token asWritten(Token token) {
    int begin = token.begin() - original.begin();
    return Token.of(original.text().substring(begin, begin + token.text().length()), token.begin());
  }
}
