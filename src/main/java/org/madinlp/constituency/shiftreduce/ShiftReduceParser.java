package org.madinlp.constituency.shiftreduce;

import java.util.List;
import java.util.Objects;
import org.madinlp.constituency.LeafParser;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;

/** Takes the action that its model picks until one tree is left, and never goes back. */
public final class ShiftReduceParser extends LeafParser {
  /** How many analyses of a sentence the words' alternatives are gathered from. */
  public static final int ANALYSES = 8;

  private static final Action JOIN = Action.reduce(JOINED, List.of(Action.PLAIN, Action.HEAD));

  private final ShiftReduceModel model;
  private final int analysesWanted;

  public ShiftReduceParser(ShiftReduceModel model) {
    this.model = model;
    this.analysesWanted = model.changesWords() ? ANALYSES : 1;
  }

  /** A parser with the model in a file. */
  public static ShiftReduceParser load(Source source) {
    return new ShiftReduceParser(ShiftReduceModel.load(source));
  }

  @Override
  protected PhraseTree parsePiece(List<List<PhraseTree>> words) {
    return run(
        new ParseState(
            words.stream().map(w -> InputElement.unambiguous(w, model.ontology())).toList(),
            model.ontology()));
  }

  @Override
  public int analysesWanted() {
    return analysesWanted;
  }

  /** Settles each word's analysis as it shifts it. A sentence that is cut up keeps the best one. */
  @Override
  public Sentence parseChoosing(List<Sentence> analyses) {
    List<InputElement> slots = InputElement.of(analyses, model.ontology());
    if (slots.stream().mapToInt(slot -> slot.word().size()).sum() > LONGEST) {
      return parse(analyses.get(0));
    }
    ParseState state = new ParseState(slots, model.ontology());
    PhraseTree tree = run(state);
    return analyses.get(0).withTokens(state.tokens()).withPhrases(tree);
  }

  private PhraseTree run(ParseState state) {
    while (state.tree() == null) {
      state.apply(next(state));
    }
    return Objects.requireNonNull(state.tree());
  }

  /** The model's action, or else one that brings the end nearer. */
  Action next(ParseState state) {
    Action action = model.decide(state);
    if (action != null) {
      return action;
    } else if (state.inputSize() > 0) {
      return switch (state.pending()) {
        case CHOICE -> Action.DISMISS;
        case REPAIR -> Action.KEEP;
        case PARSE -> Action.shift("");
      };
    }
    return state.stackSize() > 1 ? JOIN : Action.done(Action.PLAIN);
  }
}
