package org.madinlp.models;

import org.jspecify.annotations.Nullable;
import org.madinlp.bilingual.LinkSet;
import org.madinlp.bilingual.alignment.TranslationModel;
import org.madinlp.bilingual.english.EnglishModel;
import org.madinlp.bilingual.english.EnglishTagger;
import org.madinlp.bilingual.joint.JointParser;
import org.madinlp.bilingual.joint.KoreanGrammar;

/** The shared models of bilingual parsing. Locations are as for {@link Models}. */
public final class BilingualModels {
  private BilingualModels() {}

  public static JointParser parser(
      @Nullable String english,
      @Nullable String grammar,
      @Nullable String translation,
      LinkSet links) {
    return new JointParser(english(english), grammar(grammar), translation(translation), links);
  }

  public static EnglishModel english(@Nullable String location) {
    return ModelCache.get(
        Models.at(location, EnglishModel.DEFAULT), EnglishModel.class, EnglishModel::load);
  }

  public static KoreanGrammar grammar(@Nullable String location) {
    return ModelCache.get(
        Models.at(location, KoreanGrammar.DEFAULT), KoreanGrammar.class, KoreanGrammar::load);
  }

  public static TranslationModel translation(@Nullable String location) {
    return ModelCache.get(
        Models.at(location, TranslationModel.DEFAULT),
        TranslationModel.class,
        TranslationModel::load);
  }

  /** Loaded on the first call, since only raw English needs it and its library. */
  public static EnglishTagger tagger() {
    return ModelCache.get(EnglishTagger.MODEL, EnglishTagger.class, EnglishTagger::load);
  }
}
