package org.madinlp.dependency.neural;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.granularity.Refiner;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Token;

/**
 * A node of a tree as the network sees it: an eojeol or a token, as the scheme has it.
 *
 * @param touches a bit for each side, left then right, on which no space parts it from a neighbour
 */
record ParserWord(String text, List<Morpheme> morphemes, List<Morpheme> refined, int touches) {
  /** The level of refinement that the network reads. */
  private static final Granularity LEVEL = Granularity.FUNC;

  static List<ParserWord> ofEojeols(List<Eojeol> eojeols) {
    List<ParserWord> words = new ArrayList<>(eojeols.size());
    for (Eojeol eojeol : eojeols) {
      if (eojeol.tokens().size() == 1) {
        words.add(of(eojeol.tokens().get(0), 0));
      } else {
        List<Morpheme> refined = new ArrayList<>();
        eojeol.tokens().forEach(token -> refined.addAll(refined(token)));
        words.add(new ParserWord(eojeol.text(), eojeol.morphemes(), refined, 0));
      }
    }
    return words;
  }

  static List<ParserWord> ofTokens(List<Token> tokens) {
    List<ParserWord> words = new ArrayList<>(tokens.size());
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean left = i > 0 && tokens.get(i - 1).end() == token.begin();
      boolean right = i + 1 < tokens.size() && tokens.get(i + 1).begin() == token.end();
      words.add(of(token, (left ? 2 : 0) + (right ? 1 : 0)));
    }
    return words;
  }

  private static ParserWord of(Token token, int touches) {
    return new ParserWord(token.text(), token.morphemes(), refined(token), touches);
  }

  private static List<Morpheme> refined(Token token) {
    return token.granularity() == LEVEL
        ? token.refined()
        : Refiner.refine(token.morphemes(), LEVEL);
  }
}
