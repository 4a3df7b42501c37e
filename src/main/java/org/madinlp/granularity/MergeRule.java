package org.madinlp.granularity;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Table;

/**
 * A line of merges.tsv.
 *
 * @param rank the rule's place in the file; the lowest wins
 * @param result the merger's tag, or the number of the morpheme that lends it
 */
record MergeRule(int rank, Granularity level, List<Slot> slots, String result) {
  /** A morpheme of a rule. With no forms, any form fits. */
  record Slot(Set<Tag> tags, Set<String> forms) {
    boolean fits(Morpheme morpheme) {
      return tags.contains(morpheme.tag()) && (forms.isEmpty() || forms.contains(morpheme.form()));
    }
  }

  static List<MergeRule> shipped() {
    Map<String, Set<Tag>> sets = new HashMap<>();
    List<MergeRule> rules = new ArrayList<>();
    for (Table.Row row : Table.shipped("granularity/merges.tsv")) {
      if (row.get(0).equals("SET")) {
        sets.put(row.get(1), slot(row.get(2), sets).tags());
      } else {
        int last = row.size() - 1;
        List<Slot> slots = row.cells().subList(1, last).stream().map(c -> slot(c, sets)).toList();
        rules.add(
            new MergeRule(rules.size(), Granularity.valueOf(row.get(0)), slots, row.get(last)));
      }
    }
    return rules;
  }

  private static Slot slot(String cell, Map<String, Set<Tag>> sets) {
    int slash = cell.lastIndexOf('/');
    Set<Tag> tags = EnumSet.noneOf(Tag.class);
    for (String name : choices(cell.substring(slash + 1))) {
      Set<Tag> named = sets.get(name);
      tags.addAll(named != null ? named : Set.of(Tag.valueOf(name)));
    }
    return new Slot(tags, slash < 0 ? Set.of() : choices(cell.substring(0, slash)));
  }

  private static Set<String> choices(String text) {
    return Set.of(text.split("\\|", -1));
  }

  boolean matches(List<Morpheme> morphemes, int at) {
    if (at + slots.size() > morphemes.size()) {
      return false;
    }
    for (int i = 0; i < slots.size(); i++) {
      if (!slots.get(i).fits(morphemes.get(at + i))) {
        return false;
      }
    }
    return true;
  }

  /** Replaces the morphemes that match at a place by their merger. */
  void apply(List<Morpheme> morphemes, int at) {
    Morpheme first = morphemes.get(at);
    char source = result.charAt(0);
    Tag tag = source <= '9' ? morphemes.get(at + source - '1').tag() : Tag.valueOf(result);
    String form = first.form();
    int end = first.end();
    for (int i = 1; i < slots.size(); i++) {
      Morpheme next = morphemes.remove(at + 1);
      form = form.concat(next.form());
      end = Math.max(end, next.end());
    }
    morphemes.set(at, new Morpheme(form, tag, first.begin(), end));
  }
}
