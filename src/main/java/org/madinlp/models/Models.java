package org.madinlp.models;

import java.lang.ref.WeakReference;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.madinlp.frames.CaseFrames;
import org.madinlp.morph.MorphAnalyzer;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.lexicon.UserDictionary;
import org.madinlp.segment.Segmenter;
import org.madinlp.text.Source;

/**
 * The shared models of the stages other than the {@link DependencyParsers}. A location is as for
 * {@link Source#at}, and null asks for the default.
 */
public final class Models {
  /** Each analyser is kept for as long as a pipeline uses it. */
  private static final Map<MorphModel, Map<UserDictionary, WeakReference<MorphAnalyzer>>>
      ANALYZERS = new WeakHashMap<>();

  private Models() {}

  public static Segmenter segmenter(@Nullable String location) {
    return ModelCache.get(at(location, Segmenter.DEFAULT_MODEL), Segmenter.class, Segmenter::load);
  }

  public static MorphModel morph(@Nullable String location) {
    return ModelCache.get(at(location, MorphModel.DEFAULT), MorphModel.class, MorphModel::load);
  }

  /** One analyser for all who have this model and dictionary, since its cache outweighs both. */
  public static synchronized MorphAnalyzer analyzer(MorphModel model, UserDictionary dictionary) {
    var ofModel = ANALYZERS.computeIfAbsent(model, unused -> new WeakHashMap<>());
    WeakReference<MorphAnalyzer> kept = ofModel.get(dictionary);
    MorphAnalyzer analyzer = kept == null ? null : kept.get();
    if (analyzer == null) {
      analyzer = new MorphAnalyzer(model, dictionary);
      ofModel.put(dictionary, new WeakReference<>(analyzer));
    }
    return analyzer;
  }

  /** The analyser of a model without a user dictionary. */
  public static MorphAnalyzer analyzer(@Nullable String location) {
    return analyzer(morph(location), UserDictionary.EMPTY);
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
