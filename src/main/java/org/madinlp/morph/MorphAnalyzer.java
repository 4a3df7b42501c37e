package org.madinlp.morph;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.Internal;

/** Gives each token of a sentence its morphemes. Thread-safe. */
@Internal
public final class MorphAnalyzer {
  private static final Analysis[] BORDER = {Analysis.BORDER};

  private final MorphModel model;
  private final WordAnalyzer words;
  private final PhraseJoiner phrases;

  public MorphAnalyzer(MorphModel model, UserDictionary dictionary) {
    this.model = model;
    this.words = new WordAnalyzer(model, dictionary);
    this.phrases = new PhraseJoiner(dictionary, words);
  }

  /** The best analysis. Tokens over which one user entry runs become one token. */
  public Sentence analyze(Sentence sentence) {
    return analyzeKeepingTokens(phrases.join(sentence));
  }

  /** The best analysis of the tokens as they are. */
  public Sentence analyzeKeepingTokens(Sentence sentence) {
    Word[] eojeols = eojeols(sentence);
    Analysis[][] columns = columns(eojeols);
    return apply(
        sentence, eojeols, columns, new SentenceLattice(columns, model.weights).bestPath());
  }

  /** At most so many different analyses, the best first. */
  public List<Sentence> analyze(Sentence sentence, int count) {
    Sentence joined = phrases.join(sentence);
    Word[] eojeols = eojeols(joined);
    Analysis[][] columns = columns(eojeols);
    return new SentenceLattice(columns, model.weights)
        .bestPaths(count).stream()
            .map(rows -> apply(joined, eojeols, columns, rows))
            .distinct()
            .toList();
  }

  private static Word[] eojeols(Sentence sentence) {
    List<Eojeol> eojeols = sentence.eojeols();
    Word[] words = new Word[eojeols.size()];
    for (int i = 0; i < words.length; i++) {
      words[i] = new Word(eojeols.get(i).tokens());
    }
    return words;
  }

  private Analysis[][] columns(Word[] eojeols) {
    Analysis[][] columns = new Analysis[eojeols.length + 2][];
    columns[0] = BORDER;
    for (int i = 0; i < eojeols.length; i++) {
      String text = eojeols[i].text;
      columns[i + 1] = LongWords.isLong(text) ? BORDER : words.analyses(text);
    }
    columns[eojeols.length + 1] = BORDER;
    return columns;
  }

  private Sentence apply(Sentence sentence, Word[] eojeols, Analysis[][] columns, int[] rows) {
    List<Token> tokens = new ArrayList<>(sentence.tokens().size());
    for (int i = 0; i < eojeols.length; i++) {
      Word word = eojeols[i];
      Word.Output output = word.new Output(tokens);
      if (LongWords.isLong(word.text)) {
        LongWords.analyze(word.text, words, output);
      } else {
        Analysis analysis = columns[i + 1][rows[i + 1]];
        output.add(analysis, analysis.size(), 0);
      }
      output.finishToken();
    }
    return sentence.withTokens(tokens);
  }
}
