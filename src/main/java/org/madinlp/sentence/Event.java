package org.madinlp.sentence;

import java.util.List;
import java.util.Optional;

/**
 * All that is known of a predicate: a {@link Predication} with its negation, modality and phrases.
 *
 * @param word the predicate's token, counted from 1 as in {@link DependencyTree}
 * @param lemma its dictionary form, or 이다 for the copula
 * @param negated whether it is denied. Two negations cancel, and a prohibition is not negated too.
 * @param modality empty for a plain statement or question
 * @param participants in the order of the text; none if all are left unsaid
 */
public record Event(
    int word,
    String lemma,
    boolean negated,
    Optional<Modality> modality,
    List<Participant> participants) {
  /** Copies the participants. */
  public Event {
    participants = List.copyOf(participants);
  }

  /** Whether the sentence names no subject for it, not even in another clause. */
  public boolean droppedSubject() {
    return participants.stream().noneMatch(participant -> participant.role() == Case.NOM);
  }

  /** The predicate with the heads and cases of its arguments alone. */
  public Predication predication() {
    return new Predication(
        word,
        lemma,
        participants.stream().map(p -> new Argument(p.word(), p.role(), p.marking())).toList());
  }
}
