package org.madinlp.lucene;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.madinlp.sentence.Tag;

/**
 * Makes a {@link MadiStopTagFilter}. Its one parameter, {@code tags}, replaces the default list.
 */
public final class MadiStopTagFilterFactory extends TokenFilterFactory {
  /** The name in a Solr schema or a {@code CustomAnalyzer}. */
  public static final String NAME = "madiStopTag";

  private static final Pattern NAMES = Pattern.compile("[^,\\s]+");

  private final Set<Tag> tags;

  /** Throws {@link IllegalArgumentException} for an unknown tag or parameter. */
  public MadiStopTagFilterFactory(Map<String, String> parameters) {
    super(parameters);
    String names = get(parameters, "tags");
    tags =
        names == null
            ? MadiStopTagFilter.DEFAULT_STOP_TAGS
            : NAMES
                .matcher(names)
                .results()
                .map(name -> tagNamed(name.group()))
                .collect(Collectors.toUnmodifiableSet());
    if (!parameters.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + parameters);
    }
  }

  /** For Java's service loader, which never calls it. */
  public MadiStopTagFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new MadiStopTagFilter(input, tags);
  }

  private static Tag tagNamed(String name) {
    return Tag.named(name.toUpperCase(Locale.ROOT))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "tags: no tag " + name + "; choose from " + List.of(Tag.values())));
  }
}
