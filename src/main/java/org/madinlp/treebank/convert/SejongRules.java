package org.madinlp.treebank.convert;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.Table;

/** The rule files that say how KLUE attaches and labels eojeols. */
final class SejongRules {
  /** How an eojeol is tied to the next. */
  enum Bond {
    NONE,
    /** It attaches to the next. */
    NEXT,
    /** It attaches to the next, and takes over that one's dependents. */
    AUXILIARY
  }

  private record BondRule(Predicate<String> word, Predicate<String> next, Bond bond) {}

  private record LabelRule(
      Predicate<String> phrase,
      Predicate<String> relation,
      Predicate<String> ending,
      Predicate<String> headPhrase,
      String function) {}

  private static final List<BondRule> BONDS =
      Table.shipped("treebank/convert/sejong-bonds.tsv").stream()
          .map(row -> new BondRule(cell(row, 0), cell(row, 1), Bond.valueOf(row.get(2))))
          .toList();

  private static final List<LabelRule> LABELS =
      Table.shipped("treebank/convert/sejong-labels.tsv").stream()
          .map(
              row ->
                  new LabelRule(cell(row, 0), cell(row, 1), cell(row, 2), cell(row, 3), row.get(4)))
          .toList();

  private SejongRules() {}

  static Bond bond(EojeolProfile word, EojeolProfile next) {
    for (BondRule rule : BONDS) {
      if (rule.next().test(next.morphemes()) && rule.word().test(word.morphemes())) {
        return rule.bond();
      }
    }
    return Bond.NONE;
  }

  /** The Sejong label of a word that had this universal relation. The root has no head. */
  static String label(EojeolProfile word, String relation, @Nullable EojeolProfile head) {
    if (head == null) {
      return word.phrase();
    }
    for (LabelRule rule : LABELS) {
      if (rule.phrase().test(word.phrase())
          && rule.relation().test(relation)
          && rule.headPhrase().test(head.phrase())
          && rule.ending().test(word.ending())) {
        return rule.function().equals("-") ? word.phrase() : word.phrase() + "_" + rule.function();
      }
    }
    return word.phrase();
  }

  private static Predicate<String> cell(Table.Row row, int column) {
    return Glob.of(row.get(column));
  }
}
