package org.madinlp.treebank;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;

/**
 * Splits a KLUE row, which is a whole eojeol, into tokens at its punctuation and symbols. As in the
 * segmenter, 2.75, 3~5분 and e-스포츠 stay whole.
 */
public final class EojeolTokens {
  private static final Set<String> NUMBER_MARKS = Set.of(".", ",", ":", "·", "ㆍ");
  private static final Set<String> JOINERS = Set.of("-", "~", "∼");

  private EojeolTokens() {}

  public static List<Token> split(Token eojeol) {
    List<Morpheme> morphemes = eojeol.morphemes();
    if (morphemes.size() < 2) {
      return List.of(eojeol);
    }
    List<Token> tokens = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= morphemes.size(); next++) {
      if (next == morphemes.size() || isBoundary(morphemes, next)) {
        int begin = morphemes.get(first).begin();
        int end = morphemes.get(next - 1).end();
        String text = eojeol.text().substring(begin - eojeol.begin(), end - eojeol.begin());
        tokens.add(Token.of(text, begin).withMorphemes(morphemes.subList(first, next)));
        first = next;
      }
    }
    return tokens;
  }

  private static boolean isBoundary(List<Morpheme> morphemes, int next) {
    Morpheme left = morphemes.get(next - 1);
    Morpheme right = morphemes.get(next);
    boolean repeatedStop = left.tag() == Tag.SF && left.form().equals(right.form());
    return left.end() == right.begin()
        && !repeatedStop
        && (standsAlone(morphemes, next - 1) || standsAlone(morphemes, next));
  }

  private static boolean standsAlone(List<Morpheme> morphemes, int i) {
    Morpheme mark = morphemes.get(i);
    if (!isMark(mark) || i == 0 || i + 1 == morphemes.size()) {
      return isMark(mark);
    }
    Morpheme before = morphemes.get(i - 1);
    Morpheme after = morphemes.get(i + 1);
    boolean inNumber =
        NUMBER_MARKS.contains(mark.form()) && before.tag() == Tag.SN && after.tag() == Tag.SN;
    boolean inWord = JOINERS.contains(mark.form()) && !isMark(before) && !isMark(after);
    return !inNumber && !inWord;
  }

  private static boolean isMark(Morpheme morpheme) {
    return morpheme.tag().isPunctuation()
        || (morpheme.tag() == Tag.SW
            && morpheme.form().codePoints().noneMatch(Character::isLetterOrDigit));
  }
}
