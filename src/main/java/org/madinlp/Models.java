package org.madinlp;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.madinlp.caseframe.CaseFrames;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.UserDictionary;
import org.madinlp.segment.Segmenter;
import org.madinlp.text.Internal;
import org.madinlp.text.Source;

/**
 * The shared models of the stages other than the {@link Parsers}. A location is as for {@link
 * Source#at}, and null asks for the default.
 */
@Internal
public final class Models {
  private Models() {}

  public static Segmenter segmenter(@Nullable String location) {
    return ModelCache.get(at(location, Segmenter.DEFAULT_MODEL), Segmenter.class, Segmenter::load);
  }

  public static MorphModel morph(@Nullable String location) {
    return ModelCache.get(at(location, MorphModel.DEFAULT), MorphModel.class, MorphModel::load);
  }

  public static CaseFrames frames(@Nullable String location) {
    return ModelCache.get(
        at(location, CaseFrames.DEFAULT_MODEL), CaseFrames.class, CaseFrames::load);
  }

  /** The default dictionary is empty. A null encoding is detected. */
  public static UserDictionary dictionary(@Nullable String location, @Nullable Charset encoding) {
    if (location == null) {
      return UserDictionary.EMPTY;
    }
    return ModelCache.get(
        Source.at(location),
        UserDictionary.class,
        String.valueOf(encoding),
        source -> UserDictionary.load(source, encoding));
  }

  static Source at(@Nullable String location, Source shipped) {
    return location == null ? shipped : Source.at(location);
  }
}
