package org.madinlp.bilingual.alignment;

import java.util.Set;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;

/** The words for which a translation is likely to have a word. */
public final class ContentWords {
  private static final Set<String> ENGLISH = Set.of("NOUN", "PROPN", "VERB", "ADJ", "ADV", "NUM");

  private static final Set<Tag> KOREAN =
      Set.of(
          Tag.NNG, Tag.NNP, Tag.NR, Tag.VV, Tag.VA, Tag.MMA, Tag.MMN, Tag.MAG, Tag.XR, Tag.SL,
          Tag.SH, Tag.SN, Tag.NF, Tag.NV);

  /** Light verbs, and the verbs that English says with a preposition. */
  private static final Set<String> LIGHT_VERBS =
      Set.of("하", "되", "있", "대하", "위하", "의하", "통하", "인하");

  private ContentWords() {}

  public static boolean has(EnglishWord word) {
    return ENGLISH.contains(word.upos());
  }

  public static boolean has(Morpheme morpheme) {
    return KOREAN.contains(morpheme.tag())
        && !(morpheme.tag().isPredicate() && LIGHT_VERBS.contains(morpheme.form()));
  }
}
