package org.madinlp.models;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.madinlp.entity.EntityModel;
import org.madinlp.frames.CaseFrames;
import org.madinlp.morph.MorphAnalyzer;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.common.CommonWords;
import org.madinlp.morph.lexicon.Edition;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.roles.CaseModel;
import org.madinlp.roles.CaseResolver;
import org.madinlp.segment.Segmenter;
import org.madinlp.text.Source;

/**
 * The shared models of the stages other than the {@link DependencyParsers}. A location is as for
 * {@link Source#at}, and null asks for the default.
 */
public final class Models {
  /** Each analyser is kept for as long as a pipeline uses it. */
  private static final Set<MorphAnalyzer> ANALYZERS =
      Collections.newSetFromMap(new WeakHashMap<>());

  private Models() {}

  public static Segmenter segmenter(@Nullable String location) {
    return ModelCache.get(at(location, Segmenter.DEFAULT_MODEL), Segmenter.class, Segmenter::load);
  }

  public static MorphModel morph(@Nullable String location) {
    return ModelCache.get(at(location, MorphModel.DEFAULT), MorphModel.class, MorphModel::load);
  }

  /** One analyser for all who have these parts, since its cache outweighs them all. */
  public static synchronized MorphAnalyzer analyzer(
      MorphModel model, UserDictionary dictionary, TypoTable typos) {
    for (MorphAnalyzer kept : ANALYZERS) {
      if (kept.isMadeOf(model, dictionary, typos)) {
        return kept;
      }
    }
    MorphAnalyzer analyzer =
        new MorphAnalyzer(model, dictionary, typos, () -> commonWords(model, dictionary, typos));
    ANALYZERS.add(analyzer);
    return analyzer;
  }

  /**
   * The shipped ones, or null if these parts would analyse a word otherwise or a jar leaves them
   * out.
   */
  @SuppressWarnings("ReferenceEquality")
  static @Nullable CommonWords commonWords(
      MorphModel model, UserDictionary dictionary, TypoTable typos) {
    if (dictionary != UserDictionary.EMPTY
        || typos != typos(model, true, null)
        || !CommonWords.DEFAULT.exists()) {
      return null;
    }
    CommonWords shipped = ModelCache.get(CommonWords.DEFAULT, CommonWords.class, CommonWords::load);
    return shipped.isOf(model.weights.checksum()) ? shipped : null;
  }

  /** The analyser of a model, with no user dictionary and its usual typos. */
  public static MorphAnalyzer analyzer(@Nullable String location) {
    MorphModel model = morph(location);
    return analyzer(model, UserDictionary.EMPTY, typos(model, true, null));
  }

  /**
   * The typos to correct. A model of format 1 corrects none unless a table is named, so that its
   * results stay as they were.
   */
  public static TypoTable typos(MorphModel model, boolean isWanted, @Nullable String location) {
    if (!isWanted || (location == null && model.lexicons.edition() == Edition.FIRST)) {
      return TypoTable.NONE;
    }
    return ModelCache.get(at(location, TypoTable.DEFAULT), TypoTable.class, TypoTable::load);
  }

  public static EntityModel entities(@Nullable String location) {
    return ModelCache.get(at(location, EntityModel.DEFAULT), EntityModel.class, EntityModel::load);
  }

  public static CaseFrames frames(@Nullable String location) {
    return ModelCache.get(
        at(location, CaseFrames.DEFAULT_MODEL), CaseFrames.class, CaseFrames::load);
  }

  public static CaseModel cases(@Nullable String location) {
    return ModelCache.get(at(location, CaseModel.DEFAULT_MODEL), CaseModel.class, CaseModel::load);
  }

  public static CaseResolver resolver(@Nullable String frames, @Nullable String cases) {
    return new CaseResolver(frames(frames), cases(cases));
  }

  /** The user's files and entries as one dictionary, which is shared if all of it is files. */
  public static UserDictionary dictionary(PipelineOptions options) {
    List<String> entries = options.all(PipelineOption.USER_ENTRIES);
    UserDictionary files = dictionaryFiles(options);
    return entries.isEmpty()
        ? files
        : UserDictionary.union(List.of(files, UserDictionary.of("user entries", entries)));
  }

  private static UserDictionary dictionaryFiles(PipelineOptions options) {
    List<Source> files =
        options.all(PipelineOption.USER_DICTIONARY).stream().distinct().map(Source::at).toList();
    if (files.isEmpty()) {
      return UserDictionary.EMPTY;
    }
    return ModelCache.get(
        files,
        UserDictionary.class,
        files.stream().map(file -> options.encodingOf(file.name())).toList().toString(),
        () ->
            UserDictionary.union(
                files.stream()
                    .map(file -> UserDictionary.load(file, options.encodingOf(file.name())))
                    .toList()));
  }

  static Source at(@Nullable String location, Source shipped) {
    return location == null ? shipped : Source.at(location);
  }
}
