package org.madinlp.roles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.madinlp.frames.FrameWord;
import org.madinlp.segment.Outline;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.treebank.convert.HeadFinal;

/**
 * A sentence's tree, brought to head-final eojeols with Sejong labels whatever its scheme. Words
 * count from 1.
 */
final class ClauseTree {
  final List<Eojeol> eojeols;
  private final List<FrameWord> words;
  private final DependencyTree tree;
  private final List<List<Integer>> dependents = new ArrayList<>();
  private final int[] tokensBefore;
  private final int[] starts;

  /** For a word that opens or closes a parenthesis, the token of the noun before it; or 0. */
  private final int[] nounTokens;

  ClauseTree(Sentence sentence) {
    eojeols = sentence.eojeols();
    tokensBefore = new int[eojeols.size() + 2];
    for (int word = 1; word <= eojeols.size(); word++) {
      tokensBefore[word + 1] = tokensBefore[word] + eojeol(word).tokens().size();
    }
    nounTokens = new int[eojeols.size() + 1];
    words = FrameWord.of(mayOpenAcrossWords() ? withoutParentheses(sentence.tokens()) : eojeols);
    tree = EojeolArcs.fold(HeadFinal.convert(sentence));
    starts = new int[size() + 1];
    for (int word = 0; word <= size(); word++) {
      dependents.add(new ArrayList<>());
      starts[word] = word;
    }
    for (int word = 1; word <= size(); word++) {
      dependents.get(head(word)).add(word);
      starts[head(word)] = Math.min(starts[head(word)], starts[word]);
    }
  }

  /**
   * The eojeols, where the two ends of 직원(수습을 포함한다)은 read as 직원 and 직원은. The last has the noun's
   * arc and its particle, and must not be taken for a verb.
   */
  private List<Eojeol> withoutParentheses(List<Token> tokens) {
    List<Eojeol> read = new ArrayList<>(eojeols);
    int[] wordOf = new int[tokens.size()];
    for (int word = 1; word <= eojeols.size(); word++) {
      Arrays.fill(wordOf, tokensBefore[word], tokensBefore[word + 1], word);
    }
    Outline outline = Outline.of(tokens);
    for (int open = 1; open < tokens.size(); open++) {
      int close = tokens.get(open).text().equals("(") ? outline.partner(open) : Outline.NONE;
      if (close > open
          && wordOf[close] > wordOf[open]
          && wordOf[open - 1] == wordOf[open]
          && isNominal(tokens.subList(tokensBefore[wordOf[open]], open))) {
        int from = tokensBefore[wordOf[open]];
        List<Token> joined = new ArrayList<>(tokens.subList(from, open));
        nounTokens[wordOf[open]] =
            nounTokens[wordOf[close]] = from + EojeolArcs.carrier(joined) + 1;
        read.set(wordOf[open] - 1, new Eojeol(joined));
        joined.addAll(tokens.subList(close + 1, tokensBefore[wordOf[close] + 1]));
        read.set(wordOf[close] - 1, new Eojeol(joined));
        open = close;
      }
    }
    return read;
  }

  /**
   * A quick test: false if every bracket that opens inside an eojeol is closed there by {@code )}.
   */
  private boolean mayOpenAcrossWords() {
    for (Eojeol eojeol : eojeols) {
      int depth = 0;
      for (int i = 1; i < eojeol.tokens().size(); i++) {
        String text = eojeol.tokens().get(i).text();
        if (text.equals(")")) {
          depth = Math.max(depth - 1, 0);
        } else if (text.length() == 1
            && Character.getType(text.charAt(0)) == Character.START_PUNCTUATION) {
          depth++;
        }
      }
      if (depth > 0) {
        return true;
      }
    }
    return false;
  }

  /** Not even a bare stem, whose ending might follow the parenthesis. */
  private static boolean isNominal(List<Token> tokens) {
    return new Eojeol(tokens)
        .morphemes().stream().noneMatch(m -> m.tag().isEnding() || m.tag().isPredicate());
  }

  int size() {
    return words.size();
  }

  FrameWord word(int word) {
    return words.get(word - 1);
  }

  Eojeol eojeol(int word) {
    return eojeols.get(word - 1);
  }

  /** A later word, or 0. An arc that points left, as in a user's own treebank, counts as none. */
  int head(int word) {
    return tree.head(word) > word ? tree.head(word) : 0;
  }

  List<Integer> dependents(int word) {
    return dependents.get(word);
  }

  /** The first word of a word's phrase. */
  int start(int word) {
    return starts[word];
  }

  /** The number in the sentence of the token that stands for a word. */
  int token(int word) {
    return nounTokens[word] != 0
        ? nounTokens[word]
        : token(word, EojeolArcs.carrier(eojeol(word).tokens()));
  }

  /** The number in the sentence of one of a word's tokens, given its index in the word. */
  int token(int word, int index) {
    return tokensBefore[word] + index + 1;
  }

  /** The function in a word's label, such as SBJ; or the whole label if it has none. */
  String function(int word) {
    String label = tree.relation(word);
    return label.substring(label.indexOf('_') + 1);
  }
}
