package org.madinlp.dependency.triplet;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.madinlp.sentence.Morpheme;
import org.madinlp.text.Table;

/** The morphemes that a rule names. Not changed once its file is read. */
final class MorphemeSet {
  private final Map<String, Long> tagsByForm = new HashMap<>();
  private long tagsOfAnyForm;
  private long tagsOfSomeForms;

  private MorphemeSet() {}

  /**
   * Reads items of the forms {@code TAG}, {@code form/TAG}, {@code form,form/TAG} and {@code
   * @name}. A tag may end in {@code *}.
   */
  static MorphemeSet parse(
      List<String> items, TagSet language, Map<String, MorphemeSet> named, Table.Row row) {
    MorphemeSet set = new MorphemeSet();
    for (String item : items) {
      if (item.startsWith("@") && !item.contains("/")) {
        MorphemeSet other = named.get(item.substring(1));
        if (other == null) {
          throw row.error("no set " + item + " is defined above");
        }
        set.addAll(other);
      } else {
        set.add(item, language, row);
      }
    }
    return set;
  }

  /** The same for items that are joined by {@code |}. */
  static MorphemeSet parse(
      String items, TagSet language, Map<String, MorphemeSet> named, Table.Row row) {
    return parse(List.of(items.split("\\|", -1)), language, named, row);
  }

  boolean contains(String form, int tag) {
    long bit = 1L << tag;
    return (tagsOfAnyForm & bit) != 0
        || ((tagsOfSomeForms & bit) != 0 && (tagsByForm.getOrDefault(form, 0L) & bit) != 0);
  }

  boolean contains(Morpheme morpheme) {
    return contains(morpheme.form(), morpheme.tag().id());
  }

  MorphemeSet addAll(MorphemeSet other) {
    tagsOfAnyForm |= other.tagsOfAnyForm;
    other.tagsByForm.forEach(this::addForm);
    return this;
  }

  private void add(String item, TagSet language, Table.Row row) {
    int slash = item.lastIndexOf('/');
    long tags = language.matching(item.substring(slash + 1));
    if (tags == 0) {
      throw row.error("unknown tag '" + item.substring(slash + 1) + "'");
    }
    if (slash < 0) {
      tagsOfAnyForm |= tags;
      return;
    }
    String forms = item.substring(0, slash);
    for (String form : forms.equals(",") ? new String[] {forms} : forms.split(",", -1)) {
      if (form.isEmpty()) {
        throw row.error("an empty form in '" + item + "'");
      }
      addForm(Normalizer.normalize(form, Normalizer.Form.NFC), tags);
    }
  }

  private void addForm(String form, long tags) {
    tagsByForm.merge(form, tags, (old, added) -> old | added);
    tagsOfSomeForms |= tags;
  }
}
