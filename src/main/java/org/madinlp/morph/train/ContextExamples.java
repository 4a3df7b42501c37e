package org.madinlp.morph.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.WordAnalyzer;
import org.madinlp.morph.context.ContextModel;
import org.madinlp.morph.context.ContextVocabulary;
import org.madinlp.morph.lattice.Lemma;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.sentence.Sentence;

/** The sentences that the context model learns from, as the lattice sees them and as numbers. */
final class ContextExamples {
  static final int UNKNOWN = -1;

  /**
   * A sentence.
   *
   * @param words the {@link ContextVocabulary#words}
   * @param targets the right lemma of each, or {@link #UNKNOWN}
   * @param choices for each word whose lemma is known and has rivals
   * @param isGold whether people gave the labels, and not a model
   */
  @SuppressWarnings("ArrayRecordComponent") // There are millions, and none is compared.
  record Example(int[] words, short[] targets, List<Choice> choices, boolean isGold) {}

  /** The lemmas of a word, the right one first, with the lattice's scores. */
  @SuppressWarnings("ArrayRecordComponent")
  record Choice(int word, short[] lemmas, float[] scores) {}

  final ContextVocabulary vocabulary;
  final int lemmaCount;
  final List<Example> all = new ArrayList<>();
  private final WordAnalyzer analyzer;

  ContextExamples(MorphModel model, List<Integer> lemmas, List<Integer> closings) {
    vocabulary = ContextVocabulary.of(lemmas, closings);
    lemmaCount = Lemma.SHAPES + lemmas.size();
    analyzer = new WordAnalyzer(model, UserDictionary.EMPTY, TypoTable.NONE);
  }

  /** Adds a sentence. A word without morphemes teaches only if it has no rival lemmas. */
  void add(Sentence sentence, boolean isGold) {
    DecodedSentence decoded = new DecodedSentence(sentence, analyzer);
    WordAnalysis[][] columns = decoded.columns;
    short[] targets = unknown(columns.length);
    List<Choice> choices = new ArrayList<>();
    for (int column = 1; column < columns.length - 1; column++) {
      boolean isContested = ContextModel.isContested(columns[column]);
      int unlabelled = isContested ? DecodedSentence.NONE : 0;
      int right = decoded.isLabelled(column) ? decoded.labelledRow(column) : unlabelled;
      if (right != DecodedSentence.NONE) {
        targets[column] = (short) vocabulary.target(columns[column][right]);
        if (isContested) {
          choices.add(choice(decoded, column, right));
        }
      }
    }
    all.add(new Example(vocabulary.words(columns), targets, List.copyOf(choices), isGold));
  }

  /** Adds an example, whose label goes to the word that is likeliest to have its lemma. */
  void add(HeadwordExample example) {
    DecodedSentence decoded = new DecodedSentence(example.sentence(), analyzer);
    WordAnalysis[][] columns = decoded.columns;
    int word = 0;
    int right = DecodedSentence.NONE;
    for (int column = 1; column < columns.length - 1; column++) {
      int row = decoded.bestRow(column, example.lemma());
      if (row != DecodedSentence.NONE
          && (word == 0 || decoded.score(column, row) > decoded.score(word, right))) {
        word = column;
        right = row;
      }
    }
    if (ContextModel.isContested(columns[word])) {
      short[] targets = unknown(columns.length);
      targets[word] = (short) vocabulary.target(columns[word][right]);
      all.add(
          new Example(
              vocabulary.words(columns), targets, List.of(choice(decoded, word, right)), true));
    }
  }

  private Choice choice(DecodedSentence decoded, int word, int right) {
    WordAnalysis[] rows = decoded.columns[word];
    short[] lemmas = new short[rows.length];
    float[] scores = new float[rows.length];
    lemmas[0] = (short) vocabulary.target(rows[right]);
    int count = 1;
    for (int row = 0; row < rows.length; row++) {
      if (row != right && row == decoded.bestRow(word, rows[row].lemma())) {
        lemmas[count] = (short) vocabulary.target(rows[row]);
        scores[count++] = decoded.score(word, row) - decoded.score(word, right);
      }
    }
    return new Choice(word, Arrays.copyOf(lemmas, count), Arrays.copyOf(scores, count));
  }

  private static short[] unknown(int words) {
    short[] targets = new short[words];
    Arrays.fill(targets, (short) UNKNOWN);
    return targets;
  }
}
