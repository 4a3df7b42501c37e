package org.madinlp.bilingual.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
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
  private static final Pattern SEPARATOR = Pattern.compile("[,;:.!?]+");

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
  List<Link> agreed() {
    return candidates.stream().filter(link -> link.votes() == 2).map(this::link).toList();
  }

  /** The links of a parse, from the eojeol that it gives each English word. */
  List<Link> chosen(int[] eojeolOfEnglish) {
    List<Link> links = new ArrayList<>();
    boolean[] isDone = new boolean[english.size()];
    for (int votes = 2; votes > 0; votes--) {
      for (Candidate link : candidates) {
        if (link.votes() == votes
            && !isDone[link.english()]
            && eojeolOfEnglish[link.english()] == eojeolOfToken[link.korean()]) {
          isDone[link.english()] = true;
          links.add(link(link));
        }
      }
    }
    links.sort(Comparator.comparingInt(Link::koreanBegin));
    return links;
  }

  private Link link(Candidate link) {
    Token token = korean.tokens().get(link.korean());
    EnglishWord word = english.get(link.english());
    return new Link(token.text(), token.begin(), word.text(), word.begin());
  }

  /** The two runs of words, without the commas and stops that the trees leave at their edges. */
  Link phrase(WordSpan koreanWords, WordSpan englishWords) {
    List<Token> one =
        trimmed(
            eojeols.subList(koreanWords.begin(), koreanWords.end()).stream()
                .flatMap(eojeol -> eojeol.tokens().stream()));
    List<Token> other =
        trimmed(
            english.subList(englishWords.begin(), englishWords.end()).stream()
                .map(word -> Token.of(word.text(), word.begin())));
    return new Link(text(one), one.get(0).begin(), text(other), other.get(0).begin());
  }

  private static List<Token> trimmed(Stream<Token> run) {
    List<Token> tokens = run.toList();
    int begin = 0;
    int end = tokens.size();
    while (end - begin > 1 && SEPARATOR.matcher(tokens.get(begin).text()).matches()) {
      begin++;
    }
    while (end - begin > 1 && SEPARATOR.matcher(tokens.get(end - 1).text()).matches()) {
      end--;
    }
    return tokens.subList(begin, end);
  }

  private static String text(List<Token> tokens) {
    StringBuilder text = new StringBuilder();
    for (Token token : tokens) {
      text.append(" ".repeat(token.begin() - tokens.get(0).begin() - text.length()));
      text.append(token.text());
    }
    return text.toString();
  }
}
