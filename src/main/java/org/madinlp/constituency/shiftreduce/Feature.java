package org.madinlp.constituency.shiftreduce;

import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A question about a parse state, such as {@code synt of -1}. It may have several answers, since a
 * morpheme is of many classes, or none.
 *
 * @param decision the only one that may ask it, unless that is {@code PARSE}
 */
record Feature(Query<String> values, Action.Decision decision) {
  /** The value of a feature that has none. No form, tag or concept is empty. */
  static final String UNAVAILABLE = "";

  /** Things in a parse state, visited one by one so that a decision builds no collection. */
  @FunctionalInterface
  interface Query<T> {
    /** Whether any of them passes a test. Stops at the first that does. */
    boolean any(ParseState state, Predicate<T> test);
  }

  /** Rivals and the focus are gone by the time of a shift, so they would give the action away. */
  boolean serves(Action action) {
    return decision == Action.Decision.PARSE || decision == action.decision();
  }

  boolean has(ParseState state, String value) {
    return value.equals(UNAVAILABLE)
        ? !values.any(state, found -> true)
        : values.any(state, value::equals);
  }

  /** Hands over every value, some perhaps more than once. */
  void forEachValue(ParseState state, Consumer<String> consumer) {
    if (has(state, UNAVAILABLE)) {
      consumer.accept(UNAVAILABLE);
      return;
    }
    values.any(
        state,
        value -> {
          consumer.accept(value);
          return false;
        });
  }
}
