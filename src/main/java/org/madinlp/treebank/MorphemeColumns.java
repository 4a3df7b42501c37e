package org.madinlp.treebank;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;
import org.madinlp.treebank.format.JoinedForms;
import org.madinlp.treebank.format.RawSentence;
import org.madinlp.treebank.format.RawSentenceReader;
import org.madinlp.treebank.format.WordLine;

/** Pairs the forms and tags of a treebank's words, and brings KAIST tags to Sejong's. */
final class MorphemeColumns {
  private static final TagMap KAIST = TagMap.load("kaist-to-sejong.tsv");

  /** Fewer unknown tags in a sentence may be slips of the pen. */
  private static final int MIN_FOREIGN = 4;

  private final Warnings warnings;
  private boolean reportedForeignTags;

  MorphemeColumns(Warnings warnings) {
    this.warnings = warnings;
  }

  /** The morphemes of each word, not yet placed in the text; none where they cannot be read. */
  List<List<Morpheme>> read(RawSentence block) {
    List<WordLine> foreign =
        block.rows().stream().filter(row -> unknownTag(row).isPresent()).toList();
    // Other tag sets share a few names with Sejong's (NNP), which would give stray morphemes.
    boolean mostlyForeign =
        foreign.size() >= MIN_FOREIGN && 2 * foreign.size() > block.rows().size();
    if (mostlyForeign || (reportedForeignTags && !foreign.isEmpty())) {
      if (!reportedForeignTags) {
        warnings.add(
            foreign.get(0),
            "the tags are neither Sejong's nor KAIST's; such sentences are read without morphemes");
        reportedForeignTags = true;
      }
      return Collections.nCopies(block.rows().size(), List.of());
    }
    return block.rows().stream().map(row -> read(block, row)).toList();
  }

  private List<Morpheme> read(RawSentence block, WordLine row) {
    boolean noLemma = row.lemma().equals(WordLine.BLANK) && !row.form().equals(WordLine.BLANK);
    if (row.xpos().equals(WordLine.BLANK) || noLemma) {
      return List.of();
    }
    Optional<String> unknown = unknownTag(row);
    if (unknown.isPresent()) {
      return skip(row, "the unknown tag " + RawSentenceReader.quote(unknown.get()));
    }
    List<String> tags = row.tags();
    List<String> forms = forms(block, row, tags.size());
    if (forms.size() != tags.size()) {
      return skip(row, "unequal morpheme and tag counts, " + forms.size() + " and " + tags.size());
    }
    List<Morpheme> morphemes = pair(forms, tags, row.form());
    return morphemes.isEmpty() ? skip(row, "both Sejong and KAIST tags") : morphemes;
  }

  /** A morpheme for each form and tag; none unless the tags are all Sejong's or all KAIST's. */
  static List<Morpheme> pair(List<String> forms, List<String> tags, String word) {
    if (tags.stream().allMatch(KAIST::knows)) {
      return KlueSpelling.apply(KAIST.apply(forms, tags), word);
    }
    List<Morpheme> morphemes = new ArrayList<>();
    for (int i = 0; i < tags.size(); i++) {
      Optional<Tag> tag = Tag.named(tags.get(i));
      if (tag.isEmpty()) {
        return List.of();
      }
      morphemes.add(new Morpheme(forms.get(i), tag.get(), 0, 0));
    }
    return morphemes;
  }

  /** UD gives an auxiliary its bare stem as lemma, and keeps the morphemes in MISC. */
  private static List<String> forms(RawSentence block, WordLine row, int expected) {
    List<String> forms = block.forms(row);
    return forms.size() == expected
        ? forms
        : row.attribute("OrigLemma")
            .map(lemma -> JoinedForms.split(lemma, row.form(), expected))
            .orElse(forms);
  }

  private static Optional<String> unknownTag(WordLine row) {
    return row.xpos().equals(WordLine.BLANK)
        ? Optional.empty()
        : row.tags().stream()
            .filter(tag -> Tag.named(tag).isEmpty() && !KAIST.knows(tag))
            .findFirst();
  }

  private List<Morpheme> skip(WordLine row, String flaw) {
    warnings.add(
        row,
        RawSentenceReader.quote(row.form()) + " has " + flaw + "; it is read without morphemes");
    return List.of();
  }
}
