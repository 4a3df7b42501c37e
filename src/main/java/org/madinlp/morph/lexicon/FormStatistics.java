package org.madinlp.morph.lexicon;

/**
 * What a model of format 1 knows of a form from raw text, as five small levels packed into 15 bits.
 * 0 is no evidence.
 */
public final class FormStatistics {
  private static final int BITS = 3;
  private static final int HIGHEST = (1 << BITS) - 1;

  private FormStatistics() {}

  /** How often it is the whole noun of a word. */
  public static int asNoun(int usage) {
    return usage & HIGHEST;
  }

  /** How often, as a noun, a case particle follows it. */
  public static int withParticle(int usage) {
    return (usage >> BITS) & HIGHEST;
  }

  /** How much its spelling and its neighbours are those of a name. */
  public static int asName(int usage) {
    return (usage >> (2 * BITS)) & HIGHEST;
  }

  /** How often it is a stem beyond doubt. */
  public static int asStem(int usage) {
    return (usage >> (3 * BITS)) & HIGHEST;
  }

  /** How much it, or it with 하, takes a verb's endings and not an adjective's. */
  public static int asVerb(int usage) {
    return (usage >> (4 * BITS)) & HIGHEST;
  }
}
