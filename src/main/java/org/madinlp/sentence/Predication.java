package org.madinlp.sentence;

import java.util.List;

/**
 * A predicate with its arguments: who did what.
 *
 * @param word the predicate's token, counted from 1 as in {@link DependencyTree}
 * @param lemma the dictionary form that names its case frames: 읽다, or 이다 for the copula
 * @param arguments in the order of the text; none if all are left unsaid
 */
public record Predication(int word, String lemma, List<Argument> arguments) {
  /** Copies the arguments. */
  public Predication {
    arguments = List.copyOf(arguments);
  }
}
