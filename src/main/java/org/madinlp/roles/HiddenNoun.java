package org.madinlp.roles;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.frames.CaseFrames;
import org.madinlp.frames.ClauseTypes;
import org.madinlp.frames.FrameWord;
import org.madinlp.frames.SlotEvidence;
import org.madinlp.roles.CaseFeatures.Template;
import org.madinlp.sentence.Case;

/**
 * A noun whose particle hides its case, and the ways to read it. A parser tends to take any such
 * noun for the topic of the whole sentence, so the clauses before its head are candidates too.
 */
final class HiddenNoun {
  private static final int MOST_LOWER_CLAUSES = 3;

  /** A clause and a case. The case is OBL for an adverbial noun, which may have no clause. */
  static final class Reading {
    final @Nullable Clause clause;
    final Case role;
    final int[] features;

    Reading(@Nullable Clause clause, Case role, CaseFeatures features) {
      this.clause = clause;
      this.role = role;
      this.features = features.toArray();
    }
  }

  private final Clauses clauses;
  private final ClauseTree tree;
  private final int word;
  private final String noun;
  private final int particle;
  private final @Nullable Clause attached;
  private final CaseFrames frames;
  private final DictionaryPatterns patterns;
  private boolean seesLabel = true;
  private int minedPredicate;
  private Case minedRole = Case.NOM;

  HiddenNoun(Clauses clauses, int word, CaseFrames frames, DictionaryPatterns patterns) {
    this.clauses = clauses;
    this.tree = clauses.tree;
    this.word = word;
    this.noun = tree.word(word).filler();
    this.particle = particleOf(tree.word(word)).hashCode();
    this.attached = clauses.governor(word);
    this.frames = frames;
    this.patterns = patterns;
  }

  /** Hides whether the parser called it a subject or an object. */
  HiddenNoun seeingLabel(boolean sees) {
    seesLabel = sees;
    return this;
  }

  /** Discounts the use of the noun that mining has found in this very sentence. */
  HiddenNoun minedAs(int predicate, Case role) {
    minedPredicate = predicate;
    minedRole = role;
    return this;
  }

  List<Reading> readings() {
    List<Reading> readings = new ArrayList<>();
    if (attached != null) {
      addCore(attached, 0, readings);
    }
    int lower = 0;
    int limit = attached == null ? tree.head(word) : attached.predicate;
    Clause previous = null;
    for (int next = word + 1;
        next != 0 && next < limit && lower < MOST_LOWER_CLAUSES;
        next = tree.head(next)) {
      Clause clause = clauses.of(next);
      if (clause != null && clause != previous && clause.predicate > word) {
        addCore(clause, ++lower, readings);
        previous = clause;
      }
    }
    if (tree.word(word).particle() == FrameWord.Particle.TOPIC) {
      readings.add(adverbial());
    }
    return readings;
  }

  private Reading adverbial() {
    CaseFeatures features = new CaseFeatures(Case.OBL);
    SlotEvidence evidence = frames.evidence(tree.word(word), noun);
    addLabel(features, attached == null ? 1 : 0);
    features.add(Template.NOUN, noun.hashCode());
    features.add(
        Template.LEANING,
        CaseFeatures.step(evidence.leaning(Case.NOM) + evidence.leaning(Case.ACC)));
    return new Reading(attached, Case.OBL, features);
  }

  /** The place is 0 for the clause that the tree gives, and else counts those before it. */
  private void addCore(Clause clause, int place, List<Reading> readings) {
    SlotEvidence evidence = patterns.evidence(frames, clause.word, noun);
    evidence = clause.predicate == minedPredicate ? evidence.without(minedRole) : evidence;
    int transitivity = CaseFeatures.transitivity(evidence);
    int filled = filled(clause);
    int isLower = Math.min(place, 1);
    for (Case role : List.of(Case.NOM, Case.ACC)) {
      CaseFeatures features = new CaseFeatures(role);
      features.addWords(clause, noun, evidence, patterns);
      addLabel(features, isLower);
      features.add(Template.PARTICLE_AND_PLACE, particle, place);
      features.add(Template.PARTICLE_AND_TRANSITIVITY, particle, transitivity);
      features.add(Template.FILLED_AND_TRANSITIVITY, filled, transitivity);
      features.add(Template.FILLED_AND_PARTICLE, filled, particle, isLower);
      features.add(Template.FILLED_AND_PREDICATE, filled, clause.word.predicate().hashCode());
      features.add(Template.RIVALS, rivals(clause), particle, transitivity / 2);
      features.add(Template.EARLIER_TOPIC, followsTopic() ? 1 : 0, particle, isLower);
      features.add(Template.ENDING_AND_PLACE, clause.complex.ending().hashCode(), isLower);
      features.add(
          Template.RELATIVE_HEAD, hasGap(clause) ? 1 : 0, filled, isLower, transitivity / 2);
      features.add(Template.DISTANCE, Math.min(clause.predicate - word, 6), particle, isLower);
      features.add(
          Template.MODALITY,
          String.valueOf(clause.modality).hashCode(),
          clause.complex.negated() ? 1 : 0);
      readings.add(new Reading(clause, role, features));
    }
  }

  private void addLabel(CaseFeatures features, int isLower) {
    String function = tree.function(word);
    boolean isCore = function.equals("SBJ") || function.equals("OBJ");
    features.add(
        Template.PARTICLE_AND_LABEL_KIND, particle, isCore ? 0 : function.hashCode(), isLower);
    if (isCore && seesLabel) {
      features.add(Template.PARTICLE_AND_LABEL, particle, function.hashCode(), isLower);
    }
  }

  /** Whether the clause has a subject, an object, and a quotation. */
  private static int filled(Clause clause) {
    return (clause.has(Case.NOM) ? 1 : 0)
        + (clause.has(Case.ACC) ? 2 : 0)
        + (clause.hasQuotation || clause.has(Case.QUO) ? 4 : 0);
  }

  /** Whether the clause has other such nouns before this one, and after it. */
  private int rivals(Clause clause) {
    int rivals = 0;
    for (int other : clause.hidden) {
      rivals |= other == word || tree.function(other).equals("AJT") ? 0 : other < word ? 1 : 2;
    }
    return rivals;
  }

  /** A second topic is a contrast, and seldom reaches far. */
  private boolean followsTopic() {
    int before = clauses.hidden.indexOf(word) - 1;
    return before >= 0
        && tree.head(clauses.hidden.get(before)) > word
        && !tree.function(clauses.hidden.get(before)).equals("AJT");
  }

  private boolean hasGap(Clause clause) {
    int head = tree.head(clause.last());
    return head != 0 && ClauseTypes.mayHaveGap(tree.word(clause.last()), tree.word(head));
  }

  /** The kind of a word's particle, named by the commonest of the kind; empty if it has none. */
  static String particleOf(FrameWord word) {
    if (word.particle() == FrameWord.Particle.NONE) {
      return "";
    }
    return switch (word.last()) {
      case "은", "는", "ㄴ" -> "는";
      case "도", "조차", "마저" -> "도";
      case "만", "밖에" -> "만";
      default -> "other";
    };
  }
}
