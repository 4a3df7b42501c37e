package org.madinlp.constituency.pcfg;

import java.util.List;

/**
 * A tree in a grammar's numbers.
 *
 * @param terminal the form of a leaf, as a number of the {@link Alphabet}; otherwise {@link #NONE}
 */
public record SymbolTree(int symbol, List<SymbolTree> children, int terminal) {
  /** No terminal, or no symbol. */
  public static final int NONE = -1;

  public static SymbolTree leaf(int symbol, int terminal) {
    return new SymbolTree(symbol, List.of(), terminal);
  }

  public static SymbolTree of(int symbol, List<SymbolTree> children) {
    return new SymbolTree(symbol, children, NONE);
  }

  /** Whether this is an open end of a fragment, at which another is substituted. */
  public boolean isSite() {
    return children.isEmpty() && terminal == NONE;
  }

  public SymbolTree child(int index) {
    return children.get(index);
  }
}
