package org.madinlp.treebank.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.PhraseTree;

/**
 * Turns phrase structure into dependencies between words (Park et al. 2013, section 2). A phrase's
 * anchor is that of its last child, and takes the other children as dependents. In VP → VP VP with
 * an auxiliary, the anchor is the main verb's: it takes the arguments, and depends on the
 * auxiliary.
 */
public final class Anchors {
  /** A phrase by the word that takes its dependents and the word that carries its own arc. */
  private record Anchored(int anchor, int last, boolean isAuxiliary) {}

  private final int[] wordOfLeaf;
  private final int[] heads;
  private final String[] categories;
  private final String[] functions;
  private int leaf;

  private Anchors(List<List<PhraseTree>> words) {
    wordOfLeaf = new int[words.stream().mapToInt(List::size).sum()];
    for (int word = 0, first = 0; word < words.size(); first += words.get(word++).size()) {
      wordOfLeaf[first] = word + 1;
    }
    heads = new int[words.size()];
    categories = new String[words.size()];
    functions = new String[words.size()];
    Arrays.fill(categories, "");
    Arrays.fill(functions, "");
  }

  /**
   * The dependencies between the tree's {@link #words}. A word's relation is the category of its
   * lowest phrase with the function of its highest.
   *
   * @throws IllegalArgumentException if the tree has only null elements
   */
  public static DependencyTree dependencies(PhraseTree tree) {
    Anchors anchors = new Anchors(words(tree));
    anchors.visit(tree);
    List<String> relations = new ArrayList<>();
    for (int i = 0; i < anchors.heads.length; i++) {
      String category = anchors.categories[i].isEmpty() ? "X" : anchors.categories[i];
      relations.add(category + (anchors.functions[i].isEmpty() ? "" : "_" + anchors.functions[i]));
    }
    return DependencyTree.of(anchors.heads, relations);
  }

  /**
   * The tree's words without null elements. The Penn Korean Treebank's full stop and comma, which
   * it sets apart, join the word before them.
   */
  public static List<List<PhraseTree>> words(PhraseTree tree) {
    List<List<PhraseTree>> words = new ArrayList<>();
    for (List<PhraseTree> word : tree.words()) {
      List<PhraseTree> overt = word.stream().filter(leaf -> leaf.size() > 0).toList();
      if (!overt.isEmpty()) {
        if (words.isEmpty() || !overt.get(0).label().matches("SFN|SCM")) {
          words.add(new ArrayList<>());
        }
        words.get(words.size() - 1).addAll(overt);
      }
    }
    return words;
  }

  static boolean isAuxiliary(PhraseTree node) {
    return node.isWord()
        && node.category().equals("VP")
        && node.children().get(0).label().equals("VX");
  }

  /** Null for a node in which no word starts. */
  private @Nullable Anchored visit(PhraseTree node) {
    if (node.isLeaf()) {
      int word = node.size() == 0 ? 0 : wordOfLeaf[leaf++];
      return word == 0 ? null : new Anchored(word, word, false);
    }
    List<Anchored> parts = new ArrayList<>();
    for (PhraseTree child : node.children()) {
      Anchored part = visit(child);
      if (part != null) {
        parts.add(part);
      }
    }
    if (parts.isEmpty()) {
      return null;
    }
    Anchored head = parts.get(parts.size() - 1);
    for (Anchored part : parts) {
      heads[part.last() - 1] = part.last() == head.last() ? 0 : head.anchor();
      if (categories[part.last() - 1].isEmpty()) {
        categories[part.last() - 1] = node.category();
      }
    }
    String function = node.function().replaceFirst("[-=]?\\d+$", "");
    if (!function.isEmpty()) {
      functions[head.last() - 1] = function;
    }
    if (parts.size() == 2 && head.isAuxiliary() && node.children().get(0).category().equals("VP")) {
      return new Anchored(parts.get(0).anchor(), head.last(), parts.get(0).isAuxiliary());
    }
    return new Anchored(head.anchor(), head.last(), isAuxiliary(node));
  }
}
