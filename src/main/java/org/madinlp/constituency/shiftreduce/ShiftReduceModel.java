package org.madinlp.constituency.shiftreduce;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.ModelReader;
import org.madinlp.text.Source;

/**
 * A decision structure, which is a hierarchy of trees. One picks the operation, that operation's
 * own picks its labels, one weighs the analyses of a word that is to be shifted, and one repairs
 * the analysis that was chosen. Immutable.
 */
public final class ShiftReduceModel {
  /** The kind of model file. */
  public static final ModelFormat FORMAT = new ModelFormat("shift-reduce parser", 2);

  private final BackgroundKnowledge knowledge;
  private final DecisionTree operations;

  /** One for each outcome of {@link #operations}. */
  private final List<DecisionTree> labels;

  private final DecisionTree choices;
  private final DecisionTree repairs;

  ShiftReduceModel(
      BackgroundKnowledge knowledge,
      DecisionTree operations,
      List<DecisionTree> labels,
      DecisionTree choices,
      DecisionTree repairs) {
    this.knowledge = knowledge;
    this.operations = operations;
    this.labels = List.copyOf(labels);
    this.choices = choices;
    this.repairs = repairs;
  }

  /** Reads a model file. */
  public static ShiftReduceModel load(Source source) {
    return FORMAT.read(source, in -> read(in, source.name()));
  }

  /** Writes the model with its features and ontology. */
  public void save(Path file) {
    FORMAT.write(
        file,
        out -> {
          knowledge.write(out);
          operations.write(out);
          labels.forEach(tree -> tree.write(out));
          choices.write(out);
          repairs.write(out);
        });
  }

  private static ShiftReduceModel read(ModelReader in, String name) {
    BackgroundKnowledge knowledge = BackgroundKnowledge.read(in, name);
    int features = knowledge.features().size();
    DecisionTree operations = DecisionTree.read(in, features);
    List<DecisionTree> labels = new ArrayList<>();
    while (labels.size() < operations.outcomes().size()) {
      labels.add(DecisionTree.read(in, features));
    }
    DecisionTree choices = DecisionTree.read(in, features);
    DecisionTree repairs =
        in.version() == 1 ? DecisionTree.always(Action.KEEP) : DecisionTree.read(in, features);
    return new ShiftReduceModel(knowledge, operations, labels, choices, repairs);
  }

  Ontology ontology() {
    return knowledge.ontology();
  }

  /** Whether there is any state in which a word's analysis is not the analyser's best. */
  boolean changesWords() {
    return !choices.isAlways(Action.DISMISS) || !repairs.isAlways(Action.KEEP);
  }

  /** The action for a state, or null if the model knows none that is possible there. */
  @Nullable Action decide(ParseState state) {
    List<Feature> features = knowledge.features();
    Action operation = operations.decide(state, features, state::allowsOperation);
    if (operation == null) {
      return null;
    }
    DecisionTree tree =
        switch (operation.readsInput() ? state.pending() : Action.Decision.PARSE) {
          case CHOICE -> choices;
          case REPAIR -> repairs;
          case PARSE -> labels.get(operations.outcomes().indexOf(operation));
        };
    return tree.decide(state, features, state::allows);
  }
}
