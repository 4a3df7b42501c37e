package org.madinlp.constituency.pcfg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.madinlp.constituency.NullElements;
import org.madinlp.constituency.pcfg.GrammarSymbol.Kind;
import org.madinlp.sentence.PhraseTree;

/**
 * A treebank in a grammar's numbers. A chain of phrases over the same leaves is one symbol, so the
 * only unary rules are those over a tag, and no chart needs a unary closure.
 */
public final class NumberedTrees {
  /** Keeps the tree of the longest piece within {@link PhraseTree#MAX_DEPTH}. */
  private static final int LONGEST_CHAIN = 3;

  private final GrammarOptions options;
  private final Alphabet alphabet;
  private final List<SymbolTree> trees = new ArrayList<>();
  private final List<Double> weights;
  private final boolean wordsArePhrases;

  /** Numbers trees that all count once. */
  public NumberedTrees(List<PhraseTree> treebank, GrammarOptions options) {
    this(treebank, Collections.nCopies(treebank.size(), 1.0), options);
  }

  /**
   * Numbers the trees, each of which has a weight and a leaf that is not null.
   *
   * @throws IllegalArgumentException if there are none
   */
  public NumberedTrees(List<PhraseTree> treebank, List<Double> weights, GrammarOptions options) {
    if (treebank.isEmpty()) {
      throw new IllegalArgumentException("a grammar needs a tree");
    }
    this.options = options;
    this.weights = List.copyOf(weights);
    List<PhraseTree> prepared =
        treebank.stream()
            .map(tree -> tree.isLeaf() ? PhraseTree.of("X", List.of(tree)) : tree)
            .map(tree -> options.nulls().apply(relabel(tree)))
            .toList();
    alphabet = Alphabet.of(prepared, options.minCount());
    prepared.forEach(tree -> trees.add(encode(tree, "")));
    wordsArePhrases = prepared.stream().allMatch(tree -> countWords(tree) == tree.words().size());
  }

  private NumberedTrees(NumberedTrees other) {
    options = other.options;
    alphabet = other.alphabet.copy();
    trees.addAll(other.trees);
    weights = other.weights;
    wordsArePhrases = other.wordsArePhrases;
  }

  /** The same trees with an alphabet of their own, to which one grammar may add its symbols. */
  public NumberedTrees copy() {
    return new NumberedTrees(this);
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  /** The trees in the order given, not yet binarised. */
  public List<SymbolTree> trees() {
    return trees;
  }

  /** How many times a tree counts. */
  public double weight(int tree) {
    return weights.get(tree);
  }

  /** What a parser of these trees must know besides its rules. */
  public TreeConventions conventions() {
    return new TreeConventions(wordsArePhrases, options.choosesTags(), options.nulls());
  }

  /** The tree with at most two children a node: A → B C D becomes A → [B C] D. */
  public SymbolTree binarize(SymbolTree node) {
    if (node.children().isEmpty()) {
      return node;
    }
    List<SymbolTree> children = node.children().stream().map(this::binarize).toList();
    if (children.size() <= 2) {
      return SymbolTree.of(node.symbol(), children);
    }
    SymbolTree first = children.get(0);
    for (int i = 1; i < children.size() - 1; i++) {
      first = SymbolTree.of(part(node, i), List.of(first, children.get(i)));
    }
    return SymbolTree.of(node.symbol(), List.of(first, children.get(children.size() - 1)));
  }

  /** With whole rules a part has one rewrite, so all rules that start alike can share it. */
  private int part(SymbolTree parent, int last) {
    GrammarSymbol whole = alphabet.symbol(parent.symbol());
    boolean isShared = options.markov() == GrammarOptions.WHOLE_RULES;
    StringBuilder context = new StringBuilder(isShared ? "" : whole.context());
    for (int i = Math.max(last + 1 - options.markov(), 0); i <= last; i++) {
      context.append(' ').append(parent.child(i).symbol());
    }
    return alphabet.add(
        new GrammarSymbol(Kind.PART, List.of(isShared ? "@" : whole.label()), context.toString()));
  }

  private PhraseTree relabel(PhraseTree node) {
    if (node.isLeaf()) {
      return node;
    }
    List<PhraseTree> children = new ArrayList<>();
    for (PhraseTree child : node.children()) {
      children.add(relabel(child));
    }
    String label = options.keepsFunctions() ? node.label() : node.category();
    return PhraseTree.of(NullElements.withoutIndex(label), children);
  }

  private SymbolTree encode(PhraseTree top, String parent) {
    if (top.isLeaf()) {
      return SymbolTree.leaf(
          alphabet.add(GrammarSymbol.tag(top.label())), alphabet.terminalOf(top.form()));
    }
    PhraseTree node = top;
    List<String> labels = new ArrayList<>(List.of(node.label()));
    while (node.children().size() == 1 && !node.isWord()) {
      node = node.children().get(0);
      if (labels.size() < LONGEST_CHAIN) {
        labels.add(node.label());
      }
    }
    List<SymbolTree> children = new ArrayList<>();
    for (PhraseTree child : node.children()) {
      children.add(encode(child, options.annotatesParents() ? node.label() : ""));
    }
    return SymbolTree.of(alphabet.add(new GrammarSymbol(Kind.PHRASE, labels, parent)), children);
  }

  private static int countWords(PhraseTree node) {
    int words = node.isWord() ? 1 : 0;
    for (PhraseTree child : node.children()) {
      words += countWords(child);
    }
    return words;
  }
}
