package org.madinlp.frames;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.madinlp.text.Table;

/** How a predicate relates to what follows it, from clauses.tsv. */
public final class ClauseTypes {
  private static final Set<String> GAPLESS = new HashSet<>();
  private static final Set<String> QUOTING = new HashSet<>();
  private static final Map<String, List<String>> MODAL = new HashMap<>();

  static {
    for (Table.Row row : Table.shipped("frames/clauses.tsv")) {
      switch (row.get(0)) {
        case "GAPLESS" -> GAPLESS.addAll(row.words(1));
        case "QUOTING" -> QUOTING.addAll(row.words(1));
        case "MODAL" -> row.words(1).forEach(noun -> MODAL.put(noun, row.words(2)));
        default -> throw row.error("no such class");
      }
    }
  }

  private ClauseTypes() {}

  /** Whether the head of a clause may be an argument of its predicate. */
  static boolean mayHaveGap(FrameWord clause, FrameWord head) {
    return clause.ending() == FrameWord.Ending.ADNOMINAL
        && head.isNoun()
        && !QUOTING.contains(clause.last())
        && !GAPLESS.contains(head.noun());
  }

  /** Whether a noun and a predicate only add a mood to the clause before them: 수 and 있다. */
  public static boolean isModal(FrameWord noun, FrameWord predicate) {
    return MODAL.getOrDefault(noun.noun(), List.of()).contains(predicate.predicate());
  }
}
