package org.madinlp.treebank.check;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** A pattern over symbols. It follows all ways to match at once, so it never backtracks. */
@FunctionalInterface
interface Expression {
  /** Where a match can end if it starts at any of the given positions, which stay as they are. */
  BitSet ends(List<PatternSymbol> symbols, BitSet starts);

  default boolean matches(List<PatternSymbol> symbols) {
    BitSet start = new BitSet();
    start.set(0);
    return ends(symbols, start).get(symbols.size());
  }

  static Expression one(Predicate<PatternSymbol> test) {
    return (symbols, starts) -> {
      BitSet ends = new BitSet();
      for (int i = starts.nextSetBit(0);
          i >= 0 && i < symbols.size();
          i = starts.nextSetBit(i + 1)) {
        if (test.test(symbols.get(i))) {
          ends.set(i + 1);
        }
      }
      return ends;
    };
  }

  static Expression sequence(List<Expression> parts) {
    return (symbols, starts) -> {
      BitSet ends = starts;
      for (int i = 0; i < parts.size() && !ends.isEmpty(); i++) {
        ends = parts.get(i).ends(symbols, ends);
      }
      return ends;
    };
  }

  static Expression choice(List<Expression> options) {
    return (symbols, starts) -> {
      BitSet ends = new BitSet();
      options.forEach(option -> ends.or(option.ends(symbols, starts)));
      return ends;
    };
  }

  static Expression optional(Expression part) {
    return choice(List.of(sequence(List.of()), part));
  }

  static Expression repeated(Expression part) {
    return (symbols, starts) -> {
      BitSet ends = (BitSet) starts.clone();
      for (BitSet fresh = starts; !fresh.isEmpty(); ) {
        fresh = (BitSet) part.ends(symbols, fresh).clone();
        fresh.andNot(ends);
        ends.or(fresh);
      }
      return ends;
    };
  }
}
