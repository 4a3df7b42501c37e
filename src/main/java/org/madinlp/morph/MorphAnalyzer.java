package org.madinlp.morph;

import java.util.List;
import org.madinlp.morph.lexicon.UserDictionary;
import org.madinlp.sentence.Sentence;

/** Gives each token of a sentence its morphemes. Thread-safe. */
public final class MorphAnalyzer {
  private final MorphModel model;
  private final WordAnalyzer words;
  private final PhraseJoiner phrases;

  public MorphAnalyzer(MorphModel model, UserDictionary dictionary) {
    this.model = model;
    this.words = new WordAnalyzer(model, dictionary);
    this.phrases = new PhraseJoiner(words);
  }

  /** The best analysis. Tokens over which one user entry runs become one token. */
  public Sentence analyze(Sentence sentence) {
    return analyzeKeepingTokens(phrases.join(sentence));
  }

  /** At most so many different analyses, the best first. */
  public List<Sentence> analyze(Sentence sentence, int count) {
    SentenceDecoder decoding = new SentenceDecoder(phrases.join(sentence), words);
    return decoding.lattice.bestPaths(count).stream().map(decoding::along).distinct().toList();
  }

  /** Whether the user lists a normalised form, or the model knows it as a noun. */
  public boolean isKnownNoun(String form) {
    return words.user.contains(form) || model.isKnownNoun(form);
  }

  /** The best analysis of the tokens as they are. */
  public Sentence analyzeKeepingTokens(Sentence sentence) {
    SentenceDecoder decoding = new SentenceDecoder(sentence, words);
    return decoding.along(decoding.lattice.bestPath());
  }
}
