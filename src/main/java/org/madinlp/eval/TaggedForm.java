package org.madinlp.eval;

import java.util.List;
import java.util.stream.IntStream;

/** A morpheme as a file has it, in any tag set. */
record TaggedForm(String form, String tag) {
  /** The pairs of forms and tags; none if they differ in number. */
  static List<TaggedForm> zip(List<String> forms, List<String> tags) {
    return IntStream.range(0, forms.size() == tags.size() ? forms.size() : 0)
        .mapToObj(i -> new TaggedForm(forms.get(i), tags.get(i)))
        .toList();
  }
}
