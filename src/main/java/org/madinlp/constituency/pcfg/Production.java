package org.madinlp.constituency.pcfg;

/**
 * A rule of a binarised grammar.
 *
 * @param parent the symbol that is rewritten; {@link SymbolTree#NONE} for the root
 * @param left the first or only child: a symbol, or the terminal of a lexical rule
 * @param right the second child of a binary rule; otherwise {@link SymbolTree#NONE}
 */
public record Production(Shape shape, int parent, int left, int right) {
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
  public static Production at(SymbolTree node) {
    return switch (node.children().size()) {
      case 0 -> new Production(Shape.LEXICAL, node.symbol(), node.terminal(), SymbolTree.NONE);
      case 1 -> new Production(Shape.UNARY, node.symbol(), node.child(0).symbol(), SymbolTree.NONE);
      default ->
          new Production(
              Shape.BINARY, node.symbol(), node.child(0).symbol(), node.child(1).symbol());
    };
  }

  /** The rule that starts a tree. */
  public static Production above(SymbolTree tree) {
    return new Production(Shape.ROOT, SymbolTree.NONE, tree.symbol(), SymbolTree.NONE);
  }
}
