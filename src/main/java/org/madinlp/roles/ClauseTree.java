package org.madinlp.roles;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.madinlp.frames.ClauseTypes;
import org.madinlp.frames.FrameWord;
import org.madinlp.sentence.Argument;
import org.madinlp.sentence.Argument.Marking;
import org.madinlp.sentence.Case;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;
import org.madinlp.treebank.convert.HeadFinal;

/**
 * A sentence's tree, brought to head-final eojeols with Sejong labels whatever its scheme, and read
 * as clauses. Words count from 1.
 */
final class ClauseTree {
  private static final Map<String, Case> FUNCTIONS =
      Map.of("SBJ", Case.NOM, "OBJ", Case.ACC, "CMP", Case.CMP, "AJT", Case.OBL);

  private final List<FrameWord> words;
  private final DependencyTree tree;
  private final List<List<Integer>> dependents = new ArrayList<>();
  private final int[] tokens;

  ClauseTree(Sentence sentence) {
    List<Eojeol> eojeols = sentence.eojeols();
    words = FrameWord.of(eojeols);
    tree = EojeolArcs.fold(HeadFinal.convert(sentence));
    for (int word = 0; word <= size(); word++) {
      dependents.add(new ArrayList<>());
    }
    tokens = new int[size() + 1];
    int before = 0;
    for (int word = 1; word <= size(); word++) {
      dependents.get(tree.head(word)).add(word);
      tokens[word] = before + EojeolArcs.carrier(eojeols.get(word - 1).tokens()) + 1;
      before += eojeols.get(word - 1).tokens().size();
    }
  }

  int size() {
    return words.size();
  }

  FrameWord word(int word) {
    return words.get(word - 1);
  }

  int head(int word) {
    return tree.head(word);
  }

  /** The token that stands for a word. */
  int token(int word) {
    return tokens[word];
  }

  /** The case that a word's label suggests, if any. */
  @Nullable Case labelledCase(int word) {
    return FUNCTIONS.get(function(word));
  }

  /** Whether a word is a predicate, and not a later part of another's {@link #group}. */
  boolean isMainPredicate(int word) {
    return word(word).isPredicate()
        && !(word > 1 && continuation(word - 1) == word)
        && !(word > 2 && continuation(word - 2) == word);
  }

  /** A predicate with the auxiliaries and modal words that follow it: 읽고 싶을 수 있다. */
  List<Integer> group(int predicate) {
    List<Integer> group = new ArrayList<>(List.of(predicate));
    for (int last = predicate; continuation(last) != 0; last = continuation(last)) {
      for (int word = last + 1; word <= continuation(last); word++) {
        group.add(word);
      }
    }
    return group;
  }

  /** What depends on a group from outside. Parsers differ on which of its words takes it. */
  List<Integer> dependents(List<Integer> group) {
    return group.stream()
        .flatMap(word -> dependents.get(word).stream())
        .filter(word -> word < group.get(0) || word > group.get(group.size() - 1))
        .sorted()
        .toList();
  }

  /** Adds a word as an argument, and with it those joined to it by "and". */
  void addWithConjuncts(List<Argument> arguments, int word, Case role, Marking marking) {
    Deque<Integer> conjuncts = new ArrayDeque<>(List.of(word));
    while (!conjuncts.isEmpty()) {
      int conjunct = conjuncts.pop();
      arguments.add(new Argument(token(conjunct), role, marking));
      for (int dependent : dependents.get(conjunct)) {
        if (function(dependent).equals("CNJ") && word(dependent).isNoun()) {
          conjuncts.add(dependent);
        }
      }
    }
  }

  /** The next predicate of a word's group, or 0. */
  private int continuation(int word) {
    if (!word(word).isPredicate() || word == size()) {
      return 0;
    }
    FrameWord next = word(word + 1);
    if (word(word).ending() != FrameWord.Ending.ADNOMINAL) {
      return next.isAuxiliary() ? word + 1 : 0;
    } else if (next.isAuxiliary() || ClauseTypes.isModal(next, next)) {
      return word + 1;
    }
    return word + 2 <= size() && !next.isPredicate() && ClauseTypes.isModal(next, word(word + 2))
        ? word + 2
        : 0;
  }

  private String function(int word) {
    String label = tree.relation(word);
    return label.substring(label.indexOf('_') + 1);
  }
}
