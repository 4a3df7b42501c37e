package org.madinlp.dependency.neural;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.granularity.Refiner;
import org.madinlp.segment.Outline;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.Normalizer;
import org.madinlp.treebank.convert.UdRules;
import org.madinlp.treebank.format.PlainText;

/**
 * A node of a tree as the network sees it: an eojeol or a token, as the scheme has it.
 *
 * @param touches a bit for each side, left then right, on which no space parts it from a neighbour
 * @param depth how many pairs of quotation marks or brackets are open after it
 */
record ParserWord(
    String text, List<Morpheme> morphemes, List<Morpheme> refined, int touches, int depth) {
  /** The level of refinement that the network reads. */
  private static final Granularity LEVEL = Granularity.FUNC;

  private static final int LEFT = 2;
  private static final int RIGHT = 1;

  static List<ParserWord> of(Sentence sentence, String scheme) {
    return SchemeModel.isHeadFinal(scheme)
        ? ofEojeols(sentence.eojeols())
        : ofTokens(sentence.tokens());
  }

  static List<ParserWord> ofEojeols(List<Eojeol> eojeols) {
    List<Token> tokens = new ArrayList<>();
    eojeols.forEach(eojeol -> tokens.addAll(eojeol.tokens()));
    int[] depths = depths(tokens);
    List<ParserWord> words = new ArrayList<>(eojeols.size());
    int last = -1;
    for (Eojeol eojeol : eojeols) {
      last += eojeol.tokens().size();
      if (eojeol.tokens().size() == 1) {
        words.add(of(eojeol.tokens().get(0), 0, depths[last]));
      } else {
        List<Morpheme> refined = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (Token token : eojeol.tokens()) {
          refined.addAll(refined(token));
          text.append(PlainText.of(token));
        }
        words.add(
            new ParserWord(
                Normalizer.composed(text.toString()),
                eojeol.morphemes(),
                refined,
                0,
                depths[last]));
      }
    }
    return words;
  }

  static List<ParserWord> ofTokens(List<Token> tokens) {
    int[] depths = depths(tokens);
    List<ParserWord> words = new ArrayList<>(tokens.size());
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean left = i > 0 && tokens.get(i - 1).end() == token.begin();
      boolean right = i + 1 < tokens.size() && tokens.get(i + 1).begin() == token.end();
      words.add(of(token, (left ? LEFT : 0) + (right ? RIGHT : 0), depths[i]));
    }
    return words;
  }

  private static int[] depths(List<Token> tokens) {
    Outline outline = Outline.of(tokens);
    int[] depths = new int[tokens.size()];
    for (int token = 0, depth = 0; token < depths.length; token++) {
      int partner = outline.partner(token);
      depth += partner == Outline.NONE ? 0 : Integer.signum(partner - token);
      depths[token] = depth;
    }
    return depths;
  }

  /** Whether it has no letter or digit. */
  boolean isMark() {
    return text.codePoints().noneMatch(Character::isLetterOrDigit);
  }

  /** Whether it is a mark that is no symbol, such as % or $. */
  boolean isPunctuation() {
    return morphemes.size() == 1 && morphemes.get(0).tag().isPunctuation() && isMark();
  }

  boolean hasEnding() {
    return UdRules.hasEnding(morphemes);
  }

  /** Whether it is a copula that a mark parts from its noun, as in "우승"이다 or 3%였다. */
  boolean isCopula() {
    return (touches & LEFT) != 0 && !morphemes.isEmpty() && morphemes.get(0).tag() == Tag.VCP;
  }

  private static ParserWord of(Token token, int touches, int depth) {
    return new ParserWord(
        Normalizer.composed(PlainText.of(token)),
        token.morphemes(),
        refined(token),
        touches,
        depth);
  }

  private static List<Morpheme> refined(Token token) {
    return token.granularity() == LEVEL
        ? token.refined()
        : Refiner.refine(token.morphemes(), LEVEL);
  }
}
