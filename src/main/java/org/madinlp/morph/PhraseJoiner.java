package org.madinlp.morph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lexicon.CharTrie;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.Normalizer;

/** Joins the tokens over which a user entry with spaces or symbols runs, as its morpheme needs. */
final class PhraseJoiner {
  private final UserDictionary dictionary;
  private final WordAnalyzer words;

  PhraseJoiner(WordAnalyzer words) {
    this.dictionary = words.user;
    this.words = words;
  }

  Sentence join(Sentence sentence) {
    if (!dictionary.hasPhrases()) {
      return sentence;
    }
    List<Token> tokens = sentence.tokens();
    List<Token> joined = new ArrayList<>(tokens.size());
    for (int first = 0; first < tokens.size(); ) {
      int last = lastReached(tokens, first);
      while (last > first && !isOneEntry(span(sentence, first, last), tokens.get(last))) {
        last--;
      }
      joined.add(last == first ? tokens.get(first) : span(sentence, first, last));
      first = last + 1;
    }
    return joined.size() == tokens.size() ? sentence : sentence.withTokens(joined);
  }

  /** The last token into which some entry that begins with the first may run. */
  private int lastReached(List<Token> tokens, int first) {
    int node = CharTrie.ROOT;
    int last = first;
    for (; last < tokens.size(); last++) {
      if (last > first && tokens.get(last).begin() > tokens.get(last - 1).end()) {
        node = dictionary.trie.child(node, ' ');
      }
      if (node == CharTrie.NONE) {
        break;
      }
      String text = Normalizer.normalize(tokens.get(last).text()).text();
      for (int i = 0; i < text.length() && node != CharTrie.NONE; i++) {
        node = dictionary.trie.child(node, text.charAt(i));
      }
    }
    return last - 1;
  }

  /** Whether an entry reaches into the last token, and cuts no word of it in two. */
  private boolean isOneEntry(Token joined, Token last) {
    String text = NormalizedToken.alone(joined, dictionary).text;
    if (text.isEmpty() || LongWords.isLong(text)) {
      return false;
    }
    WordAnalysis analysis = words.analyses(text)[0];
    int size = analysis.userMorphemes();
    int reach = size == 0 ? 0 : analysis.end(size - 1) - (cleanLength(joined) - cleanLength(last));
    if (reach <= 0 || size == analysis.size()) {
      return reach > 0;
    }
    // One more syllable of a noun may belong to another word: 푸른 들 is not in 푸른 들판.
    boolean mayCut = analysis.tag(size).isNominal() && analysis.form(size).length() == 1;
    return !mayCut || hasBoundary(NormalizedToken.alone(last, dictionary).text, reach);
  }

  private boolean hasBoundary(String word, int offset) {
    WordAnalysis analysis = words.analyses(word)[0];
    return IntStream.range(0, analysis.size()).anyMatch(i -> analysis.end(i) == offset);
  }

  private static int cleanLength(Token token) {
    return Normalizer.normalize(token.text()).text().length();
  }

  private static Token span(Sentence sentence, int first, int last) {
    int begin = sentence.tokens().get(first).begin();
    int end = sentence.tokens().get(last).end();
    return Token.of(
        sentence.text().substring(begin - sentence.begin(), end - sentence.begin()), begin);
  }
}
