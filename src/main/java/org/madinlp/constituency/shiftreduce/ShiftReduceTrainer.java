package org.madinlp.constituency.shiftreduce;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.madinlp.constituency.shiftreduce.Action.Decision;
import org.madinlp.constituency.shiftreduce.ActionExamples.Example;
import org.madinlp.learn.Progress;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;

/** Gathers parse action examples from trees, and learns from them. Nothing in it is random. */
public final class ShiftReduceTrainer {
  private final BackgroundKnowledge knowledge;
  private final ActionExamples examples;
  private final List<ActionSequence> derivations = new ArrayList<>();
  private final List<String> origins = new ArrayList<>();

  public ShiftReduceTrainer(BackgroundKnowledge knowledge) {
    this.knowledge = knowledge;
    this.examples = new ActionExamples(knowledge.features());
  }

  /**
   * Adds the examples of a tree, which must have a leaf that is not null.
   *
   * @param analyses the analyser's for its text, the best first; none if it has no text
   * @param origin names the tree in the report of conflicts
   */
  public void add(PhraseTree tree, List<Sentence> analyses, String origin) {
    ActionSequence derivation = ActionSequence.of(tree, analyses, knowledge.ontology());
    ParseState state = derivation.after(0);
    for (int step = 0; step < derivation.actions().size(); step++) {
      Action action = derivation.actions().get(step);
      examples.add(state, action, derivations.size(), step);
      state.apply(action);
    }
    derivations.add(derivation);
    origins.add(origin);
  }

  /**
   * The model for the trees so far.
   *
   * @throws IllegalStateException if there are none
   */
  public ShiftReduceModel train(Progress progress) {
    if (derivations.isEmpty()) {
      throw new IllegalStateException("there is no tree to learn from");
    }
    progress.begin("growing decision trees", -1);
    TreeInducer inducer = new TreeInducer(examples);
    DecisionTree operations =
        inducer.induce(where(a -> a.decision() == Decision.PARSE), Action::operation);
    List<DecisionTree> labels = new ArrayList<>();
    for (Action operation : operations.outcomes()) {
      labels.add(
          inducer.induce(where(a -> a.operation().equals(operation)), UnaryOperator.identity()));
    }
    List<Example> choices = where(a -> a.decision() == Decision.CHOICE);
    List<Example> repairs = where(a -> a.decision() == Decision.REPAIR);
    progress.report(
        ("examples: " + (examples.all().size() - choices.size() - repairs.size()))
            + (" parse actions, " + choices.size() + " rival analyses, of which ")
            + (count(Action.Kind.PREFER) + " are right; " + count(Action.Kind.SPLIT) + " splits, ")
            + (count(Action.Kind.MERGE) + " merges, " + count(Action.Kind.RETAG) + " new tags"));
    return new ShiftReduceModel(
        knowledge,
        operations,
        labels,
        inducer.induceExceptions(choices, Action.DISMISS),
        inducer.induceExceptions(repairs, Action.KEEP));
  }

  private int count(Action.Kind kind) {
    return where(action -> action.kind() == kind).size();
  }

  /**
   * The conflict sets: examples that agree in every feature but not in their action. Each shows a
   * feature that is missing or a treebank that is inconsistent. A set is a list of lines, each with
   * the tree's origin, the action and the parse state between tabs.
   */
  public List<List<String>> conflicts() {
    // A buffer compares by content, as an array does not.
    Map<List<Object>, List<Example>> alike = new LinkedHashMap<>();
    for (Example example : examples.all()) {
      List<Object> key = List.of(example.action().decision(), IntBuffer.wrap(example.tests()));
      alike.computeIfAbsent(key, unused -> new ArrayList<>()).add(example);
    }
    return alike.values().stream()
        .filter(set -> set.stream().anyMatch(e -> !e.action().equals(set.get(0).action())))
        .map(set -> set.stream().map(this::describe).toList())
        .toList();
  }

  private String describe(Example example) {
    ParseState state = derivations.get(example.sentence()).after(example.step());
    return origins.get(example.sentence()) + "\t" + example.action() + "\t" + state;
  }

  private List<Example> where(Predicate<Action> test) {
    return examples.all().stream().filter(example -> test.test(example.action())).toList();
  }
}
