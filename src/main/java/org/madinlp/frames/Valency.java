package org.madinlp.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.Vocabulary;
import org.madinlp.sentence.Argument.Marking;
import org.madinlp.sentence.Case;

/**
 * The probability of a predicate's arguments: the first term of equation 3. A frame is chosen; it
 * fills each of its cases or leaves it empty; and each filled case chooses a noun. Every factor is
 * divided by what any predicate would give, so a predicate without frames scores 0 and trees with
 * different arguments can be compared. Immutable.
 */
public final class Valency {
  /** Structures that a predicate's shares of cases borrow from those of all predicates. */
  private static final float PRIOR_STRUCTURES = 5;

  /** A frame's part in the share of a case. The rest is the predicate's: any argument may go. */
  private static final float FRAME_PART = 0.7f;

  /** All predicates' part in one's share of a case, so that a case never seen stays possible. */
  private static final float GENERAL_PART = 0.02f;

  /** Mining sees no clause without arguments, so it overrates how often a case is filled. */
  private static final float FILLED_PART = 0.7f;

  /** The factor for a case that is filled again. */
  private static final float SECOND = 0.3f;

  /** Two objects are much rarer than two subjects. */
  private static final float SECOND_OBJECT = 0.05f;

  /** One way to take a word as an argument: a case or none, and how well each frame agrees. */
  public static final class Reading {
    private final @Nullable Case role;
    private final float logPrior;
    private final float[] nounFactors;
    private final float[] slotFactors;

    /** In place of the slot factors, if the case is already filled. */
    private final float secondFactor;

    private Reading(
        @Nullable Case role,
        float logPrior,
        float[] nounFactors,
        float[] slotFactors,
        float secondFactor) {
      this.role = role;
      this.logPrior = logPrior;
      this.nounFactors = nounFactors;
      this.slotFactors = slotFactors;
      this.secondFactor = secondFactor;
    }

    public @Nullable Case role() {
      return role;
    }
  }

  /** The arguments of a predicate so far. */
  public static final class Clause {
    /** The probability of each frame, given these arguments. */
    private final float[] frames;

    private final int filled;
    private final float score;

    private Clause(float[] frames, int filled, float score) {
      this.frames = frames;
      this.filled = filled;
      this.score = score;
    }

    /** The log of how much likelier the arguments are than with any predicate. */
    public float score() {
      return score;
    }

    /** The cases that are filled, as a set of bits. */
    public int filled() {
      return filled;
    }

    /** This clause with one more argument, which the same valency has read. */
    public Clause with(Reading reading) {
      if (reading.role == null) {
        return new Clause(frames, filled, score + reading.logPrior);
      }
      int bit = 1 << reading.role.id();
      boolean isSecond = (filled & bit) != 0;
      float second = reading.secondFactor;
      float[] next = new float[frames.length];
      float sum = 0;
      for (int i = 0; i < next.length; i++) {
        next[i] = frames[i] * reading.nounFactors[i] * (isSecond ? second : reading.slotFactors[i]);
        sum += next[i];
      }
      for (int i = 0; i < next.length; i++) {
        next[i] /= sum;
      }
      return new Clause(next, filled | bit, score + reading.logPrior + (float) Math.log(sum));
    }
  }

  private final CaseFrames model;
  private final int predicate;
  private final int firstFrame;

  /** For each case and frame, the odds that the case is filled over those with any predicate. */
  private final float[][] slotFactors;

  private final Clause empty;

  Valency(CaseFrames model, int predicate) {
    this.model = model;
    this.predicate = predicate;
    boolean isKnown = predicate != Vocabulary.ABSENT;
    firstFrame = isKnown ? model.frames.starts[predicate] : 0;
    int count = isKnown ? model.frames.starts[predicate + 1] - firstFrame : 1;
    slotFactors = new float[CaseParticles.COUNT][count];
    float[] frames = new float[count];
    if (isKnown) {
      weighFrames(frames);
    } else {
      frames[0] = 1;
      Arrays.stream(slotFactors).forEach(factors -> factors[0] = 1);
    }
    empty = new Clause(frames, 0, 0);
  }

  /** The clause with no argument but the dummy subject. */
  public Clause empty() {
    return empty;
  }

