package org.madinlp.treebank.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;
import org.madinlp.treebank.Treebanks;

/**
 * Converts a UD tree to the Sejong scheme as KLUE has it: over eojeols, head-final, projective, and
 * with Sejong labels. It takes both the 2018 and the current UD conventions.
 */
public final class HeadFinal {
  /** Relations that build one name, which is modified as a whole. */
  private static final Set<String> NAME_PARTS = Set.of("flat", "compound", "nummod", "goeswith");

  private final List<EojeolProfile> words = new ArrayList<>();
  private final int size;
  private final int[] heads;
  private final String[] relations;

  private HeadFinal(List<Eojeol> eojeols) {
    eojeols.forEach(eojeol -> words.add(EojeolProfile.of(eojeol)));
    size = eojeols.size();
    heads = new int[size + 1];
    relations = new String[size + 1];
  }

  /**
   * The sentence with KLUE's morpheme conventions and a Sejong-scheme tree, spread over its tokens.
   * One that has no tree, or Sejong labels already, is returned as it is.
   */
  public static Sentence convert(Sentence sentence) {
    if (!sentence.dependencies().map(HeadFinal::isUniversal).orElse(false)) {
      return sentence;
    }
    Sentence respelled = Treebanks.withKlueMorphemes(sentence);
    List<Eojeol> eojeols = respelled.eojeols();
    DependencyTree tree = new HeadFinal(eojeols).convert(EojeolArcs.fold(respelled));
    return respelled.withDependencies(EojeolArcs.spread(eojeols, tree));
  }

  /** Whether a tree has UD's relations, told by the label of its root. */
  public static boolean isUniversal(DependencyTree tree) {
    int root = 1;
    while (tree.head(root) != 0) {
      root++;
    }
    return tree.relation(root).equalsIgnoreCase("root");
  }

  private DependencyTree convert(DependencyTree tree) {
    turnRightward(tree);
    chainAuxiliaries();
    makeProjective();
    List<String> labels = new ArrayList<>();
    for (int word = 1; word <= size; word++) {
      labels.add(
          SejongRules.label(
              word(word), relations[word], heads[word] == 0 ? null : word(heads[word])));
    }
    // Conjoined nouns all attach to the last, where conjoined clauses form a chain.
    for (int word = size - 1; word >= 1; word--) {
      if (labels.get(word - 1).equals("NP_CNJ") && labels.get(heads[word] - 1).equals("NP_CNJ")) {
        heads[word] = heads[heads[word]];
      }
    }
    makeProjective();
    int[] result = new int[size];
    System.arraycopy(heads, 1, result, 0, size);
    return DependencyTree.of(result, labels);
  }

  /**
   * A word and its right dependents become a chain, whose last link stands for the phrase. Going
   * from the right, the phrases that a word governs there are finished before it.
   */
  private void turnRightward(DependencyTree tree) {
    List<List<Integer>> following = new ArrayList<>();
    for (int word = 0; word <= size; word++) {
      following.add(new ArrayList<>());
    }
    for (int word = 1; word <= size; word++) {
      if (tree.head(word) < word) {
        following.get(tree.head(word)).add(word);
      }
    }
    // A phrase's anchor takes its modifiers; its last word takes its place in the tree.
    int[] anchor = new int[size + 1];
    int[] last = new int[size + 1];
    for (int word = size; word >= 1; word--) {
      anchor[word] = word;
      last[word] = word;
      boolean inName = word(word).isBareNoun();
      for (int next : following.get(word)) {
        String relation = UdRules.universal(tree.relation(next));
        heads[last[word]] = anchor[next];
        relations[last[word]] = relation;
        inName &= NAME_PARTS.contains(relation) && word(last[word]).isBareNoun();
        anchor[word] = inName ? anchor[next] : anchor[word];
        last[word] = last[next];
      }
      if (tree.head(word) == 0 || tree.head(word) > word) {
        int head = tree.head(word);
        String relation = UdRules.universal(tree.relation(word));
        boolean modifiesName = head > 0 && !NAME_PARTS.contains(relation);
        heads[last[word]] = modifiesName ? anchor[head] : head;
        relations[last[word]] = relation;
      }
    }
  }

  /** A predicate attaches to its auxiliary and keeps its arguments. */
  private void chainAuxiliaries() {
    int[] main = new int[size + 1];
    for (int word = 1; word <= size; word++) {
      SejongRules.Bond bond =
          word == 1 ? SejongRules.Bond.NONE : SejongRules.bond(word(word - 1), word(word));
      if (bond != SejongRules.Bond.NONE) {
        heads[word - 1] = word;
      }
      main[word] = bond == SejongRules.Bond.AUXILIARY ? main[word - 1] : word;
    }
    for (int word = 1; word < size; word++) {
      heads[word] = main[heads[word]] > word ? main[heads[word]] : heads[word];
    }
  }

  /** Lifts each crossing arc to the nearest head that is open to it. */
  private void makeProjective() {
    heads[size] = 0;
    for (int word = size - 1; word >= 1; word--) {
      int wanted = heads[word] == 0 ? size : heads[word];
      int head = word + 1;
      while (head < wanted) {
        head = heads[head];
      }
      heads[word] = head;
    }
  }

  private EojeolProfile word(int number) {
    return words.get(number - 1);
  }
}
