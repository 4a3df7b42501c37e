package org.madinlp.format.writer;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.madinlp.sentence.Case;
import org.madinlp.sentence.Event;
import org.madinlp.sentence.Participant;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

/** A sentence's events as rows of a table, for the format {@code events} and for the page. */
public final class EventRows {
  public static final List<String> COLUMNS =
      List.of("subject", "predicate", "negated", "modality", "object", "other arguments");

  /** Rows repeat their text, so those of an endless sentence would grow with its square. */
  private static final int LONGEST = 1000;

  private static final String COPULA = "이다";

  private final Sentence sentence;
  private final SpanText text;

  public EventRows(Sentence sentence) {
    this.sentence = sentence;
    this.text = new SpanText(sentence);
  }

  /** A cell for each of the {@link #COLUMNS}. */
  public List<String> cells(Event event) {
    return List.of(
        phrases(event, role -> role == Case.NOM),
        predicate(event),
        event.negated() ? "yes" : "no",
        event.modality().map(modality -> modality.name().toLowerCase(Locale.ROOT)).orElse(""),
        phrases(event, role -> role == Case.ACC),
        phrases(event, role -> !isCore(role)));
  }

  /** The sentence, or of a very long one the part that leads up to the predicate. */
  String context(Event event) {
    int end = Math.max(token(event).end(), sentence.begin() + LONGEST);
    return end < sentence.end()
        ? shortened(sentence.begin(), end) + "…"
        : shortened(sentence.begin(), sentence.end());
  }

  /** The copula alone would not say what the subject is. */
  private String predicate(Event event) {
    String noun = token(event).lemma();
    return event.lemma().equals(COPULA) && !noun.endsWith(COPULA) ? noun + COPULA : event.lemma();
  }

  private String phrases(Event event, Predicate<Case> isWanted) {
    return event.participants().stream()
        .filter(participant -> isWanted.test(participant.role()))
        .map(this::phrase)
        .collect(joining("; "));
  }

  private String phrase(Participant participant) {
    String phrase = shortened(participant.begin(), participant.end());
    return isCore(participant.role()) ? phrase : phrase + " (" + participant.role() + ")";
  }

  /** Korean has its heads last, so the start is what goes. */
  private String shortened(int begin, int end) {
    return end - begin <= LONGEST ? text.of(begin, end) : "…" + text.of(end - LONGEST, end);
  }

  private Token token(Event event) {
    return sentence.tokens().get(event.word() - 1);
  }

  private static boolean isCore(Case role) {
    return role == Case.NOM || role == Case.ACC;
  }
}
