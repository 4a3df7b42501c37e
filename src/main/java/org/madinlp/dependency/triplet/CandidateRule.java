package org.madinlp.dependency.triplet;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.madinlp.dependency.triplet.Condition.Bond;
import org.madinlp.text.Table;

/** A row of a rule file: it fits a modifier and a head that are so many words apart. */
record CandidateRule(Kind kind, Condition modifier, Condition head, int nearest, int farthest) {
  /** What a rule says of the pairs that it fits. */
  enum Kind {
    MAY(Bond.NONE),
    NEVER(Bond.NONE),
    STOP(Bond.NONE),
    MUST(Bond.MUST),
    COMPOUND(Bond.COMPOUND),
    AUXILIARY(Bond.AUXILIARY);

    final Bond bond;

    Kind(Bond bond) {
      this.bond = bond;
    }
  }

  private static final Pattern DISTANCE =
      Pattern.compile("([1-9][0-9]{0,2})(\\+|-([1-9][0-9]{0,2}))?");

  static CandidateRule parse(Table.Row row, TagSet language, Map<String, MorphemeSet> sets) {
    Kind kind = kindOf(row);
    Condition modifier = Condition.parse(row, 1, language, sets);
    Condition head = Condition.parse(row, 2, language, sets);
    if (kind.bond != Bond.NONE && (modifier.readsBonds() || head.readsBonds())) {
      throw row.error("left and right can be tested only by may, never and stop rules");
    }
    int columns = kind.bond == Bond.NONE ? 4 : 3;
    if (row.size() > columns) {
      throw row.error("expected at most " + columns + " columns, found " + row.size());
    }
    Matcher distance = DISTANCE.matcher(row.size() == 4 ? row.get(3) : "1+");
    if (!distance.matches()) {
      throw row.error("expected a distance such as 1, 1-3 or 2+, found '" + row.get(3) + "'");
    }
    int nearest = Integer.parseInt(distance.group(1));
    int farthest = distance.group(2) == null ? nearest : Integer.MAX_VALUE;
    farthest = distance.group(3) == null ? farthest : Integer.parseInt(distance.group(3));
    if (farthest < nearest) {
      throw row.error("the distance " + row.get(3) + " ends before it begins");
    }
    return new CandidateRule(kind, modifier, head, nearest, farthest);
  }

  boolean spans(int distance) {
    return distance >= nearest && distance <= farthest;
  }

  private static Kind kindOf(Table.Row row) {
    for (Kind kind : Kind.values()) {
      if (kind.name().toLowerCase(Locale.ROOT).equals(row.get(0))) {
        return kind;
      }
    }
    throw row.error(
        "expected set, may, never, stop, must, compound or auxiliary and a tab, found '"
            + row.get(0)
            + "'");
  }
}
