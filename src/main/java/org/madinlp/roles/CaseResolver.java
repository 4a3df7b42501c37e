package org.madinlp.roles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.madinlp.frames.CaseFrames;
import org.madinlp.sentence.Event;
import org.madinlp.sentence.Sentence;

/**
 * Finds the events of a tree in any of Madi's schemes: each predicate with its negation, modality
 * and arguments. Immutable and thread-safe.
 */
public final class CaseResolver {
  private final CaseFrames frames;
  private final CaseModel model;
  private final boolean seesLabels;

  public CaseResolver(CaseFrames frames, CaseModel model) {
    this(frames, model, true);
  }

  private CaseResolver(CaseFrames frames, CaseModel model, boolean seesLabels) {
    this.frames = frames;
    this.model = model;
    this.seesLabels = seesLabels;
  }

  /** A resolver that does not tell subject from object labels, to measure it without a parser. */
  public CaseResolver blindToLabels() {
    return new CaseResolver(frames, model, false);
  }

  /**
   * The sentence with its events.
   *
   * @throws IllegalArgumentException if it has no tree
   */
  public Sentence resolve(Sentence sentence) {
    Clauses clauses = clausesOf(sentence);
    return sentence.withEvents(clauses.all.stream().map(c -> eventOf(c, clauses.tree)).toList());
  }

  /** The sentence's clauses, with all their arguments. */
  Clauses clausesOf(Sentence sentence) {
    Clauses clauses = new Clauses(sentence);
    resolveHidden(clauses);
    for (Clause clause : clauses.all) {
      RelativeGap gap = RelativeGap.of(clause, clauses.tree, frames, model.patterns);
      if (gap != null) {
        gap.fill(model);
      }
    }
    ArgumentSharing.apply(clauses, frames);
    return clauses;
  }

  private static Event eventOf(Clause clause, ClauseTree tree) {
    return new Event(
        tree.token(clause.predicate),
        clause.word.lemma(),
        clause.complex.negated(),
        Optional.ofNullable(clause.modality),
        ArgumentPhrases.of(clause, tree));
  }

  /** Each noun is read before any is placed, as in training. */
  private void resolveHidden(Clauses clauses) {
    List<Optional<HiddenNoun.Reading>> best = new ArrayList<>();
    for (int word : clauses.hidden) {
      best.add(
          new HiddenNoun(clauses, word, frames, model.patterns)
              .seeingLabel(seesLabels).readings().stream()
                  .max(Comparator.comparingDouble(reading -> model.score(reading.features))));
    }
    for (int i = 0; i < best.size(); i++) {
      HiddenNoun.Reading reading = best.get(i).orElse(null);
      if (reading != null && reading.clause != null) {
        clauses.addHidden(reading.clause, clauses.hidden.get(i), reading.role);
      }
    }
  }
}
