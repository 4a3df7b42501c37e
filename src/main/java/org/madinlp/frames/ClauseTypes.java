package org.madinlp.frames;

import java.util.HashSet;
import java.util.Set;
import org.madinlp.sentence.Case;
import org.madinlp.text.Table;

/** How a predicate relates to what follows it, from clauses.tsv. */
public final class ClauseTypes {
  private static final Set<String> GAPLESS = new HashSet<>();
  private static final Set<String> QUOTING = new HashSet<>();
  private static final Set<String> ADJUNCTS = new HashSet<>();
  private static final Set<String> COMPLEMENTED = new HashSet<>();
  private static final Set<String> POSTPOSITIONS = new HashSet<>();
  private static final Set<String> CHOICES = new HashSet<>();
  private static final Set<String> FROZEN = new HashSet<>();

  static {
    for (Table.Row row : Table.shipped("frames/clauses.tsv")) {
      switch (row.get(0)) {
        case "GAPLESS" -> GAPLESS.addAll(row.words(1));
        case "QUOTING" -> QUOTING.addAll(row.words(1));
        case "ADJUNCT" -> ADJUNCTS.addAll(row.words(1));
        case "COMPLEMENT" -> COMPLEMENTED.addAll(row.words(1));
        case "POSTPOSITION" -> row.words(2).forEach(verb -> POSTPOSITIONS.add(row.get(1) + verb));
        case "FROZEN" -> FROZEN.addAll(row.words(1));
        case "CHOICE" ->
            row.words(1)
                .forEach(noun -> row.words(2).forEach(ending -> CHOICES.add(noun + ending)));
        default -> throw row.error("no such class");
      }
    }
  }

  private ClauseTypes() {}

  /** Whether the head of a clause may be an argument of its predicate. */
  public static boolean mayHaveGap(FrameWord clause, FrameWord head) {
    return clause.ending() == FrameWord.Ending.ADNOMINAL
        && head.isNoun()
        && !QUOTING.contains(clause.last())
        && !GAPLESS.contains(head.noun());
  }

  /** Whether a verb only serves the word before it as a particle would: 법에 따라. */
  public static boolean isPostposition(FrameWord object, FrameWord verb) {
    boolean isClause = object.role() == null && object.ending() == FrameWord.Ending.NOMINAL;
    return POSTPOSITIONS.contains((isClause ? Case.ACC : object.role()) + verb.lemma())
        && (FROZEN.contains(verb.last()) || verb.particle() != FrameWord.Particle.NONE);
  }

  /** Whether a copula only makes "any" of a question word: 언제든지. */
  public static boolean isFreeChoice(FrameWord word) {
    return word.isNoun() && CHOICES.contains(word.noun() + word.last());
  }

  /** Whether a predicate takes a complement in 이/가. */
  public static boolean takesComplement(FrameWord predicate) {
    return COMPLEMENTED.contains(predicate.lemma());
  }

  /** Whether a case-marked noun gives a time or a reason, which any predicate may have. */
  static boolean isAdjunct(FrameWord word) {
    return word.role() != Case.NOM
        && word.role() != Case.ACC
        && word.role() != Case.CMP
        && ADJUNCTS.contains(word.noun());
  }
}
