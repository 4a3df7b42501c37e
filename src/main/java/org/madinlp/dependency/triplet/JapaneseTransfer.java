package org.madinlp.dependency.triplet;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.text.Table;
import org.madinlp.treebank.format.Bunsetsu;

/**
 * Makes Japanese trees into training data for Korean (section 5.1). Japanese rules find the
 * candidates, and a mapping restates each bunsetsu in Korean tags and function words. Immutable.
 */
public final class JapaneseTransfer {
  /** The shipped mapping from JUMAN's morphemes to Sejong's. */
  public static final Source MAPPING = Source.shipped("dependency/triplet/japanese-to-korean.tsv");

  private record Rewrite(List<MorphemeSet> japanese, List<Morpheme> korean) {
    boolean fits(PhrasalUnit phrase, int place) {
      for (int i = 0; i < japanese.size(); i++) {
        if (place + i == phrase.size() || !phrase.is(place + i, japanese.get(i))) {
          return false;
        }
      }
      return true;
    }
  }

  private static final Morpheme UNMAPPED = new Morpheme("", Tag.NA, 0, 0);

  private final CandidateRules rules;
  private final List<Rewrite> rewrites;

  private JapaneseTransfer(CandidateRules rules, List<Rewrite> rewrites) {
    this.rules = rules;
    this.rewrites = rewrites;
  }

  /**
   * Reads rules over JUMAN's tags, and a mapping.
   *
   * @throws BadInputException if either is malformed
   */
  public static JapaneseTransfer load(Source rules, Source mapping) {
    List<Rewrite> rewrites = Table.read(mapping).stream().map(JapaneseTransfer::rewrite).toList();
    if (rewrites.isEmpty()) {
      throw new BadInputException(mapping.name(), "the file has no mapping");
    }
    return new JapaneseTransfer(CandidateRules.load(rules, TagSet.JAPANESE), rewrites);
  }

  AnnotatedSentence example(List<Bunsetsu> sentence) {
    List<PhrasalUnit> phrases = sentence.stream().map(PhrasalUnit::of).toList();
    return new AnnotatedSentence(
        phrases.stream().map(this::toKorean).map(WordAttributes::of).toList(),
        rules.candidates(phrases),
        sentence.stream().mapToInt(Bunsetsu::head).toArray(),
        null);
  }

  /** Korean morphemes, of which only particles, endings and marks have a form. */
  List<Morpheme> toKorean(PhrasalUnit phrase) {
    List<Morpheme> korean = new ArrayList<>();
    for (int place = 0; place < phrase.size(); ) {
      place += appendNext(phrase, place, korean);
    }
    return korean.isEmpty() ? List.of(UNMAPPED) : korean;
  }

  /** Applies the first rewrite that fits, and tells how many morphemes it took. */
  private int appendNext(PhrasalUnit phrase, int place, List<Morpheme> korean) {
    for (Rewrite rewrite : rewrites) {
      if (rewrite.fits(phrase, place)) {
        korean.addAll(rewrite.korean);
        return rewrite.japanese.size();
      }
    }
    korean.add(UNMAPPED);
    return 1;
  }

  private static Rewrite rewrite(Table.Row row) {
    if (row.size() != 2) {
      throw row.error("expected 2 tab-separated columns, found " + row.size());
    }
    return new Rewrite(
        row.words(0).stream()
            .map(items -> MorphemeSet.parse(items, TagSet.JAPANESE, Map.of(), row))
            .toList(),
        row.get(1).equals("-")
            ? List.of()
            : row.words(1).stream().map(item -> morpheme(item, row)).toList());
  }

  private static Morpheme morpheme(String item, Table.Row row) {
    int slash = item.lastIndexOf('/');
    String name = item.substring(slash + 1);
    Tag tag = Tag.named(name).orElseThrow(() -> row.error("unknown Sejong tag '" + name + "'"));
    String form = Normalizer.normalize(item.substring(0, Math.max(slash, 0)), Normalizer.Form.NFC);
    if (!form.isEmpty() && !tag.isFunctional() && !tag.isPunctuation()) {
      throw row.error("content words are not transferred: write " + name + " for " + item);
    }
    return new Morpheme(form, tag, 0, 0);
  }
}
