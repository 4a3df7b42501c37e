package org.madinlp.dependency.generative;

/** A term that mined text gives. Stored models have these names. */
public enum LexicalTerm {
  /** A predicate's arguments, in equation 3. */
  FRAMES,

  /** N1 의 N2, in equation 4. */
  GENITIVES
}
