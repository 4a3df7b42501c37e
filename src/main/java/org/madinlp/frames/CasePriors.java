package org.madinlp.frames;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Argument.Marking;
import org.madinlp.sentence.Case;
import org.madinlp.text.Table;

/** The cases that a noun may have where the text hides its case, from priors.tsv. */
final class CasePriors {
  /** A case, or null for none, and how likely it is. */
  record Option(@Nullable Case role, float share) {}

  private static final Map<Marking, Map<String, List<Option>>> OPTIONS =
      new EnumMap<>(Marking.class);

  static {
    for (Table.Row row : Table.shipped("frames/priors.tsv")) {
      List<Option> options = new ArrayList<>();
      for (int column = 2; column < row.size(); column++) {
        String name = row.words(column).get(0);
        float share = Float.parseFloat(row.words(column).get(1));
        options.add(new Option(name.equals("-") ? null : Case.valueOf(name), share));
      }
      Map<String, List<Option>> byParticle =
          OPTIONS.computeIfAbsent(Marking.valueOf(row.get(0)), marking -> new HashMap<>());
      row.words(1).forEach(particle -> byParticle.put(particle, List.copyOf(options)));
    }
  }

  private CasePriors() {}

  static List<Option> of(Marking marking, String particle) {
    Map<String, List<Option>> byParticle = Objects.requireNonNull(OPTIONS.get(marking));
    return Objects.requireNonNull(byParticle.getOrDefault(particle, byParticle.get("*")));
  }
}
