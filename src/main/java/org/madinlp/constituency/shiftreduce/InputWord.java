package org.madinlp.constituency.shiftreduce;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.PhraseTree.Spacing;

/**
 * One analysis of an eojeol, with all that features ask about it worked out once.
 *
 * @param tags those of its morphemes, joined
 */
record InputWord(List<Morph> morphs, String tags) {
  /**
   * A morpheme.
   *
   * @param syllable the last of its form, which in a noun often tells the kind of thing
   */
  record Morph(PhraseTree leaf, String syllable, Set<String> classes) {}

  static InputWord of(List<PhraseTree> leaves, Ontology ontology) {
    List<Morph> morphs = new ArrayList<>(leaves.size());
    for (PhraseTree leaf : leaves) {
      String form = leaf.form();
      morphs.add(
          new Morph(
              leaf.withSpacing(morphs.isEmpty() ? Spacing.SPACED : Spacing.JOINED),
              form.substring(form.offsetByCodePoints(form.length(), -1)),
              ontology.classesOf(form, leaf.label())));
    }
    return of(morphs);
  }

  private static InputWord of(List<Morph> morphs) {
    return new InputWord(morphs, morphs.stream().map(m -> m.leaf().label()).collect(joining("+")));
  }

  int size() {
    return morphs.size();
  }

  List<PhraseTree> leaves() {
    return morphs.stream().map(Morph::leaf).toList();
  }

  InputWord part(int begin, int end) {
    return of(morphs.subList(begin, end));
  }

  /** The first or last morpheme that is of a class, if any is. */
  @Nullable Morph find(String concept, boolean last) {
    for (int i = 0; i < size(); i++) {
      Morph morph = morphs.get(last ? size() - 1 - i : i);
      if (morph.classes().contains(concept)) {
        return morph;
      }
    }
    return null;
  }

  /** Where a tag occurs for the nth time after the first morpheme; 0 if it does not. */
  int indexOf(String tag, int occurrence) {
    for (int i = 1, seen = 0; i < size(); i++) {
      if (morphs.get(i).leaf().label().equals(tag) && ++seen == occurrence) {
        return i;
      }
    }
    return 0;
  }

  /** The usual notation, {@code 비/NNG+가/JKS}. */
  @Override
  public String toString() {
    return leaves().stream().map(leaf -> leaf.form() + "/" + leaf.label()).collect(joining("+"));
  }
}
