package org.madinlp.morph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.madinlp.morph.context.ContextModel;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.runtime.OutOfLine;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

/** A sentence with its lattice, in which each word that is not all punctuation has a column. */
public final class SentenceDecoder {
  private static final WordAnalysis[] BORDER = {WordAnalysis.BORDER};

  /** What the neighbours' morphemes can hardly make up for. */
  private static final float HOPELESS = 5.3f;

  /** The analyses of each word out of context. */
  public final WordAnalysis[][] shortlists;

  /** Those that the lattice holds. */
  public final WordAnalysis[][] columns;

  public final SentenceLattice lattice;

  private final Sentence sentence;
  private final WordAnalyzer analyzer;
  private final NormalizedToken[] words;

  public SentenceDecoder(Sentence sentence, WordAnalyzer analyzer) {
    this(sentence, analyzer, analyzer.isFirstEdition);
  }

  /** A decoder that may keep the hopeless analyses too, which a list of alternatives needs. */
  SentenceDecoder(Sentence sentence, WordAnalyzer analyzer, boolean keepsAll) {
    this.sentence = sentence;
    this.analyzer = analyzer;
    words = NormalizedToken.of(sentence, analyzer.user);
    String[] texts = new String[words.length];
    int count = 0;
    for (NormalizedToken word : words) {
      if (!word.text.isEmpty() && !LongWords.isLong(word.text)) {
        texts[count++] = word.text;
      }
    }
    WordAnalysis[][] found = analyzer.analyses(Arrays.copyOf(texts, count));
    WordAnalysis[][] all = new WordAnalysis[words.length + 2][];
    int[] gaps = new int[all.length];
    int next = 0;
    count = 0;
    all[count++] = BORDER;
    for (NormalizedToken word : words) {
      if (!word.text.isEmpty()) {
        gaps[count] = word.gapBefore;
        all[count++] = LongWords.isLong(word.text) ? BORDER : found[next++];
      }
    }
    gaps[count] = words[words.length - 1].gapAfter;
    all[count++] = BORDER;
    shortlists = Arrays.copyOf(all, count);
    ContextModel context = analyzer.model.context;
    columns = context == null ? shortlists.clone() : context.rescored(shortlists);
    for (int column = 0; column < count && !keepsAll; column++) {
      columns[column] = withoutHopeless(columns[column]);
    }
    lattice = new SentenceLattice(columns, gaps, analyzer.neighbours);
  }

  private static WordAnalysis[] withoutHopeless(WordAnalysis[] analyses) {
    if (analyses.length == 1) {
      return analyses;
    }
    float best = Float.NEGATIVE_INFINITY;
    for (WordAnalysis analysis : analyses) {
      best = Math.max(best, analysis.score());
    }
    WordAnalysis[] kept = new WordAnalysis[analyses.length];
    int count = 0;
    for (WordAnalysis analysis : analyses) {
      if (analysis.score() >= best - HOPELESS) {
        kept[count++] = analysis;
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  /** The sentence with the morphemes of a path, which names a row of each column. */
  Sentence along(int[] rows) {
    List<Token> tokens = new ArrayList<>(words.length);
    int column = 0;
    for (NormalizedToken word : words) {
      column += word.text.isEmpty() ? 0 : 1;
      boolean isInLattice = !word.text.isEmpty() && !LongWords.isLong(word.text);
      tokens.add(
          isInLattice
              ? word.with(columns[column][rows[column]])
              : OutOfLine.call(() -> outsideLattice(word)));
    }
    return sentence.withTokens(tokens);
  }

  private Token outsideLattice(NormalizedToken word) {
    List<Morpheme> morphemes = word.openingMarks();
    if (!word.text.isEmpty()) {
      LongWords.analyze(word, analyzer, morphemes);
    }
    return word.finish(morphemes);
  }
}
