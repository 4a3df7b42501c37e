package org.madinlp.treebank.convert;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;

/**
 * Turns head-final dependencies into a Sejong-style tree over morphemes. An eojeol is a phrase of
 * its morphemes, labelled with its relation, and takes its dependents one at a time, nearest first.
 * {@link Anchors} is the inverse.
 */
public final class Projection {
  private static final Set<String> PREDICATES = Set.of("VP", "VNP");

  /** The deepest dependent. A head of half this depth takes the rest of its dependents at once. */
  private static final int DEEPEST = PhraseTree.MAX_DEPTH - 2;

  private record Waiting(PhraseTree phrase, int head) {}

  private Projection() {}

  /**
   * The tree for a sentence's dependencies. UD trees are made head-final first, on the same
   * morphemes. An arc that points left or crosses another goes to the next word that can take it.
   *
   * @throws IllegalArgumentException if the sentence has no dependencies
   */
  public static PhraseTree of(Sentence sentence) {
    List<Eojeol> eojeols = sentence.eojeols();
    DependencyTree tree = EojeolArcs.fold(HeadFinal.convert(sentence));
    Deque<Waiting> waiting = new ArrayDeque<>();
    for (int word = 1; word <= tree.size(); word++) {
      List<PhraseTree> dependents = new ArrayList<>();
      while (!waiting.isEmpty() && waiting.peek().head() <= word) {
        dependents.add(waiting.pop().phrase());
      }
      String label = tree.relation(word).isEmpty() ? "X" : tree.relation(word);
      PhraseTree head = PhraseTree.of(label, PhraseTree.leavesOf(eojeols.get(word - 1)));
      waiting.push(new Waiting(project(head, dependents), tree.head(word)));
    }
    return waiting.pop().phrase();
  }

  private static PhraseTree project(PhraseTree word, List<PhraseTree> nearestFirst) {
    // An auxiliary passes later dependents on to its main verb, unless it is a phrase of its own.
    boolean keepsDependents = nearestFirst.size() > 1 && Anchors.isAuxiliary(word);
    PhraseTree phrase = keepsDependents ? PhraseTree.of(word.label(), List.of(word)) : word;
    String label = word.label();
    List<PhraseTree> children = new ArrayList<>(List.of(phrase));
    for (int i = 0; i < nearestFirst.size(); i++) {
      PhraseTree dependent = nearestFirst.get(i);
      if (dependent.function().equals("SBJ") && PREDICATES.contains(word.category())) {
        label = "S" + word.label().substring(word.category().length());
      }
      addBackwards(dependent, children);
      if (phrase.depth() < DEEPEST / 2 || i == nearestFirst.size() - 1) {
        Collections.reverse(children);
        phrase = PhraseTree.of(label, children);
        children = new ArrayList<>(List.of(phrase));
      }
    }
    return phrase;
  }

  /** Adds a phrase, or its children if there is no room for it. */
  private static void addBackwards(PhraseTree phrase, List<PhraseTree> siblings) {
    if (phrase.depth() <= DEEPEST) {
      siblings.add(phrase);
      return;
    }
    for (int i = phrase.children().size() - 1; i >= 0; i--) {
      addBackwards(phrase.children().get(i), siblings);
    }
  }
}
