package org.madinlp;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.bilingual.LinkSet;
import org.madinlp.bilingual.ParsedPair;
import org.madinlp.bilingual.joint.JointParser;
import org.madinlp.models.BilingualModels;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;

/**
 * Parses a Korean sentence and its English translation together, and aligns their words and
 * phrases.
 *
 * <pre>{@code
 * PairParser parser = PairParser.builder().build();
 * ParsedPair pair = parser.parse("그는 물을 마셨다.", "He drank the water.");
 * pair.links();    // 그는 and He, 물을 and water, 마셨다 and drank
 * pair.phrases();  // 물을 and the water, …
 * }</pre>
 *
 * <p>An instance is immutable and thread-safe, and shares its models as {@link Madi} does.
 */
public final class PairParser {
  private final Madi korean;
  private final JointParser parser;
  private final boolean headSpanFilter;

  private PairParser(Madi korean, JointParser parser, boolean headSpanFilter) {
    this.korean = korean;
    this.parser = parser;
    this.headSpanFilter = headSpanFilter;
  }

  /** A builder that, left as it is, uses the shipped models. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Parses two raw texts, each as one sentence. This needs OpenNLP and its two English models on
   * the class path.
   *
   * @throws BadInputException if a side is blank, or OpenNLP is missing
   */
  public ParsedPair parse(String koreanText, String englishText) {
    Sentence sentence =
        korean
            .analyzeSentence(koreanText)
            .orElseThrow(() -> new BadInputException("the Korean side is blank"));
    List<EnglishWord> words = BilingualModels.tagger().analyze(englishText, 0);
    if (words.isEmpty()) {
      throw new BadInputException("the English side is blank");
    }
    return parseAnalyzed(sentence, words);
  }

  /**
   * Parses tokens from elsewhere, and needs no further library. Korean tokens that lack morphemes
   * get them.
   *
   * @throws IllegalArgumentException unless there are English words, in order and not empty
   */
  public ParsedPair parse(Sentence koreanSentence, List<EnglishWord> englishWords) {
    return parseAnalyzed(korean.complete(koreanSentence), englishWords);
  }

  private ParsedPair parseAnalyzed(Sentence sentence, List<EnglishWord> words) {
    return parser.parse(sentence, words).get(headSpanFilter);
  }

  /** Chooses links, filter and models. Locations are as in {@link Madi.Builder}. */
  public static final class Builder {
    private @Nullable Madi korean;
    private LinkSet links = LinkSet.INTERSECTION;
    private boolean headSpanFilter;
    private @Nullable String englishModel;
    private @Nullable String grammarModel;
    private @Nullable String translationModel;

    private Builder() {}

    /** Analyses Korean with this pipeline, which must find morphemes: for a user dictionary. */
    public Builder korean(Madi pipeline) {
      korean = Objects.requireNonNull(pipeline);
      return this;
    }

    /** Sets the links to choose from. The default is the intersection. */
    public Builder links(LinkSet set) {
      links = Objects.requireNonNull(set);
      return this;
    }

    /**
     * Sets whether the Korean tree keeps only the phrases that match an English head with all its
     * dependents. It is then flatter, with fewer wrong brackets. The default is to keep all.
     */
    public Builder headSpanFilter(boolean isOn) {
      headSpanFilter = isOn;
      return this;
    }

    /** Uses a model from {@code madi train english}. */
    public Builder englishModel(String location) {
      englishModel = Objects.requireNonNull(location);
      return this;
    }

    /** Uses a model from {@code madi train bilingual-grammar}. */
    public Builder grammarModel(String location) {
      grammarModel = Objects.requireNonNull(location);
      return this;
    }

    /** Uses a model from {@code madi train translation}. */
    public Builder translationModel(String location) {
      translationModel = Objects.requireNonNull(location);
      return this;
    }

    /**
     * Loads the models that are not in memory yet.
     *
     * @throws BadInputException if one cannot be read
     */
    public PairParser build() {
      return new PairParser(
          korean != null ? korean : Madi.builder().until(Madi.Stage.MORPH).build(),
          BilingualModels.parser(englishModel, grammarModel, translationModel, links),
          headSpanFilter);
    }
  }
}
