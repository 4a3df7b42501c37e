package org.madinlp.morph.lattice;

import org.madinlp.learn.FeatureVector;
import org.madinlp.morph.lexicon.FormStatistics;
import org.madinlp.morph.lexicon.TagSets;

/** The feature templates on how text uses a morpheme. Their numbers are part of the format. */
final class FrequencyFeatures {
  private static final int STEM_FREQUENCY = 70;
  private static final int VERB_SHARE = 71;
  private static final int NOUN_FREQUENCY_BAND = 72;
  private static final int NOUN_FREQUENCY = 73;
  private static final int PARTICLE_SHARE = 74;
  private static final int NAME_LEVEL_BAND = 75;
  private static final int NAME_LEVEL = 76;
  private static final int FREQUENCY_BAND = 100;
  private static final int FREQUENCY = 101;
  private static final int HEADWORD = 102;
  private static final int FREQUENCY_UNDER_ANY_TAG = 103;

  private FrequencyFeatures() {}

  /** Lists how often labelled text has a morpheme, and whether it is a headword. */
  static void frequency(Lexeme lexeme, long kind, FeatureVector features) {
    long shape = kind << 8 | Math.min(lexeme.length, 4);
    long listed = lexeme.entry().headwordTags();
    int listing = TagSets.has(listed, lexeme.tag) ? 2 : listed != 0 ? 1 : 0;
    float level = (lexeme.frequency - 12) / 8f;
    features.add(FREQUENCY_BAND, shape << 8 | lexeme.frequency / 3);
    features.add(FREQUENCY, lexeme.tag, level);
    features.add(FREQUENCY_UNDER_ANY_TAG, 0, level);
    features.add(HEADWORD, shape << 8 | listing);
  }

  /** Lists the {@link FormStatistics}, which a model of format 1 has in place of frequencies. */
  static void usage(Lexeme lexeme, long kind, FeatureVector features) {
    int usage = lexeme.usage;
    int length = Math.min(lexeme.length, 5);
    if (TagSets.has(TagSets.PREDICATES, lexeme.tag)) {
      features.add(
          STEM_FREQUENCY, kind << 16 | Math.min(length, 3) << 8 | FormStatistics.asStem(usage));
      features.add(VERB_SHARE, lexeme.tag << 8 | FormStatistics.asVerb(usage));
      return;
    }
    int name = FormStatistics.asName(usage);
    features.add(NOUN_FREQUENCY_BAND, kind << 16 | length << 8 | FormStatistics.asNoun(usage));
    features.add(NOUN_FREQUENCY, lexeme.tag << 8 | length, FormStatistics.asNoun(usage) / 4f);
    features.add(PARTICLE_SHARE, kind << 8 | FormStatistics.withParticle(usage));
    features.add(NAME_LEVEL_BAND, kind << 8 | name);
    features.add(NAME_LEVEL, lexeme.tag << 8 | length, name == 0 ? 0 : (name - 4) / 3f);
  }
}
