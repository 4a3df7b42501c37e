package org.madinlp.constituency.shiftreduce;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.madinlp.text.Table;

/** An is-a hierarchy of concepts, with the tags and morphemes that fall under them. Immutable. */
final class Ontology {
  private static final String ROOT = "-";

  /** Each concept with those above it. */
  private final Map<String, Set<String>> lineages = new HashMap<>();

  private final Map<String, Set<String>> byTag = new HashMap<>();
  private final Map<String, Map<String, Set<String>>> byTagAndForm = new HashMap<>();

  /** Reads rows of a concept, its parent, any tags, and any forms of those tags. */
  Ontology(List<Table.Row> rows) {
    rows.forEach(this::add);
    byTagAndForm.forEach((tag, forms) -> forms.values().forEach(own -> own.addAll(ofTag(tag))));
  }

  private void add(Table.Row row) {
    String concept = row.get(0);
    String parent = row.get(1);
    Set<String> above = parent.equals(ROOT) ? Set.of() : lineages.get(parent);
    if (row.size() > 4) {
      throw row.error("expected at most 4 tab-separated columns, found " + row.size());
    } else if (above == null) {
      throw row.error("the parent '" + parent + "' is not defined on an earlier line");
    }
    Set<String> lineage = new LinkedHashSet<>(above);
    lineage.add(concept);
    if (!lineages.computeIfAbsent(concept, key -> lineage).equals(lineage)) {
      throw row.error("'" + concept + "' has another parent on an earlier line");
    }
    for (String tag : row.size() > 2 ? row.words(2) : List.<String>of()) {
      Set<String> ofTag = byTag.computeIfAbsent(tag, key -> new LinkedHashSet<>(List.of(key)));
      if (row.size() == 3) {
        ofTag.addAll(lineage);
        continue;
      }
      Map<String, Set<String>> forms = byTagAndForm.computeIfAbsent(tag, key -> new HashMap<>());
      for (String form : row.words(3)) {
        forms.computeIfAbsent(form, key -> new LinkedHashSet<>()).addAll(lineage);
      }
    }
  }

  /** Whether this is a concept, or a tag that one names. */
  boolean knows(String name) {
    return lineages.containsKey(name) || byTag.containsKey(name);
  }

  /** All that a morpheme is: its tag, its concepts and those above them. Not to be changed. */
  Set<String> classesOf(String form, String tag) {
    Set<String> own = byTagAndForm.getOrDefault(tag, Map.of()).get(form);
    return own != null ? own : ofTag(tag);
  }

  private Set<String> ofTag(String tag) {
    Set<String> classes = byTag.get(tag);
    return classes != null ? classes : Set.of(tag);
  }
}
