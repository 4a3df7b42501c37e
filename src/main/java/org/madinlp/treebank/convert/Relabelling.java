package org.madinlp.treebank.convert;

import java.util.List;
import java.util.function.Predicate;
import org.madinlp.text.Table;
import org.madinlp.treebank.format.RawSentence;
import org.madinlp.treebank.format.WordLine;

/** Changes relations and universal tags by a table of rules, of which the first match applies. */
final class Relabelling {
  /** From the 2018 KAIST conversion to the current UD Korean-Kaist. */
  static final Relabelling KAIST = new Relabelling("treebank/convert/kaist-update.tsv");

  /** From the 2022 release of UD Korean-GSD to the current one. */
  static final Relabelling GSD = new Relabelling("treebank/convert/gsd-update.tsv");

  private static final String KEEP = "=";

  private record Rule(
      Predicate<String> relation,
      Predicate<String> upos,
      Predicate<String> stem,
      String newRelation,
      String newUpos) {}

  private final List<Rule> rules;

  private Relabelling(String table) {
    rules =
        Table.shipped(table).stream()
            .map(
                row ->
                    new Rule(
                        Glob.of(row.get(0)),
                        Glob.of(row.get(1)),
                        Glob.of(row.get(2)),
                        row.get(3),
                        row.get(4)))
            .toList();
  }

  RawSentence apply(RawSentence block) {
    return block.withRows(block.rows().stream().map(row -> apply(block, row)).toList());
  }

  /** A row of the block, relabelled. */
  WordLine apply(RawSentence block, WordLine row) {
    String stem = block.forms(row).get(0) + "/" + row.tags().get(0);
    for (Rule rule : rules) {
      if (rule.relation().test(row.relation())
          && rule.upos().test(row.upos())
          && rule.stem().test(stem)) {
        WordLine tagged = rule.newUpos().equals(KEEP) ? row : row.withUpos(rule.newUpos());
        return rule.newRelation().equals(KEEP)
            ? tagged
            : tagged.withArc(row.head(), rule.newRelation());
      }
    }
    return row;
  }
}
