package org.madinlp.constituency.tsg;

import java.util.List;
import org.madinlp.text.Source;
import org.madinlp.text.Table;

/** Chooses the child that heads a phrase. */
@FunctionalInterface
public interface HeadRules {
  /** The first child. */
  HeadRules LEFT = (phrase, children) -> 0;

  /** The last child. */
  HeadRules RIGHT = (phrase, children) -> children.size() - 1;

  /** The shipped rule file, which also explains the notation. */
  Source SHIPPED = Source.shipped("constituency/head-rules.tsv");

  /** The index of the head, given the categories of the phrase and of its children. */
  int headOf(String phrase, List<String> children);

  /** The rules of a file. */
  static HeadRules read(Source source) {
    record Rule(List<String> phrases, List<String> lasts, List<String> heads) {
      int headOf(String phrase, List<String> children) {
        int head = children.size() - 1;
        if (!matches(phrases, phrase) || !matches(lasts, children.get(head))) {
          return -1;
        } else if (heads.equals(List.of("second"))) {
          return head - 1;
        }
        while (head >= 0 && !matches(heads, children.get(head))) {
          head--;
        }
        return head;
      }
    }
    List<Rule> rules =
        Table.read(source).stream().map(r -> new Rule(r.words(0), r.words(1), r.words(2))).toList();
    return (phrase, children) ->
        rules.stream()
            .mapToInt(rule -> rule.headOf(phrase, children))
            .filter(head -> head >= 0)
            .findFirst()
            .orElse(children.size() - 1);
  }

  private static boolean matches(List<String> categories, String category) {
    return categories.contains("*") || categories.contains(category);
  }
}
