package org.madinlp.roles;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.frames.FrameWord;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;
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

  ClauseTree(Sentence sentence) {
    eojeols = sentence.eojeols();
    words = FrameWord.of(eojeols);
    tree = EojeolArcs.fold(HeadFinal.convert(sentence));
    tokensBefore = new int[size() + 2];
    starts = new int[size() + 1];
    for (int word = 0; word <= size(); word++) {
      dependents.add(new ArrayList<>());
      starts[word] = word;
    }
    for (int word = 1; word <= size(); word++) {
      dependents.get(head(word)).add(word);
      starts[head(word)] = Math.min(starts[head(word)], starts[word]);
      tokensBefore[word + 1] = tokensBefore[word] + eojeol(word).tokens().size();
    }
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
    return token(word, EojeolArcs.carrier(eojeol(word).tokens()));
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
