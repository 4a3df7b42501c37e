package org.madinlp.dependency;

import java.util.List;
import java.util.Set;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;

/**
 * Amounts that measure an event, as in 수출이 3% 줄었다. KLUE calls most of them a second subject, and a
 * network that learns from it does too.
 */
public final class Measures {
  public static final String ADVERBIAL = "NP_AJT";

  private static final String SUBJECT = "NP_SBJ";
  private static final Set<Tag> NUMERALS = Set.of(Tag.SN, Tag.NR, Tag.MMN);

  private Measures() {}

  /** Whether an eojeol, with the one before it, is a number and perhaps its unit: 3%, 두 배. */
  public static boolean isAmount(List<Morpheme> before, List<Morpheme> word) {
    return startsWithNumeral(word)
        || (startsWithNumeral(before)
            && !word.isEmpty()
            && (word.get(0).tag() == Tag.NNB || before.size() == 1));
  }

  public static boolean startsWithNumeral(List<Morpheme> word) {
    return !word.isEmpty() && NUMERALS.contains(word.get(0).tag());
  }

  /**
   * Makes an adverbial of each bare amount that is a subject after its head's own subject or
   * object.
   *
   * @param heads those of a head-final tree over the eojeols, from 1
   */
  public static void relabel(int[] heads, String[] relations, List<List<Morpheme>> words) {
    boolean[] hasArgument = new boolean[heads.length + 1];
    for (int word = 0; word < heads.length; word++) {
      if (relations[word].equals(SUBJECT)
          && word > 0
          && isMeasure(words, word, hasArgument[heads[word]])) {
        relations[word] = ADVERBIAL;
      }
      hasArgument[heads[word]] |=
          relations[word].equals(SUBJECT) || relations[word].equals("NP_OBJ");
    }
  }

  /** A rate is a measure even where the subject is left out. */
  private static boolean isMeasure(List<List<Morpheme>> words, int word, boolean followsArgument) {
    List<Morpheme> morphemes = words.get(word);
    return isAmount(words.get(word - 1), morphemes)
        && morphemes.stream().noneMatch(morpheme -> morpheme.tag().isParticle())
        && (followsArgument
            || morphemes.stream().anyMatch(morpheme -> morpheme.form().equals("%")));
  }
}
