package org.madinlp.morph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

/** A sentence with its lattice, in which each word that is not all punctuation has a column. */
public final class SentenceDecoder {
  private static final WordAnalysis[] BORDER = {WordAnalysis.BORDER};

  public final WordAnalysis[][] columns;
  public final SentenceLattice lattice;

  private final Sentence sentence;
  private final WordAnalyzer analyzer;
  private final NormalizedToken[] words;

  public SentenceDecoder(Sentence sentence, WordAnalyzer analyzer) {
    this.sentence = sentence;
    this.analyzer = analyzer;
    words = NormalizedToken.of(sentence, analyzer.user);
    WordAnalysis[][] all = new WordAnalysis[words.length + 2][];
    int[] gaps = new int[all.length];
    int count = 0;
    all[count++] = BORDER;
    for (NormalizedToken word : words) {
      if (!word.text.isEmpty()) {
        gaps[count] = word.gapBefore;
        all[count++] = LongWords.isLong(word.text) ? BORDER : analyzer.analyses(word.text);
      }
    }
    gaps[count] = words[words.length - 1].gapAfter;
    all[count++] = BORDER;
    columns = Arrays.copyOf(all, count);
    lattice = new SentenceLattice(columns, gaps, analyzer.context);
  }

  /** The sentence with the morphemes of a path, which names a row of each column. */
  Sentence along(int[] rows) {
    List<Token> tokens = new ArrayList<>(words.length);
    int column = 0;
    for (NormalizedToken word : words) {
      List<Morpheme> morphemes = word.openingMarks();
      column += word.text.isEmpty() ? 0 : 1;
      if (LongWords.isLong(word.text)) {
        LongWords.analyze(word, analyzer, morphemes);
      } else if (!word.text.isEmpty()) {
        WordAnalysis analysis = columns[column][rows[column]];
        word.add(analysis, analysis.size(), 0, morphemes);
      }
      tokens.add(word.finish(morphemes));
    }
    return sentence.withTokens(tokens);
  }
}
