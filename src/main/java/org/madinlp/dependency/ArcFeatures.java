package org.madinlp.dependency;

import java.util.List;
import org.madinlp.learn.FeatureHash;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;

/** What {@link ArcLabeler} sees of an arc. Stored models depend on these features. */
final class ArcFeatures {
  /** The stem is the last morpheme that is no particle, ending or mark; the ending follows it. */
  private record Word(long stem, long stemTag, long ending, long lastTag, long mark) {
    static final Word NONE = new Word(0, 0, 0, 0, 0);

    static Word of(Eojeol eojeol) {
      Word word = NONE;
      for (Morpheme morpheme : eojeol.morphemes()) {
        long tag = morpheme.tag().id() + 1L;
        long form = FeatureHash.of(tag, morpheme.form().hashCode());
        if (morpheme.tag().isPunctuation()) {
          word = new Word(word.stem, word.stemTag, word.ending, word.lastTag, tag);
        } else if (morpheme.tag().isFunctional()) {
          long ending = morpheme.tag() == Tag.EP ? word.ending : FeatureHash.of(word.ending, form);
          word = new Word(word.stem, word.stemTag, ending, tag, 0);
        } else {
          word = new Word(form, tag, 0, tag, 0);
        }
      }
      return word;
    }
  }

  private ArcFeatures() {}

  /** The rows of weights for each word's arc. */
  static int[][] of(List<Eojeol> eojeols, int[] heads) {
    Word[] words = new Word[heads.length + 1];
    words[0] = Word.NONE;
    // A bit for each tag that a dependent ends in: a topic is seldom a subject beside another.
    long[] dependents = new long[words.length];
    for (int i = 1; i < words.length; i++) {
      words[i] = Word.of(eojeols.get(i - 1));
      dependents[heads[i - 1]] |= 1L << words[i].lastTag;
    }
    long cases = 1L << (Tag.JKS.id() + 1) | 1L << (Tag.JKO.id() + 1);
    int[][] rows = new int[heads.length][];
    for (int i = 1; i < words.length; i++) {
      int head = heads[i - 1];
      rows[i - 1] = rows(words[i], words[head], head == i + 1, dependents[head] & cases);
    }
    return rows;
  }

  private static int[] rows(Word word, Word head, boolean isAdjacent, long siblingCases) {
    long shape = FeatureHash.of(word.stemTag, word.lastTag);
    long reach = FeatureHash.of(head.stemTag, isAdjacent ? 1 : 0);
    long[] features = {
      word.stemTag,
      word.lastTag,
      word.ending,
      shape,
      FeatureHash.of(word.stemTag, word.ending),
      FeatureHash.of(word.stem, word.lastTag),
      FeatureHash.of(shape, reach),
      FeatureHash.of(word.lastTag, word.mark, head.stemTag),
      FeatureHash.of(word.ending, reach),
      FeatureHash.of(word.ending, head.stem),
      FeatureHash.of(word.lastTag, head.lastTag, word.mark),
      FeatureHash.of(word.lastTag, siblingCases)
    };
    int[] rows = new int[features.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = ArcLabeler.rowOf(FeatureHash.of(i, features[i]));
    }
    return rows;
  }
}
