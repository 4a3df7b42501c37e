package org.madinlp.bilingual.joint;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.bilingual.Link;
import org.madinlp.bilingual.WordSpan;
import org.madinlp.bilingual.alignment.TranslationModel;
import org.madinlp.bilingual.alignment.TranslationModel.Candidate;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

/**
 * The words of a pair of sentences, and the links that translation offers between them. Trees are
 * over Korean eojeols and links over tokens, so an eojeol is linked through its best token.
 */
final class WordPairs {
  private final Sentence korean;
  private final List<Eojeol> eojeols;
  private final List<EnglishWord> english;
  private final List<Candidate> candidates;
  private final int[] eojeolOfToken;

  WordPairs(Sentence korean, List<EnglishWord> english, TranslationModel translation) {
    this.korean = korean;
    this.eojeols = korean.eojeols();
    this.english = english;
    candidates = translation.candidates(korean, english);
    eojeolOfToken = new int[korean.tokens().size()];
    for (int word = 0, token = 0; word < eojeols.size(); word++) {
      for (int i = 0; i < eojeols.get(word).tokens().size(); i++) {
        eojeolOfToken[token++] = word;
      }
    }
  }

  /** The morphemes of each eojeol. */
  List<List<PhraseTree>> koreanWords() {
    return eojeols.stream().map(PhraseTree::leavesOf).toList();
  }

  LinkWeights weights(ToDoubleFunction<Candidate> weight) {
    LinkWeights weights = new LinkWeights(english.size(), eojeols.size());
    for (Candidate link : candidates) {
      weights.allow(
          link.english(), eojeolOfToken[link.korean()], (float) weight.applyAsDouble(link));
    }
    return weights;
  }

  /** The links that both directions find. */
  List<Candidate> agreed() {
    return candidates.stream().filter(link -> link.votes() == 2).toList();
  }

  /**
   * The links of a parse, from the eojeol that it gives each English word. The search has room for
   * one link to an eojeol, which then brings the agreed links of its other morphemes.
   */
  List<Candidate> chosen(int[] eojeolOfEnglish) {
    Set<Integer> linked = Arrays.stream(eojeolOfEnglish).boxed().collect(Collectors.toSet());
    Map<Integer, Candidate> ofEnglish = new HashMap<>();
    for (Candidate link : candidates) {
      if (link.votes() > 0 && eojeolOfEnglish[link.english()] == eojeolOfToken[link.korean()]) {
        ofEnglish.merge(
            link.english(), link, (one, other) -> one.votes() >= other.votes() ? one : other);
      }
    }
    for (Candidate link : agreed()) {
      if (linked.contains(eojeolOfToken[link.korean()])) {
        ofEnglish.putIfAbsent(link.english(), link);
      }
    }
    return List.copyOf(ofEnglish.values());
  }

  /** The links in Korean order, and then in English order. */
  List<Link> spelled(List<Candidate> links) {
    return links.stream()
        .sorted(Comparator.comparingInt(Candidate::korean).thenComparingInt(Candidate::english))
        .map(this::link)
        .toList();
  }

  private Link link(Candidate link) {
    Token token = korean.tokens().get(link.korean());
    EnglishWord word = english.get(link.english());
    return new Link(token.text(), token.begin(), word.text(), word.begin());
  }

  /** The judge of a parse's phrases. An agreed link counts even if it did not fit the trees. */
  PhrasePairs phrasePairs(List<Candidate> chosen) {
    return new PhrasePairs(
        korean.tokens(),
        english,
        Stream.concat(chosen.stream(), agreed().stream()).distinct().toList());
  }

  /** The tokens of a run of eojeols. */
  WordSpan tokensOf(WordSpan run) {
    return new WordSpan(tokensBefore(run.begin()), tokensBefore(run.end()));
  }

  private int tokensBefore(int eojeol) {
    return (int) Arrays.stream(eojeolOfToken).filter(other -> other < eojeol).count();
  }
}
