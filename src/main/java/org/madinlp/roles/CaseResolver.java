package org.madinlp.roles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.frames.CaseFrames;
import org.madinlp.frames.FrameWord;
import org.madinlp.frames.Valency;
import org.madinlp.frames.Valency.Clause;
import org.madinlp.frames.Valency.Reading;
import org.madinlp.sentence.Argument;
import org.madinlp.sentence.Argument.Marking;
import org.madinlp.sentence.Case;
import org.madinlp.sentence.Predication;
import org.madinlp.sentence.Sentence;

/**
 * Finds each predicate's arguments in a tree of any of Madi's schemes, and gives a case to those
 * that show none. The cases of a predicate are chosen together. Immutable and thread-safe.
 */
public final class CaseResolver {
  /** What a parser's label, subject or object, adds to the log probability of that case. */
  private static final float LABEL_WEIGHT = 2;

  private static final int BEAM = 8;

  private final CaseFrames frames;
  private final float labelWeight;

  public CaseResolver(CaseFrames frames) {
    this(frames, LABEL_WEIGHT);
  }

  private CaseResolver(CaseFrames frames, float labelWeight) {
    this.frames = frames;
    this.labelWeight = labelWeight;
  }

  /** A resolver that does not tell subject from object labels, to measure the frames alone. */
  public CaseResolver blindToLabels() {
    return new CaseResolver(frames, 0);
  }

  /**
   * The sentence with its predications.
   *
   * @throws IllegalArgumentException if it has no tree
   */
  public Sentence resolve(Sentence sentence) {
    ClauseTree tree = new ClauseTree(sentence);
    List<Predication> predications = new ArrayList<>();
    for (int word = 1; word <= tree.size(); word++) {
      if (tree.isMainPredicate(word)) {
        predications.add(predication(tree, word));
      }
    }
    return sentence.withPredications(predications);
  }

  /** A word that may be an argument, the ways to take it, and the case that its label suggests. */
  private record Candidate(
      int word, Marking marking, List<Reading> readings, @Nullable Case labelled) {}

  /** A choice of reading for a candidate, after the choices for those before it. */
  private record Choice(
      Clause clause, float bonus, @Nullable Case role, @Nullable Choice previous) {
    float score() {
      return clause.score() + bonus;
    }
  }

  private Predication predication(ClauseTree tree, int predicate) {
    Valency valency = frames.valency(tree.word(predicate));
    List<Integer> group = tree.group(predicate);
    List<Argument> arguments = new ArrayList<>();
    List<Candidate> candidates = new ArrayList<>();
    for (int dependent : tree.dependents(group)) {
      FrameWord word = tree.word(dependent);
      List<Reading> readings = valency.readings(word);
      Case labelled = tree.labelledCase(dependent);
      Marking marking = word.particle() == FrameWord.Particle.TOPIC ? Marking.TOPIC : Marking.BARE;
      if (readings.size() == 1) {
        candidates.add(0, new Candidate(dependent, Marking.PARTICLE, readings, null));
      } else if (word.particle() == FrameWord.Particle.CONJUNCTIVE && labelled == Case.OBL) {
        // Taggers take the 와 of 친구와 싸우다 for "and"; the tree knows better.
        tree.addWithConjuncts(arguments, dependent, Case.COM, Marking.PARTICLE);
      } else if (!readings.isEmpty() && (labelled == Case.OBL || labelled == Case.CMP)) {
        tree.addWithConjuncts(arguments, dependent, labelled, marking);
      } else if (!readings.isEmpty() && (labelled != null || marking == Marking.TOPIC)) {
        List<Reading> core = readings.stream().filter(reading -> reading.role() != null).toList();
        candidates.add(new Candidate(dependent, marking, core, labelled));
      }
    }
    int last = group.get(group.size() - 1);
    int head = tree.head(last);
    List<Reading> gaps =
        head == 0 ? List.of() : valency.gapReadings(tree.word(last), tree.word(head));
    if (!gaps.isEmpty()) {
      candidates.add(new Candidate(head, Marking.RELATIVE, gaps, null));
    }
    Choice choice = best(valency, candidates);
    for (int i = candidates.size() - 1; choice.previous() != null; i--) {
      if (choice.role() != null) {
        Candidate candidate = candidates.get(i);
        tree.addWithConjuncts(arguments, candidate.word(), choice.role(), candidate.marking());
      }
      choice = choice.previous();
    }
    arguments.sort(Comparator.comparingInt(Argument::word));
    return new Predication(tree.token(predicate), tree.word(predicate).lemma(), arguments);
  }

  private Choice best(Valency valency, List<Candidate> candidates) {
    List<Choice> beam = List.of(new Choice(valency.empty(), 0, null, null));
    for (Candidate candidate : candidates) {
      List<Choice> next = new ArrayList<>();
      for (Choice choice : beam) {
        for (Reading reading : candidate.readings()) {
          Case role = reading.role();
          float bonus = role != null && role == candidate.labelled() ? labelWeight : 0;
          next.add(new Choice(choice.clause().with(reading), choice.bonus() + bonus, role, choice));
        }
      }
      next.sort(Comparator.comparingDouble(choice -> -choice.score()));
      beam = next.subList(0, Math.min(BEAM, next.size()));
    }
    return beam.get(0);
  }
}
