package org.madinlp.morph;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.madinlp.morph.common.CommonWords;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.segment.MaskedWords;
import org.madinlp.sentence.Sentence;

/** Gives each token of a sentence its morphemes. Thread-safe. */
public final class MorphAnalyzer {
  private final WordAnalyzer words;
  private final PhraseJoiner phrases;

  /** An analyser that searches every word. */
  public MorphAnalyzer(MorphModel model, UserDictionary dictionary, TypoTable typos) {
    this(model, dictionary, typos, () -> null);
  }

  /** One that loads the common words of just these parts, if there are any, when a text is long. */
  public MorphAnalyzer(
      MorphModel model,
      UserDictionary dictionary,
      TypoTable typos,
      Supplier<@Nullable CommonWords> loader) {
    this.words = new WordAnalyzer(model, dictionary, typos, loader);
    this.phrases = new PhraseJoiner(words);
  }

  public boolean isMadeOf(MorphModel model, UserDictionary dictionary, TypoTable typos) {
    return words.model == model && words.user == dictionary && words.typos == typos;
  }

  /** The best analysis. Tokens over which one user entry runs become one token. */
  public Sentence analyze(Sentence sentence) {
    return MaskedWords.analyze(sentence, masked -> decode(phrases.join(masked)));
  }

  /** At most so many different analyses, the best first. */
  public List<Sentence> analyze(Sentence sentence, int count) {
    MaskedWords layout = new MaskedWords(sentence);
    Sentence joined = phrases.join(layout.masked());
    SentenceDecoder decoding = new SentenceDecoder(joined, words, true);
    // The usual analysis leads, even where one that it pruned turns out a little better.
    return Stream.concat(
            Stream.of(decode(joined)),
            decoding.lattice.bestPaths(count).stream().map(decoding::along))
        .distinct()
        .limit(count)
        .map(layout::restore)
        .toList();
  }

  /** Whether the user lists a normalised form, or the model knows it as a noun. */
  public boolean isKnownNoun(String form) {
    return words.user.contains(form) || words.model.isKnownNoun(form);
  }

  /** The best analysis of the tokens as they are. */
  public Sentence analyzeKeepingTokens(Sentence sentence) {
    return MaskedWords.analyze(sentence, this::decode);
  }

  private Sentence decode(Sentence sentence) {
    SentenceDecoder decoding = new SentenceDecoder(sentence, words);
    return decoding.along(decoding.lattice.bestPath());
  }
}
