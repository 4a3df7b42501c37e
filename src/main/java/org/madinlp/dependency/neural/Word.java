package org.madinlp.dependency.neural;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.granularity.Refiner;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

/**
 * A node of a tree as the network sees it: an eojeol or a token, as the scheme has it.
 *
 * @param touches a bit for each side, left then right, on which no space parts it from a neighbour
 */
record Word(String text, List<Morpheme> morphemes, List<Morpheme> refined, int touches) {
  /** The level of refinement that the network reads. */
  static final Granularity LEVEL = Granularity.FUNC;

  /** The sentence refined to {@link #LEVEL}, which is the sentence itself if it already is. */
  static Sentence refine(Sentence sentence) {
    return Refiner.refine(sentence, LEVEL);
  }

  static List<Word> ofEojeols(List<Eojeol> eojeols) {
    List<Word> words = new ArrayList<>(eojeols.size());
    for (Eojeol eojeol : eojeols) {
      String text = eojeol.tokens().size() == 1 ? eojeol.tokens().get(0).text() : eojeol.text();
      words.add(new Word(text, eojeol.morphemes(), eojeol.refined(), 0));
    }
    return words;
  }

  static List<Word> ofTokens(List<Token> tokens) {
    List<Word> words = new ArrayList<>(tokens.size());
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean left = i > 0 && tokens.get(i - 1).end() == token.begin();
      boolean right = i + 1 < tokens.size() && tokens.get(i + 1).begin() == token.end();
      words.add(
          new Word(
              token.text(), token.morphemes(), token.refined(), (left ? 2 : 0) + (right ? 1 : 0)));
    }
    return words;
  }
}
