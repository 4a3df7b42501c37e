package org.madinlp.eval.trial;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

/**
 * The two ways into the pipeline that a trial scores.
 *
 * @param fromText analyses a text as one sentence, and gives nothing for a blank one
 * @param fromTokens completes a sentence that has its tokens, and perhaps their morphemes
 */
public record SystemUnderTest(
    Function<String, Optional<Sentence>> fromText, UnaryOperator<Sentence> fromTokens) {
  /**
   * Analyses a gold sentence's morphemes. Its tree and UPOS would pass for the pipeline's, so they
   * go.
   */
  public Sentence fromMorphemes(Sentence gold) {
    List<Token> tokens =
        gold.tokens().stream().map(token -> token.withMorphemes(token.morphemes())).toList();
    return fromTokens.apply(Sentence.of(gold.text(), gold.begin(), tokens));
  }
}
