package org.madinlp.roles;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.madinlp.frames.FrameWord;
import org.madinlp.sentence.Modality;
import org.madinlp.text.Table;

/** Which clause governs an adverbial clause, and how tightly, from clause-links.tsv. */
final class ClauseLinks {
  /**
   * An adverbial clause and the one that it modifies.
   *
   * @param keepsSubject whether the two have one subject as a rule
   * @param scope the modalities that reach from the upper clause into the lower
   */
  record Link(Clause lower, Clause upper, boolean keepsSubject, List<Modality> scope) {}

  private static final Map<String, Boolean> KEEPS_SUBJECT = new HashMap<>();
  private static final Map<String, List<Modality>> SCOPES = new HashMap<>();

  static {
    for (Table.Row row : Table.shipped("roles/clause-links.tsv")) {
      for (String link : row.words(1)) {
        switch (row.get(0)) {
          case "SAME", "OPEN" -> KEEPS_SUBJECT.put(link, row.get(0).equals("SAME"));
          case "SCOPE" ->
              SCOPES.put(
                  link,
                  row.words(2).stream()
                      .map(name -> Modality.valueOf(name.toUpperCase(Locale.ROOT)))
                      .toList());
          default -> throw row.error("no such class");
        }
      }
    }
  }

  private ClauseLinks() {}

  /** Null if the clause is no adverbial, or its link shares nothing. */
  static @Nullable Link of(Clause clause, Clauses clauses) {
    ClauseTree tree = clauses.tree;
    int last = clause.last();
    int head = tree.head(last);
    FrameWord closing = tree.word(last);
    String name = clause.complex.ending();
    boolean leans =
        closing.ending() == FrameWord.Ending.ADNOMINAL
            || (closing.ending() == FrameWord.Ending.NOMINAL
                && head == last + 1
                && (closing.role() == null || clauses.isPostposition(head)));
    if (head == 0 || Set.of("CMP", "OBJ", "SBJ").contains(leans ? "" : tree.function(last))) {
      return null;
    } else if (leans) {
      name = clauses.isPostposition(head) ? tree.word(head).lemma() : tree.word(head).noun();
      // In 먹은 뒤가 문제다 the clause is no adverbial.
      if (!clauses.isPostposition(head)
          && (clauses.of(head) != null || !tree.function(head).equals("AJT"))) {
        return null;
      }
      last = head;
    }
    Boolean keepsSubject = KEEPS_SUBJECT.get(name);
    Clause upper = clauses.governor(last);
    return keepsSubject == null || upper == null
        ? null
        : new Link(clause, upper, keepsSubject, SCOPES.getOrDefault(name, List.of()));
  }
}
