package org.madinlp.morph;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.Normalizer;

/** Joins the tokens over which a user entry with spaces or symbols runs, as its morpheme needs. */
final class PhraseJoiner {
  private final UserDictionary dictionary;
  private final WordAnalyzer words;

  PhraseJoiner(UserDictionary dictionary, WordAnalyzer words) {
    this.dictionary = dictionary;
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

  /**
   * Whether an entry reaches the last token, and only what can be attached to a word follows it.
   */
  private boolean isOneEntry(Token joined, Token last) {
    String text = new Word(List.of(joined)).text;
    if (LongWords.isLong(text)) {
      return false;
    }
    Analysis analysis = words.analyses(text)[0];
    int size = analysis.userMorphemes;
    return size > 0
        && analysis.end(size - 1) > text.length() - new Word(List.of(last)).text.length()
        && (size == analysis.size() || isAttached(analysis.tag(size), analysis.form(size)));
  }

  private static boolean isAttached(Tag tag, String form) {
    // One more syllable of a noun more likely makes another word (푸른 들 + 판) than a compound.
    return !tag.isNominal() || tag == Tag.NNB || form.length() > 1;
  }

  private static Token span(Sentence sentence, int first, int last) {
    int begin = sentence.tokens().get(first).begin();
    int end = sentence.tokens().get(last).end();
    return Token.of(
        sentence.text().substring(begin - sentence.begin(), end - sentence.begin()), begin);
  }
}
