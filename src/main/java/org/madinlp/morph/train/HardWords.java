package org.madinlp.morph.train;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.NormalizedToken;
import org.madinlp.morph.WordAnalyzer;
import org.madinlp.morph.context.ContextModel;
import org.madinlp.morph.lattice.NonHangulMorphemes;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.sentence.Sentence;

/**
 * Picks the words of labelled text whose lemma a first model is not sure of. Only they have a
 * gradient worth the time, and analysing a word is many times faster than learning it.
 */
final class HardWords implements Consumer<Sentence> {
  private static final float SURE_LEAD = 3;

  /** A common homograph is for the context model, and must not drown the rare words. */
  private static final int MOST_OF_A_FORM = 6;

  final List<LatticeExample> found = new ArrayList<>();
  private final WordAnalyzer analyzer;
  private final int treebank;
  private final Map<String, Integer> met = new HashMap<>();

  HardWords(MorphModel model, int treebank) {
    this.analyzer = new WordAnalyzer(model, UserDictionary.EMPTY, TypoTable.NONE);
    this.treebank = treebank;
  }

  @Override
  public void accept(Sentence sentence) {
    DecodedSentence decoded = new DecodedSentence(sentence, analyzer);
    WordAnalysis[][] columns = decoded.columns;
    for (int column = 1; column < columns.length - 1; column++) {
      NormalizedToken word = decoded.word(column);
      if (!decoded.isLabelled(column)
          || !ContextModel.isContested(columns[column])
          || met.merge(NonHangulMorphemes.generalized(word.text), 1, Integer::sum)
              > MOST_OF_A_FORM) {
        continue;
      }
      int row = decoded.labelledRow(column);
      if (row != DecodedSentence.NONE && decoded.lead(column, row) < SURE_LEAD) {
        found.add(
            new LatticeExample(
                decoded.chosen(column - 1),
                List.of(GoldWord.loose(word, decoded.gapAfter(column))),
                decoded.chosen(column + 1),
                treebank));
      }
    }
  }
}
