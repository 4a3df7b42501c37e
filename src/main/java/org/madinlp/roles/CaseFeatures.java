package org.madinlp.roles;

import java.util.Arrays;
import org.madinlp.frames.SlotEvidence;
import org.madinlp.learn.FeatureHash;
import org.madinlp.sentence.Case;

/**
 * The features of one reading of a noun, each joined with the case. Stored models depend on every
 * key: a change here needs a new model format.
 */
final class CaseFeatures {
  /** The kinds of feature. Their order is stored. */
  enum Template {
    PREDICATE,
    PREDICATE_AND_OBLIQUES,
    PREDICATE_END,
    DICTIONARY_AND_USES,
    DICTIONARY_AND_TRANSITIVITY,
    NOUN,
    NOUN_IF_TRANSITIVE,
    NOUN_END_IF_TRANSITIVE,
    PAIR_COUNTS,
    LIKING,
    LIKING_AND_USES,
    CASE_SHARE,
    ODDS_OF_FRAMES,
    LEANING_AND_TRANSITIVITY,
    GAP_AND_TRANSITIVITY,
    PARTICLE_AND_PLACE,
    PARTICLE_AND_LABEL,
    PARTICLE_AND_LABEL_KIND,
    PARTICLE_AND_TRANSITIVITY,
    FILLED_AND_TRANSITIVITY,
    FILLED_AND_PARTICLE,
    FILLED_AND_PREDICATE,
    RIVALS,
    EARLIER_TOPIC,
    ENDING_AND_PLACE,
    RELATIVE_HEAD,
    DISTANCE,
    MODALITY,
    LEANING
  }

  private static final int MOST = 32;

  private final int[] indexes = new int[MOST];
  private final Case role;
  private int count;

  CaseFeatures(Case role) {
    this.role = role;
  }

  /** Those of the head of a relative clause that has neither subject nor object. */
  static int[] ofGap(
      Clause clause, String noun, Case role, SlotEvidence evidence, DictionaryPatterns patterns) {
    CaseFeatures features = new CaseFeatures(role);
    features.addWords(clause, noun, evidence, patterns);
    features.add(Template.GAP_AND_TRANSITIVITY, transitivity(evidence));
    return features.toArray();
  }

  /** What the noun and the predicate say of subject or object, wherever the noun stands. */
  void addWords(Clause clause, String noun, SlotEvidence evidence, DictionaryPatterns patterns) {
    Case other = role == Case.NOM ? Case.ACC : Case.NOM;
    String predicate = clause.word.predicate();
    int kinds = patterns.kindsOf(predicate);
    int uses = size(evidence.uses()) / 2;
    int transitivity = transitivity(evidence);
    int isTransitive = transitivity > 1 ? 1 : 0;
    int liking = step(evidence.liking(role));
    int obliques = 0;
    for (Clause.Slot slot : clause.slots) {
      obliques |= slot.role() == Case.NOM || slot.role() == Case.ACC ? 0 : 1 << slot.role().id();
    }
    add(Template.PREDICATE, predicate.hashCode());
    add(Template.PREDICATE_AND_OBLIQUES, predicate.hashCode(), obliques);
    add(Template.PREDICATE_END, end(predicate, 2), uses);
    add(Template.DICTIONARY_AND_USES, kinds, uses);
    add(Template.DICTIONARY_AND_TRANSITIVITY, kinds, transitivity);
    add(Template.NOUN, noun.hashCode());
    add(Template.NOUN_IF_TRANSITIVE, noun.hashCode(), isTransitive);
    add(Template.NOUN_END_IF_TRANSITIVE, end(noun, 1), isTransitive);
    add(Template.PAIR_COUNTS, size(evidence.count(role)), size(evidence.count(other)));
    add(Template.LIKING, liking);
    add(Template.LIKING_AND_USES, liking / 2, uses);
    add(Template.CASE_SHARE, step(evidence.share(role)), uses / 2);
    add(Template.ODDS_OF_FRAMES, step(fit(evidence, role) / fit(evidence, other)));
    add(
        Template.LEANING_AND_TRANSITIVITY,
        step(evidence.leaning(role) / evidence.leaning(other)),
        transitivity);
  }

  @SuppressWarnings("EnumOrdinal")
  void add(Template template, long... values) {
    long key = FeatureHash.of(template.ordinal(), role.id());
    for (long value : values) {
      key = FeatureHash.of(key, value);
    }
    indexes[count++] = CaseModel.index(key);
  }

  int[] toArray() {
    return Arrays.copyOf(indexes, count);
  }

  /** From 0, for a predicate that hardly ever has an object, to 4. */
  static int transitivity(SlotEvidence evidence) {
    float share = evidence.share(Case.ACC);
    return share < 0.04 ? 0 : share < 0.15 ? 1 : share < 0.4 ? 2 : share < 0.7 ? 3 : 4;
  }

  /** A ratio on a scale with a step for each doubling. */
  static int step(float ratio) {
    return Math.max(-10, Math.min(10, Math.getExponent(ratio)));
  }

  private static float fit(SlotEvidence evidence, Case role) {
    return evidence.share(role) * evidence.liking(role) * evidence.leaning(role);
  }

  private static int size(int count) {
    return Math.min(Integer.SIZE - Integer.numberOfLeadingZeros(count), 12);
  }

  private static int end(String word, int length) {
    return word.substring(Math.max(word.length() - length, 0)).hashCode();
  }
}
