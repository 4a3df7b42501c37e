package org.madinlp.constituency.pcfg;

import org.madinlp.text.Internal;

/**
 * A rule of a binarised grammar.
 *
 * @param parent the symbol that is rewritten; {@link SymbolTree#NONE} for the root
 * @param left the first or only child: a symbol, or the terminal of a lexical rule
 * @param right the second child of a binary rule; otherwise {@link SymbolTree#NONE}
 */
@Internal
public record Rule(Shape shape, int parent, int left, int right) {
  /** What a rule rewrites to what. */
  public enum Shape {
    /** A phrase or part to two symbols. */
    BINARY,
    /** A phrase to one tag. */
    UNARY,
    /** A tag to a terminal. */
    LEXICAL,
    /** The start to the symbol of a whole tree. */
    ROOT
  }

  /** The rule at the top of a binarised tree. */
  public static Rule at(SymbolTree node) {
    return switch (node.children().size()) {
      case 0 -> new Rule(Shape.LEXICAL, node.symbol(), node.terminal(), SymbolTree.NONE);
      case 1 -> new Rule(Shape.UNARY, node.symbol(), node.child(0).symbol(), SymbolTree.NONE);
      default ->
          new Rule(Shape.BINARY, node.symbol(), node.child(0).symbol(), node.child(1).symbol());
    };
  }

  /** The rule that starts a tree. */
  public static Rule above(SymbolTree tree) {
    return new Rule(Shape.ROOT, SymbolTree.NONE, tree.symbol(), SymbolTree.NONE);
  }
}
