package org.madinlp.lucene;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.util.AttributeFactory;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.jspecify.annotations.Nullable;
import org.madinlp.models.Models;
import org.madinlp.morph.MorphAnalyzer;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

/**
 * Makes a {@link MadiTokenizer}. Its parameters are {@code decompoundMode}, {@code userDictionary}
 * (files between commas), {@code userDictionaryEncoding}, {@code correctTypos} and {@code
 * morphModel}.
 */
public final class MadiTokenizerFactory extends TokenizerFactory implements ResourceLoaderAware {
  /** The name in a Solr schema or a {@code CustomAnalyzer}. */
  public static final String NAME = "madi";

  private final DecompoundMode mode;
  private final List<String> dictionaries;
  private final @Nullable Charset encoding;
  private final boolean correctsTypos;
  private final @Nullable String morphModel;
  private @Nullable Stages stages;

  /** Throws {@link IllegalArgumentException} for an unknown parameter or value. */
  public MadiTokenizerFactory(Map<String, String> parameters) {
    super(parameters);
    String modeName = choice(parameters, "decompoundMode", "mixed", "discard", "none");
    mode = DecompoundMode.valueOf(modeName.toUpperCase(Locale.ROOT));
    dictionaries =
        splitFileNames(get(parameters, "userDictionary")).stream()
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .toList();
    encoding = charset(get(parameters, "userDictionaryEncoding"));
    correctsTypos = Boolean.parseBoolean(choice(parameters, "correctTypos", "true", "false"));
    morphModel = get(parameters, "morphModel");
    if (!parameters.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + parameters);
    }
  }

  /** For Java's service loader, which never calls it. */
  public MadiTokenizerFactory() {
    throw defaultCtorException();
  }

  /** Reads the files through the loader, since Solr may keep them in ZooKeeper. */
  @Override
  public void inform(ResourceLoader loader) throws IOException {
    try {
      UserDictionary words =
          dictionaries.isEmpty()
              ? UserDictionary.EMPTY
              : UserDictionary.union(
                  dictionaries.stream()
                      .map(name -> UserDictionary.load(source(loader, name), encoding))
                      .toList());
      System.Logger log = System.getLogger("org.madinlp");
      words.warnings().forEach(warning -> log.log(System.Logger.Level.WARNING, warning));
      MorphModel model =
          morphModel == null ? Models.morph(null) : MorphModel.load(source(loader, morphModel));
      MorphAnalyzer analyzer =
          Models.analyzer(model, words, Models.typos(model, correctsTypos, null));
      stages = new Stages(Models.segmenter(null).withUnbreakable(words), analyzer::analyze);
    } catch (BadInputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public Tokenizer create(AttributeFactory factory) {
    if (stages == null) {
      throw new IllegalStateException("call inform(ResourceLoader) first");
    }
    return new MadiTokenizer(factory, stages, mode);
  }

  /** The first value is the default. */
  private String choice(Map<String, String> parameters, String name, String... values) {
    return get(parameters, name, List.of(values), values[0], /* caseSensitive= */ false);
  }

  private static @Nullable Charset charset(@Nullable String name) {
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "userDictionaryEncoding names no known encoding: " + name, e);
    }
  }

  private static Source source(ResourceLoader loader, String name) {
    return new Source(name, () -> loader.openResource(name));
  }
}
