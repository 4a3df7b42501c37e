package org.madinlp.dependency.generative;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.frames.Valency.Clause;
import org.madinlp.frames.Valency.Reading;

/**
 * CKY over head-final trees. A frame scores all arguments of a predicate together, which {@link
 * org.madinlp.dependency.HeadFinalChart} cannot, so each span keeps a beam of phrases. For a model
 * that scores arcs one by one the result is exact, unless the sentence is very long. One chart
 * serves one sentence.
 */
final class BeamChart {
  private static final int BEAM = 6;

  /** A phrase this far below the best of its span is dropped. */
  private static final float MARGIN = 6;

  /** Up to so many words, a phrase may have any length. */
  private static final int LONGEST_EXACT = 64;

  /** In a longer sentence only the root's phrase has more words, which keeps the time linear. */
  private static final int LONGEST_PHRASE = 24;

  /**
   * A head with its dependents so far.
   *
   * @param sibling the farthest dependent, or the head itself if it has none
   * @param clause its arguments, if it is a predicate
   * @param inner the same head before it took that dependent
   * @param dependent the phrase of that dependent; null while only its arc is chosen
   */
  private record Phrase(
      float score,
      int sibling,
      @Nullable Clause clause,
      @Nullable Phrase inner,
      @Nullable Phrase dependent) {
    Phrase plus(float more) {
      return new Phrase(score + more, sibling, clause, inner, dependent);
    }

    /** Whether the two will fare alike from here on, or nearly so. */
    boolean rivals(Phrase other) {
      return sibling == other.sibling
          && (clause == null || other.clause == null || clause.filled() == other.clause.filled());
    }
  }

  private final StepScores steps;
  private final LexicalScores lexical;
  private final int size;

  /** By head and first word: the phrases whose head has stopped, the best first. */
  private final List<List<List<Phrase>>> complete = new ArrayList<>();

  private BeamChart(StepScores steps, LexicalScores lexical, int size) {
    this.steps = steps;
    this.lexical = lexical;
    this.size = size;
  }

  /** The heads of the best tree, counted from 1, and 0 for the last word. */
  static int[] bestHeads(StepScores steps, LexicalScores lexical, int size) {
    return new BeamChart(steps, lexical, size).decode();
  }

  private int[] decode() {
    for (int head = 0; head < size; head++) {
      fill(head);
    }
    int[] heads = new int[size];
    readHeads(complete.get(size - 1).get(0).get(0), size - 1, heads);
    return heads;
  }

  /** Grows the phrases of a head leftwards. Those of all earlier heads are complete. */
  private void fill(int head) {
    List<List<Phrase>> open = beams(head + 1);
    List<List<Phrase>> stopped = beams(head + 1);
    open.get(head).add(new Phrase(0, head, lexical.emptyClause(head), null, null));
    for (int start = head; start >= firstWord(head); start--) {
      for (Phrase phrase : open.get(start)) {
        offer(stopped.get(start), phrase.plus(steps.stop(start, head, phrase.sibling())));
      }
      if (start > firstWord(head)) {
        attach(start - 1, head, arcs(start - 1, head, open.get(start)), open);
      }
    }
    complete.add(stopped);
  }

  /** The first word that a phrase of this head may hold. */
  private int firstWord(int head) {
    return size <= LONGEST_EXACT || head == size - 1 ? 0 : Math.max(head + 1 - LONGEST_PHRASE, 0);
  }

  /** The ways in which phrases that begin right after a word can take it. */
  private List<Phrase> arcs(int word, int head, List<Phrase> inners) {
    List<Reading> readings = lexical.readings(word, head);
    float genitive = lexical.genitive(word, head);
    List<Phrase> arcs = new ArrayList<>();
    for (Phrase inner : inners) {
      float score = inner.score() + steps.take(word, head, inner.sibling()) + genitive;
      Clause clause = inner.clause();
      if (clause == null || readings.isEmpty()) {
        offer(arcs, new Phrase(score, word, clause, inner, null));
        continue;
      }
      for (Reading reading : readings) {
        Clause longer = clause.with(reading);
        offer(
            arcs,
            new Phrase(score + LexicalScores.gain(clause, longer), word, longer, inner, null));
      }
    }
    return arcs;
  }

  /** Joins each of those arcs with the word's best phrase from each start. */
  private void attach(int word, int head, List<Phrase> arcs, List<List<Phrase>> open) {
    List<Reading> gaps = lexical.gapReadings(word, head);
    for (int start = word; start >= Math.max(firstWord(word), firstWord(head)); start--) {
      List<Phrase> phrases = complete.get(word).get(start);
      Phrase dependent = gaps.isEmpty() ? phrases.get(0) : bestWithGap(phrases, gaps);
      for (Phrase arc : arcs) {
        float score = arc.score() + dependent.score();
        offer(open.get(start), new Phrase(score, word, arc.clause(), arc.inner(), dependent));
      }
    }
  }

  /** The best relative clause, once the noun that it modifies has filled one of its cases. */
  private static Phrase bestWithGap(List<Phrase> phrases, List<Reading> gaps) {
    Phrase best = phrases.get(0);
    float bestScore = Float.NEGATIVE_INFINITY;
    for (Phrase phrase : phrases) {
      Clause clause = phrase.clause();
      for (int i = 0; clause != null && i < gaps.size(); i++) {
        float score = phrase.score() + LexicalScores.gain(clause, clause.with(gaps.get(i)));
        if (score > bestScore) {
          bestScore = score;
          best = phrase.plus(score - phrase.score());
        }
      }
    }
    return best;
  }

  /** Keeps a beam sorted, short, and free of rivals. */
  private static void offer(List<Phrase> beam, Phrase phrase) {
    int place = 0;
    for (; place < beam.size() && beam.get(place).score() >= phrase.score(); place++) {
      if (beam.get(place).rivals(phrase)) {
        return;
      }
    }
    beam.add(place, phrase);
    float floor = beam.get(0).score() - MARGIN;
    for (int i = beam.size() - 1; i > 0; i--) {
      if (beam.get(i).score() < floor || (i > place && beam.get(i).rivals(phrase))) {
        beam.remove(i);
      }
    }
    if (beam.size() > BEAM) {
      beam.remove(BEAM);
    }
  }

  private static void readHeads(Phrase whole, int head, int[] heads) {
    for (Phrase phrase = whole; phrase != null; phrase = phrase.inner()) {
      Phrase dependent = phrase.dependent();
      if (dependent != null) {
        heads[phrase.sibling()] = head + 1;
        readHeads(dependent, phrase.sibling(), heads);
      }
    }
  }

  private static List<List<Phrase>> beams(int count) {
    List<List<Phrase>> beams = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      beams.add(new ArrayList<>());
    }
    return beams;
  }
}
