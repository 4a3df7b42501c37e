package org.madinlp.roles;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.frames.CaseFrames;
import org.madinlp.frames.ClauseTypes;
import org.madinlp.frames.FrameWord;
import org.madinlp.frames.SlotEvidence;
import org.madinlp.sentence.Argument.Marking;
import org.madinlp.sentence.Case;

/**
 * An adnominal clause and the noun after it, which may fill a case that the clause leaves empty.
 */
final class RelativeGap {
  /** The cases that the noun may have. One more kind of gap is none at all: 이전한다는 소문. */
  private static final List<Case> CASES = List.of(Case.NOM, Case.ACC, Case.LOC, Case.ABL, Case.INS);

  static final int KINDS = CASES.size() + 1;

  /** Mining sees no clause without arguments, so it overrates how often a case is filled. */
  private static final float FILLED_PART = 0.8f;

  /** The likelihood of a second subject, as in 키가 큰 사람, under a predicate with no object. */
  private static final float SECOND_SUBJECT = 0.3f;

  /** The factor for the subject of an adjective, which hardly ever goes unsaid: 새로운 발명. */
  private static final float ADJECTIVE = 12;

  /** EM takes a dropped subject for as common in these clauses as in any, and it is rarer. */
  private static final float MISSING_SUBJECT = 2;

  /** The few counts of an oblique case make its liking look surer than it is. */
  private static final float OBLIQUE = 0.5f;

  /** Counts of one noun with one predicate are noisy, so their ratio is damped by this power. */
  private static final double TRUST = 0.7;

  private final Clause clause;
  private final int head;
  private final FrameWord noun;
  private final SlotEvidence evidence;

  private RelativeGap(Clause clause, int head, FrameWord noun, SlotEvidence evidence) {
    this.clause = clause;
    this.head = head;
    this.noun = noun;
    this.evidence = evidence;
  }

  /** Null unless the clause modifies a noun and may have a gap. */
  static @Nullable RelativeGap of(
      Clause clause, ClauseTree tree, CaseFrames frames, DictionaryPatterns patterns) {
    int head = tree.head(clause.last());
    if (head == 0) {
      return null;
    }
    // In 고른 사과 등을 it is the apples that were chosen.
    boolean closesList = tree.word(head).noun().equals("등") && head - 1 > clause.last();
    FrameWord noun = tree.word(closesList ? head - 1 : head);
    return ClauseTypes.mayHaveGap(tree.word(clause.last()), noun)
        ? new RelativeGap(clause, head, noun, patterns.evidence(frames, clause.word, noun.noun()))
        : null;
  }

  /** How much likelier the clause is with each kind of gap than with none. */
  GapPriors.Observation observation() {
    float[] likelihoods = new float[KINDS];
    likelihoods[KINDS - 1] = 1;
    for (int gap = 0; gap < CASES.size(); gap++) {
      Case role = CASES.get(gap);
      likelihoods[gap] = (float) Math.pow(evidence.liking(role), TRUST) * slotRatio(role);
    }
    return new GapPriors.Observation(noun.noun(), likelihoods);
  }

  private float slotRatio(Case role) {
    if (role == Case.ACC && clause.hasQuotation) {
      return 0;
    } else if (clause.has(role)) {
      float intransitive = clause.has(Case.ACC) ? 0 : 1 - evidence.share(Case.ACC);
      return role == Case.NOM ? SECOND_SUBJECT * intransitive * intransitive : 0;
    }
    float empty = 1 - FILLED_PART * evidence.share(role);
    if (role != Case.NOM) {
      return evidence.share(role) / evidence.generalShare(role) / empty;
    }
    // Every predicate has a subject, however seldom it is said.
    return (clause.complex.isVerb() ? 1 : ADJECTIVE) / empty;
  }

  /** Gives the clause the noun, if the likeliest reading has a gap. */
  void fill(CaseModel model) {
    float[] scores = observation().likelihoods;
    for (int gap = 0; gap < KINDS; gap++) {
      scores[gap] *= model.gaps.share(noun.noun(), gap);
    }
    scores[0] *= clause.has(Case.NOM) ? 1 : MISSING_SUBJECT;
    for (int gap = 2; gap < CASES.size(); gap++) {
      scores[gap] *= OBLIQUE * (clause.has(Case.NOM) ? 1 : 1 - model.gaps.share(noun.noun(), 0));
    }
    if (!clause.has(Case.NOM) && !clause.has(Case.ACC) && !clause.hasQuotation) {
      // Subject or object is the choice that particles teach, and the priors know only the noun.
      float odds = (float) Math.exp(score(model, Case.ACC) - score(model, Case.NOM));
      odds = (float) Math.sqrt(odds * scores[1] / scores[0]);
      float both = scores[0] + scores[1];
      scores[odds > 1 ? 1 : 0] = both;
      scores[odds > 1 ? 0 : 1] = 0;
    }
    int best = KINDS - 1;
    for (int gap = 0; gap < CASES.size(); gap++) {
      best = scores[gap] > scores[best] ? gap : best;
    }
    if (best < CASES.size()) {
      clause.slots.add(
          new Clause.Slot(head, CASES.get(best), Marking.RELATIVE, clause.last() + 1, head, false));
    }
  }

  private float score(CaseModel model, Case role) {
    return model.score(CaseFeatures.ofGap(clause, noun.noun(), role, evidence, model.patterns));
  }
}
