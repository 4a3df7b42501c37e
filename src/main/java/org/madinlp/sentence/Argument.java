package org.madinlp.sentence;

/**
 * A participant in a {@link Predication}.
 *
 * @param word the token that heads it, counted from 1 as in {@link DependencyTree}
 * @param role its case
 * @param marking how the text shows it, and so whether the case was read or resolved
 */
public record Argument(int word, Case role, Marking marking) {
  /** How an argument appears in the text. */
  public enum Marking {
    /** With a case particle: 책을 읽었다. */
    PARTICLE,
    /** With a topic or other auxiliary particle, which hides the case: 책은 읽었다. */
    TOPIC,
    /** With no particle: 책 읽었다. */
    BARE,
    /** As the head of a relative clause: 읽은 책. */
    RELATIVE
  }
}
