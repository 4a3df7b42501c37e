package org.madinlp.lucene;

import java.util.Objects;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.madinlp.Madi;
import org.madinlp.sentence.Tag;

/**
 * Indexes Korean by dictionary forms, so that a search for 걷다 finds 길을 걸었다 and not 전화를 걸었다. It is a
 * {@link MadiTokenizer}, a {@link MadiStopTagFilter} and a {@link LowerCaseFilter}.
 */
public final class MadiAnalyzer extends Analyzer {
  private final Stages stages;
  private final DecompoundMode mode;
  private final Set<Tag> stopTags;

  /** The shipped models, compounds with their parts, and the default stop tags. */
  public MadiAnalyzer() {
    this(Madi.builder().until(Madi.Stage.MORPH).build());
  }

  /** The same with the models and user dictionaries of a pipeline, as for {@link MadiTokenizer}. */
  public MadiAnalyzer(Madi madi) {
    this(madi, DecompoundMode.MIXED, MadiStopTagFilter.DEFAULT_STOP_TAGS);
  }

  /**
   * An analyser with every choice made.
   *
   * @throws IllegalArgumentException if the pipeline stops before morphology
   */
  public MadiAnalyzer(Madi madi, DecompoundMode mode, Set<Tag> stopTags) {
    this.stages = Stages.of(madi);
    this.mode = Objects.requireNonNull(mode);
    this.stopTags = Set.copyOf(stopTags);
  }

  @Override
  protected TokenStreamComponents createComponents(String field) {
    Tokenizer source = new MadiTokenizer(TokenStream.DEFAULT_TOKEN_ATTRIBUTE_FACTORY, stages, mode);
    return new TokenStreamComponents(
        source, new LowerCaseFilter(new MadiStopTagFilter(source, stopTags)));
  }

  @Override
  protected TokenStream normalize(String field, TokenStream terms) {
    return new LowerCaseFilter(terms);
  }
}
