package org.madinlp.treebank.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The content of a pattern file.
 *
 * @param labels those that the treebank may use
 */
record Patterns(Rule labels, List<Rule> rules, List<Repair> repairs) {
  private static final int MOST_SHOWN = 12;

  /**
   * What the symbols under certain labels must be like.
   *
   * @param description says what the rule demands, and where it stands
   */
  record Rule(Level level, Expression labels, Expression symbols, String description) {
    boolean covers(Level level, String label) {
      return this.level == level && coversLabel(label);
    }

    boolean coversLabel(String label) {
      return labels.matches(List.of(new PatternSymbol("", label)));
    }
  }

  /** The label that is likely right, or surely so, where a rejected one fits a rule. */
  record Repair(Rule condition, String label, boolean isSafe) {}

  /** Why a label over some symbols is rejected, and what to do about it. */
  record Objection(String text, @Nullable Repair repair) {
    Optional<String> safeLabel() {
      return Optional.ofNullable(repair).filter(Repair::isSafe).map(Repair::label);
    }
  }

  /** The objection of the first rule that has one. A repair is offered only if it satisfies all. */
  Optional<Objection> judge(Level level, String label, List<PatternSymbol> symbols) {
    Optional<Rule> broken = brokenRule(level, label, symbols);
    if (broken.isEmpty()) {
      return Optional.empty();
    }
    Optional<Repair> repair =
        repairs.stream()
            .filter(r -> r.condition().covers(level, label))
            .filter(r -> r.condition().symbols().matches(symbols))
            .filter(r -> brokenRule(level, r.label(), symbols).isEmpty())
            .findFirst();
    String advice =
        repair.map(r -> (r.isSafe() ? "; fix: " : "; suggest: ") + r.label()).orElse("");
    String text = label + " ::= " + show(symbols) + ": " + broken.get().description() + advice;
    return Optional.of(new Objection(text, repair.orElse(null)));
  }

  private Optional<Rule> brokenRule(Level level, String label, List<PatternSymbol> symbols) {
    // A word of a dependency tree is judged twice, and its label is to be reported once.
    if (!labels.coversLabel(label)) {
      return level == Level.DEPENDENTS ? Optional.empty() : Optional.of(labels);
    }
    return rules.stream()
        .filter(rule -> rule.covers(level, label) && !rule.symbols().matches(symbols))
        .findFirst();
  }

  private static String show(List<PatternSymbol> symbols) {
    int hidden = Math.max(symbols.size() - MOST_SHOWN, 0);
    return symbols.stream()
        .skip(hidden)
        .map(PatternSymbol::toString)
        .collect(Collectors.joining(" ", hidden > 0 ? "… " : "", ""));
  }
}
