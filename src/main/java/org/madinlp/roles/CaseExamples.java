package org.madinlp.roles;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.madinlp.dependency.Augmenter;
import org.madinlp.frames.CaseFrames;
import org.madinlp.frames.FrameWord;
import org.madinlp.frames.SlotEvidence;
import org.madinlp.learn.FeatureHash;
import org.madinlp.roles.Clause.Slot;
import org.madinlp.sentence.Argument.Marking;
import org.madinlp.sentence.Case;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

/**
 * What one parsed sentence teaches a {@link CaseModel}. One of its case particles is hidden and the
 * sentence parsed again, which gives a true label with the parser's real errors. Its own topics, as
 * the parser reads them, keep the model from taking half of all topics for objects.
 */
public final class CaseExamples {
  /** What hides a case, as often as each should. The empty one leaves the noun bare. */
  private static final List<String> PARTICLES =
      List.of("는", "는", "는", "는", "도", "도", "도", "만", "만", "");

  /** Text has more objects than subjects with a particle, so only this share of them is taken. */
  private static final float OBJECT_SHARE = 0.42f;

  /** The features of each reading, and which one is right. */
  static final class Choice {
    final int[][] readings;
    final int right;

    Choice(int[][] readings, int right) {
      this.readings = readings;
      this.right = right;
    }
  }

  final List<Choice> choices = new ArrayList<>();
  final List<GapPriors.Observation> gaps = new ArrayList<>();

  private final CaseFrames frames;
  private final DictionaryPatterns patterns;

  private CaseExamples(CaseFrames frames, DictionaryPatterns patterns) {
    this.frames = frames;
    this.patterns = patterns;
  }

  /** The examples of a sentence that was among those mined for the frames. Thread-safe. */
  public static CaseExamples in(
      Sentence sentence,
      UnaryOperator<Sentence> parser,
      CaseFrames frames,
      DictionaryPatterns patterns,
      long seed) {
    CaseExamples examples = new CaseExamples(frames, patterns);
    Clauses clauses = new Clauses(sentence);
    // Seeded by the text, so that the order of threads does not matter.
    examples.hideOne(
        sentence, clauses, parser, new Random(FeatureHash.of(seed, sentence.text().hashCode())));
    examples.addTopics(clauses);
    examples.addGaps(clauses);
    return examples;
  }

  private void hideOne(
      Sentence sentence, Clauses clauses, UnaryOperator<Sentence> parser, Random random) {
    record Marked(Clause clause, Slot slot) {}
    ClauseTree tree = clauses.tree;
    List<Marked> marked = new ArrayList<>();
    for (Clause clause : clauses.all) {
      for (Slot slot : clause.slots) {
        if (slot.marking() == Marking.PARTICLE && Augmenter.canHideCase(tree.eojeol(slot.word()))) {
          marked.add(new Marked(clause, slot));
        }
      }
    }
    if (marked.isEmpty()) {
      return;
    }
    Marked chosen = marked.get(random.nextInt(marked.size()));
    int word = chosen.slot.word();
    Case role = chosen.slot.role();
    if (role == Case.ACC && random.nextFloat() >= OBJECT_SHARE) {
      return;
    }
    addAsGap(chosen.clause, tree.word(word).filler(), role);
    String particle = PARTICLES.get(random.nextInt(PARTICLES.size()));
    Clauses again = new Clauses(parser.apply(hiding(sentence, tree.token(word), particle)));
    int predicate = chosen.clause.predicate;
    if (again.hidden.contains(word)) {
      add(
          new HiddenNoun(again, word, frames, patterns)
              .minedAs(predicate, role)
              .seeingLabel(random.nextInt(4) > 0),
          reading ->
              reading.role == role
                  && reading.clause != null
                  && reading.clause.predicate == predicate);
    }
  }

  private static Sentence hiding(Sentence sentence, int number, String particle) {
    List<Token> tokens = new ArrayList<>(sentence.tokens());
    Token old = tokens.get(number - 1);
    Token hidden = Augmenter.withCaseHidden(old, particle);
    tokens.set(number - 1, hidden);
    // A space keeps the offsets where the particle has gone.
    String text =
        new StringBuilder(sentence.text())
            .replace(
                old.begin() - sentence.begin(),
                old.end() - sentence.begin(),
                hidden.text() + (particle.isEmpty() ? " " : ""))
            .toString();
    return Sentence.of(text, sentence.begin(), tokens);
  }

  /** A clause's only subject or object, were it taken out and put after the clause. */
  private void addAsGap(Clause clause, String noun, Case role) {
    if (!clause.has(role == Case.NOM ? Case.ACC : Case.NOM) && !clause.hasQuotation) {
      SlotEvidence evidence = patterns.evidence(frames, clause.word, noun).without(role);
      int[][] readings = {
        CaseFeatures.ofGap(clause, noun, Case.NOM, evidence, patterns),
        CaseFeatures.ofGap(clause, noun, Case.ACC, evidence, patterns)
      };
      choices.add(new Choice(readings, role == Case.NOM ? 0 : 1));
    }
  }

  private void addTopics(Clauses clauses) {
    for (int word : clauses.hidden) {
      Clause clause = clauses.governor(word);
      Case role = labelledCase(clauses, word);
      if (clause != null && role != null && !isDoubtful(clauses.tree.word(word), role, clause)) {
        // The label is the answer here, so seeing it would teach blind trust in the rare one.
        HiddenNoun noun =
            new HiddenNoun(clauses, word, frames, patterns).seeingLabel(role != Case.ACC);
        add(
            role == Case.NOM && clause.has(Case.ACC) ? noun.minedAs(clause.predicate, role) : noun,
            reading -> reading.role == role && reading.clause == clause);
      }
    }
  }

  /** Where a parser's label is often wrong: 책도 읽었다, and 책은 동생이 읽었다. */
  private boolean isDoubtful(FrameWord word, Case role, Clause clause) {
    return role != Case.OBL
        && (List.of("도", "만").contains(HiddenNoun.particleOf(word))
            || (clause.has(Case.NOM)
                && !clause.has(Case.ACC)
                && CaseFeatures.transitivity(frames.evidence(clause.word, "")) > 1));
  }

  private void addGaps(Clauses clauses) {
    for (int word : clauses.hidden) {
      Clause clause = clauses.governor(word);
      Case role = labelledCase(clauses, word);
      if (clause != null && role != null) {
        clauses.addHidden(clause, word, role);
      }
    }
    for (Clause clause : clauses.all) {
      RelativeGap gap = RelativeGap.of(clause, clauses.tree, frames, patterns);
      if (gap != null) {
        gaps.add(gap.observation());
      }
    }
  }

  private static @Nullable Case labelledCase(Clauses clauses, int word) {
    return switch (clauses.tree.function(word)) {
      case "SBJ" -> Case.NOM;
      case "OBJ" -> Case.ACC;
      case "AJT" -> Case.OBL;
      default -> null;
    };
  }

  private void add(HiddenNoun noun, Predicate<HiddenNoun.Reading> isRight) {
    List<HiddenNoun.Reading> readings = noun.readings();
    for (int i = 0; i < readings.size(); i++) {
      if (isRight.test(readings.get(i))) {
        choices.add(new Choice(readings.stream().map(r -> r.features).toArray(int[][]::new), i));
      }
    }
  }
}
