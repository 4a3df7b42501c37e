package org.madinlp.morph.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.morph.NormalizedToken;
import org.madinlp.morph.SentenceDecoder;
import org.madinlp.morph.WordAnalyzer;
import org.madinlp.morph.context.ContextModel;
import org.madinlp.morph.lattice.Lemma;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

/** A sentence as a model without context sees it. Its columns are those of its lattice. */
final class DecodedSentence {
  static final int NONE = -1;

  final WordAnalysis[][] columns;
  private final SentenceDecoder decoder;
  private final int[] path;
  private final float[] @Nullable [] scores;
  private final List<NormalizedToken> words = new ArrayList<>();
  private final int lastGap;

  DecodedSentence(Sentence sentence, WordAnalyzer analyzer) {
    decoder = new SentenceDecoder(sentence, analyzer);
    columns = decoder.shortlists;
    path = decoder.lattice.bestPath();
    scores = new float[columns.length][];
    NormalizedToken[] all = NormalizedToken.of(sentence, UserDictionary.EMPTY);
    Arrays.stream(all).filter(word -> !word.text.isEmpty()).forEach(words::add);
    lastGap = all[all.length - 1].gapAfter;
  }

  /** The analysis that the best path has in a column. */
  WordAnalysis chosen(int column) {
    return decoder.columns[column][path[column]];
  }

  /** The score of a row between the best path's words, less that of the path's own. */
  float score(int column, int row) {
    float[] known = scores[column];
    if (known == null) {
      known = new float[columns[column].length];
      for (int i = 0; i < known.length; i++) {
        known[i] = decoder.lattice.gain(path, column, columns[column][i]);
      }
      scores[column] = known;
    }
    return known[row];
  }

  NormalizedToken word(int column) {
    return words.get(column - 1);
  }

  int gapAfter(int column) {
    return column == words.size() ? lastGap : word(column + 1).gapBefore;
  }

  boolean isLabelled(int column) {
    return !word(column).token.morphemes().isEmpty();
  }

  /** The best row with the lemma that a word came with, or {@link #NONE}. */
  int labelledRow(int column) {
    Token token = word(column).token;
    return bestRow(column, Lemma.of(token.morphemes(), token.text(), token.begin()).key());
  }

  /** The best row with a lemma, or {@link #NONE}. */
  int bestRow(int column, int lemma) {
    if (!ContextModel.isContested(columns[column])) {
      return columns[column][0].lemma() == lemma ? 0 : NONE;
    }
    int best = NONE;
    for (int row = 0; row < columns[column].length; row++) {
      if (columns[column][row].lemma() == lemma
          && (best == NONE || score(column, row) > score(column, best))) {
        best = row;
      }
    }
    return best;
  }

  /** How far a row is ahead of the best with another lemma. */
  float lead(int column, int row) {
    float lead = Float.POSITIVE_INFINITY;
    for (int other = 0; other < columns[column].length; other++) {
      if (columns[column][other].lemma() != columns[column][row].lemma()) {
        lead = Math.min(lead, score(column, row) - score(column, other));
      }
    }
    return lead;
  }
}
