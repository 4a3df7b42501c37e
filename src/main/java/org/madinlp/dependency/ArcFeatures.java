package org.madinlp.dependency;

import java.util.List;
import org.madinlp.learn.FeatureHash;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;

/** What {@link ArcLabeler} sees of an arc. Stored models depend on these features. */
final class ArcFeatures {
  // The templates. A shape is the stem's tag and the last tag;
  // a reach is the head's tag and its adjacency.
  private static final int STEM_TAG = 0;
  private static final int LAST_TAG = 1;
  private static final int ENDING = 2;
  private static final int SHAPE = 3;
  private static final int STEM_TAG_AND_ENDING = 4;
  private static final int STEM_AND_LAST_TAG = 5;
  private static final int SHAPE_AND_REACH = 6;
  private static final int LAST_TAG_MARK_AND_HEAD_TAG = 7;
  private static final int ENDING_AND_REACH = 8;
  private static final int ENDING_AND_HEAD_STEM = 9;
  private static final int LAST_TAGS_AND_MARK = 10;
  private static final int LAST_TAG_AND_SIBLING_CASES = 11;

  /** The stem is the last morpheme that is no particle, ending or mark; the ending follows it. */
  private record EojeolKeys(long stem, long stemTag, long ending, long lastTag, long mark) {
    static final EojeolKeys NONE = new EojeolKeys(0, 0, 0, 0, 0);

    static EojeolKeys of(Eojeol eojeol) {
      EojeolKeys word = NONE;
      for (Morpheme morpheme : eojeol.morphemes()) {
        long tag = morpheme.tag().id() + 1L;
        long form = FeatureHash.of(tag, morpheme.form().hashCode());
        if (morpheme.tag().isPunctuation()) {
          word = new EojeolKeys(word.stem, word.stemTag, word.ending, word.lastTag, tag);
        } else if (morpheme.tag().isFunctional()) {
          long ending = morpheme.tag() == Tag.EP ? word.ending : FeatureHash.of(word.ending, form);
          word = new EojeolKeys(word.stem, word.stemTag, ending, tag, 0);
        } else {
          word = new EojeolKeys(form, tag, 0, tag, 0);
        }
      }
      return word;
    }
  }

  private ArcFeatures() {}

  /** The rows of weights for each word's arc. */
  static int[][] of(List<Eojeol> eojeols, int[] heads) {
    EojeolKeys[] words = new EojeolKeys[heads.length + 1];
    words[0] = EojeolKeys.NONE;
    // A bit for each tag that a dependent ends in: a topic is seldom a subject beside another.
    long[] dependents = new long[words.length];
    for (int i = 1; i < words.length; i++) {
      words[i] = EojeolKeys.of(eojeols.get(i - 1));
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

  private static int[] rows(
      EojeolKeys word, EojeolKeys head, boolean isAdjacent, long siblingCases) {
    long shape = FeatureHash.of(word.stemTag, word.lastTag);
    long reach = FeatureHash.of(head.stemTag, isAdjacent ? 1 : 0);
    return new int[] {
      row(STEM_TAG, word.stemTag),
      row(LAST_TAG, word.lastTag),
      row(ENDING, word.ending),
      row(SHAPE, shape),
      row(STEM_TAG_AND_ENDING, FeatureHash.of(word.stemTag, word.ending)),
      row(STEM_AND_LAST_TAG, FeatureHash.of(word.stem, word.lastTag)),
      row(SHAPE_AND_REACH, FeatureHash.of(shape, reach)),
      row(LAST_TAG_MARK_AND_HEAD_TAG, FeatureHash.of(word.lastTag, word.mark, head.stemTag)),
      row(ENDING_AND_REACH, FeatureHash.of(word.ending, reach)),
      row(ENDING_AND_HEAD_STEM, FeatureHash.of(word.ending, head.stem)),
      row(LAST_TAGS_AND_MARK, FeatureHash.of(word.lastTag, head.lastTag, word.mark)),
      row(LAST_TAG_AND_SIBLING_CASES, FeatureHash.of(word.lastTag, siblingCases))
    };
  }

  private static int row(int template, long value) {
    return ArcLabeler.rowOf(FeatureHash.of(template, value));
  }
}
