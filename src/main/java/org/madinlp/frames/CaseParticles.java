package org.madinlp.frames;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Case;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Table;

/** The particles of the cases, from cases.tsv. */
public final class CaseParticles {
  static final List<Case> ALL = List.of(Case.values());
  static final int COUNT = ALL.size();

  private static final String ANY = "*";
  private static final Map<Tag, Map<String, Case>> BY_PARTICLE = new EnumMap<>(Tag.class);
  private static final Map<Case, String> NAMES = new EnumMap<>(Case.class);

  static {
    for (Table.Row row : Table.shipped("frames/cases.tsv")) {
      Case role = Case.valueOf(row.get(0));
      NAMES.putIfAbsent(role, row.words(2).get(0));
      for (String form : row.get(2).split("[ /]", -1)) {
        BY_PARTICLE.computeIfAbsent(Tag.valueOf(row.get(1)), t -> new HashMap<>()).put(form, role);
      }
    }
  }

  private CaseParticles() {}

  /** The usual particle of a case, such as 을/를. */
  public static String particle(Case role) {
    return Objects.requireNonNull(NAMES.get(role));
  }

  /** The case that a morpheme marks, if any. */
  static @Nullable Case markedBy(Morpheme morpheme) {
    Map<String, Case> forms = BY_PARTICLE.get(morpheme.tag());
    return forms == null ? null : forms.getOrDefault(morpheme.form(), forms.get(ANY));
  }
}
