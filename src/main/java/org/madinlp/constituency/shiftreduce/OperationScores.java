package org.madinlp.constituency.shiftreduce;

import java.util.List;
import org.madinlp.sentence.PhraseTree;

/**
 * The learner's accuracy in isolation: the parse is put right after every action.
 *
 * @param operations the percentage of actions that are predicted, labels and all
 * @param sequences the percentage of sentences in which all are
 */
public record OperationScores(double operations, double sequences) {
  /** The scores on one or more trees, with their own morphemes as the input. */
  public static OperationScores of(ShiftReduceModel model, List<PhraseTree> gold) {
    ShiftReduceParser parser = new ShiftReduceParser(model);
    int actions = 0;
    int wrongActions = 0;
    int rightSequences = 0;
    for (PhraseTree tree : gold) {
      ActionSequence derivation = ActionSequence.of(tree, List.of(), model.ontology());
      ParseState state = derivation.after(0);
      int wrong = 0;
      for (Action action : derivation.actions()) {
        wrong += parser.next(state).equals(action) ? 0 : 1;
        state.apply(action);
      }
      actions += derivation.actions().size();
      wrongActions += wrong;
      rightSequences += wrong == 0 ? 1 : 0;
    }
    return new OperationScores(
        100.0 * (actions - wrongActions) / actions, 100.0 * rightSequences / gold.size());
  }
}