  /** The ways to take a dependent: one if it has a case particle, and none if it is no argument. */
  public List<Reading> readings(FrameWord dependent) {
    Case role = dependent.role();
    if (role != null && !dependent.noun().isEmpty()) {
      int noun = model.nouns.idOf(dependent.filler());
      float general = model.arguments.probability(model.arguments.anyHead(), role.id(), noun);
      float[] nounFactors = nounFactors(role, noun, general);
      return List.of(new Reading(role, 0, nounFactors, slotFactors[role.id()], secondFactor(role)));
    }
    if (!dependent.hidesCase()) {
      return List.of();
    }
    Marking marking =
        dependent.particle() == FrameWord.Particle.TOPIC ? Marking.TOPIC : Marking.BARE;
    return readings(dependent.filler(), CasePriors.of(marking, dependent.last()));
  }

  /** The ways to take the noun that an adnominal clause modifies; none if it can have no gap. */
  public List<Reading> gapReadings(FrameWord clause, FrameWord head) {
    return ClauseTypes.mayHaveGap(clause, head)
        ? readings(head.noun(), CasePriors.of(Marking.RELATIVE, ""))
        : List.of();
  }

  private List<Reading> readings(String form, List<CasePriors.Option> options) {
    int noun = model.nouns.idOf(form);
    float likeliest = 0;
    for (CasePriors.Option option : options) {
      likeliest = Math.max(likeliest, option.share());
    }
    float[] ones = new float[empty.frames.length];
    Arrays.fill(ones, 1);
    List<Reading> readings = new ArrayList<>(options.size());
    for (CasePriors.Option option : options) {
      Case role = option.role();
      float[] nounFactors = role == null ? ones : nounFactors(role, noun, model.nouns.share(noun));
      // Mining never sees such a subject, and counts the dummy for it. So it takes the dummy's
      // place, which every frame has, and only the noun itself is judged.
      float[] slots = role == null || role == Case.NOM ? ones : slotFactors[role.id()];
      float logPrior = (float) Math.log(option.share() / likeliest);
      readings.add(new Reading(role, logPrior, nounFactors, slots, secondFactor(role)));
    }
    return readings;
  }

  /**
   * Two subjects go with intransitives (코끼리는 코가 길다), so a predicate's objects tell against them.
   */
  private float secondFactor(@Nullable Case role) {
    if (role == Case.NOM && predicate != Vocabulary.ABSENT) {
      float intransitive =
          1
              - model.arguments.total(predicate, Case.ACC.id())
                  / (model.uses(predicate) + PRIOR_STRUCTURES);
      // Squared, since most uses without an object have only dropped it.
      return SECOND * intransitive * intransitive;
    }
    return role == Case.ACC ? SECOND_OBJECT : SECOND;
  }

  private float[] nounFactors(Case role, int noun, float general) {
    SelectionalPreferences arguments = model.arguments;
    if (predicate == Vocabulary.ABSENT) {
      return new float[] {arguments.probability(arguments.anyHead(), role.id(), noun) / general};
    }
    float backOff = arguments.probability(predicate, role.id(), noun);
    float[] factors = new float[empty.frames.length];
    for (int i = 0; i < factors.length; i++) {
      factors[i] =
          model.frames.fillers.probability(firstFrame + i, role.id(), noun, backOff) / general;
    }
    return factors;
  }

  /** Sets the slot factors, and each frame's probability given that no case is filled. */
  private void weighFrames(float[] frames) {
    int[] counts = model.frames.counts;
    float total = 0;
    for (int i = 0; i < frames.length; i++) {
      frames[i] = counts[firstFrame + i];
      total += frames[i];
    }
    for (int role = 0; role < CaseParticles.COUNT; role++) {
      float general = model.generalShare(role);
      float ofPredicate =
          (model.arguments.total(predicate, role) + PRIOR_STRUCTURES * general)
              / (total + PRIOR_STRUCTURES);
      ofPredicate = (1 - GENERAL_PART) * ofPredicate + GENERAL_PART * general;
      for (int i = 0; i < frames.length; i++) {
        int frame = firstFrame + i;
        float ofFrame =
            (model.frames.fillers.total(frame, role) + ofPredicate) / (counts[frame] + 1);
        float share = FILLED_PART * (FRAME_PART * ofFrame + (1 - FRAME_PART) * ofPredicate);
        frames[i] *= 1 - share;
        slotFactors[role][i] = odds(share) / odds(FILLED_PART * general);
      }
    }
    float sum = 0;
    for (float frame : frames) {
      sum += frame;
    }
    for (int i = 0; i < frames.length; i++) {
      frames[i] /= sum;
    }
  }

  private static float odds(float share) {
    return share / (1 - share);
  }
}
