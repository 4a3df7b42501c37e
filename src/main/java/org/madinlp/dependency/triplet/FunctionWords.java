package org.madinlp.dependency.triplet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Table;

/** What the features know of Korean particles, endings and marks, from function-words.tsv. */
final class FunctionWords {
  private record Shape(MorphemeSet morphemes, String variant, String usual) {}

  private static final List<Table.Row> ROWS =
      Table.shipped("dependency/triplet/function-words.tsv");

  static final MorphemeSet TOPIC = set("topic");
  static final MorphemeSet QUOTATION = set("quotation");
  static final MorphemeSet COMMA = set("comma");
  static final MorphemeSet OPENING = set("opening");
  static final MorphemeSet CLOSING = set("closing");

  private static final List<Shape> SHAPES =
      rows("shape")
          .map(row -> new Shape(morphemes(row), row.get(2), row.get(3).replace("-", "")))
          .toList();

  private FunctionWords() {}

  /** One spelling for all shapes of a particle or an ending: 이 for 가, 면 for 으면. */
  static String usualForm(Morpheme morpheme) {
    String form = morpheme.form();
    for (Shape shape : SHAPES) {
      if (shape.morphemes.contains(morpheme) && form.startsWith(shape.variant)) {
        return shape.usual + form.substring(shape.variant.length());
      }
    }
    return form;
  }

  /**
   * The eojeol's morphemes without a gloss in brackets, as in 어머니(60)에게. One that has no analysis
   * counts as a single morpheme.
   */
  static List<Morpheme> withoutGloss(Eojeol eojeol) {
    List<Morpheme> all = eojeol.morphemes();
    if (all.isEmpty()) {
      return List.of(new Morpheme(eojeol.text(), Tag.NA, eojeol.begin(), eojeol.end()));
    }
    List<Morpheme> kept = new ArrayList<>(all.size());
    int gloss = 0;
    for (Morpheme morpheme : all) {
      if (gloss > 0 && CLOSING.contains(morpheme)) {
        kept.subList(gloss, kept.size()).clear();
        gloss = 0;
      } else {
        gloss = OPENING.contains(morpheme) ? kept.size() : gloss;
        kept.add(morpheme);
      }
    }
    return kept;
  }

  private static MorphemeSet set(String kind) {
    return morphemes(rows(kind).findFirst().orElseThrow());
  }

  private static Stream<Table.Row> rows(String kind) {
    return ROWS.stream().filter(row -> row.get(0).equals(kind));
  }

  private static MorphemeSet morphemes(Table.Row row) {
    return MorphemeSet.parse(row.words(1), TagSet.KOREAN, Map.of(), row);
  }
}
