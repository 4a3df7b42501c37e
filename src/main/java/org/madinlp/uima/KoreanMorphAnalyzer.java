package org.madinlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.madinlp.models.Models;
import org.madinlp.morph.MorphAnalyzer;
import org.madinlp.morph.MorphModel;
import org.madinlp.sentence.Sentence;
import org.madinlp.uima.cas.CasSentence;
import org.madinlp.uima.cas.Eojeols;
import org.madinlp.uima.cas.Layers;
import org.madinlp.uima.cas.LemmaStyle;
import org.madinlp.uima.cas.MorphologyWriter;
import org.madinlp.uima.cas.Parameters;
import org.madinlp.uima.cas.PosWriter;
import org.madinlp.uima.cas.TokenJoiner;
import org.madinlp.uima.cas.TypeNames;
import org.madinlp.uima.type.KoreanMorpheme;
import org.madinlp.uima.type.RefinedMorpheme;

/**
 * Splits each token into morphemes in their base forms, with Sejong tags, and gives it a part of
 * speech and a lemma. It replaces those that the token had.
 */
@ResourceMetaData(name = "Madi Korean Morphological Analyzer")
@LanguageCapability("ko")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN},
    outputs = {
      TypeNames.EOJEOL,
      TypeNames.MORPHEME,
      TypeNames.POS,
      TypeNames.LEMMA,
      TypeNames.TAGSET
    })
@SuppressWarnings("NullAway.Init") // uimaFIT and load() set the fields.
public final class KoreanMorphAnalyzer extends KoreanAnnotator {
  /** A morphology model to use in place of the shipped one: a path, a file: URL or classpath:/…. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  /** A user dictionary. Give the segmenter the same one. */
  public static final String PARAM_USER_DICTIONARY_LOCATION =
      KoreanSegmenter.PARAM_USER_DICTIONARY_LOCATION;

  /** Several user dictionaries, which are read together with any in userDictionaryLocation. */
  public static final String PARAM_USER_DICTIONARY_LOCATIONS =
      KoreanSegmenter.PARAM_USER_DICTIONARY_LOCATIONS;

  /** The encoding of the user dictionaries. If unset, that of each is detected. */
  public static final String PARAM_USER_DICTIONARY_ENCODING =
      KoreanSegmenter.PARAM_USER_DICTIONARY_ENCODING;

  /** Whether a misspelt word gets the morphemes and lemma of the right spelling. */
  public static final String PARAM_CORRECT_TYPOS = "correctTypos";

  /** A table of typos to use in place of the shipped one. */
  public static final String PARAM_TYPO_TABLE_LOCATION = "typoTableLocation";

  /** Whether the tokens that one user entry spans are replaced by one token. */
  public static final String PARAM_JOIN_TOKENS = "joinTokens";

  /** Whether to write a POS for each token. */
  public static final String PARAM_WRITE_POS = ComponentParameters.PARAM_WRITE_POS;

  /** Whether to write a lemma for each token. */
  public static final String PARAM_WRITE_LEMMA = ComponentParameters.PARAM_WRITE_LEMMA;

  /** What a lemma holds: dictionary (먹다) or ud (먹+었+다). */
  public static final String PARAM_LEMMA_STYLE = "lemmaStyle";

  /** Whether a POS gets a subtype, such as POS_NOUN. */
  public static final String PARAM_MAPPING_ENABLED = ComponentParameters.PARAM_MAPPING_ENABLED;

  /** A file that maps tags to POS subtypes, in place of the shipped one. */
  public static final String PARAM_POS_MAPPING_LOCATION =
      ComponentParameters.PARAM_POS_MAPPING_LOCATION;

  /** Whether to log the tag set, at level INFO, when the engine starts. */
  public static final String PARAM_PRINT_TAGSET = ComponentParameters.PARAM_PRINT_TAGSET;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  @ConfigurationParameter(name = PARAM_USER_DICTIONARY_LOCATION, mandatory = false)
  private @Nullable String userDictionaryLocation;

  @ConfigurationParameter(name = PARAM_USER_DICTIONARY_LOCATIONS, mandatory = false)
  private String @Nullable [] userDictionaryLocations;

  @ConfigurationParameter(name = PARAM_USER_DICTIONARY_ENCODING, mandatory = false)
  private @Nullable String userDictionaryEncoding;

  @ConfigurationParameter(name = PARAM_CORRECT_TYPOS, mandatory = false, defaultValue = "true")
  private boolean correctTypos;

  @ConfigurationParameter(name = PARAM_TYPO_TABLE_LOCATION, mandatory = false)
  private @Nullable String typoTableLocation;

  @ConfigurationParameter(name = PARAM_JOIN_TOKENS, mandatory = false, defaultValue = "true")
  private boolean joinTokens;

  @ConfigurationParameter(name = PARAM_WRITE_POS, mandatory = false, defaultValue = "true")
  private boolean writePos;

  @ConfigurationParameter(name = PARAM_WRITE_LEMMA, mandatory = false, defaultValue = "true")
  private boolean writeLemma;

  @ConfigurationParameter(name = PARAM_LEMMA_STYLE, mandatory = false, defaultValue = "dictionary")
  private String lemmaStyle;

  @ConfigurationParameter(name = PARAM_MAPPING_ENABLED, mandatory = false, defaultValue = "true")
  private boolean mappingEnabled;

  @ConfigurationParameter(name = PARAM_POS_MAPPING_LOCATION, mandatory = false)
  private @Nullable String posMappingLocation;

  @ConfigurationParameter(name = PARAM_PRINT_TAGSET, mandatory = false, defaultValue = "false")
  private boolean printTagSet;

  private MorphAnalyzer analyzer;
  private LemmaStyle style;
  private PosWriter posWriter;
  private Tagset tagset;

  @Override
  void load() {
    style = Parameters.choice(PARAM_LEMMA_STYLE, lemmaStyle, LemmaStyle.class);
    posWriter = new PosWriter(posMappingLocation, mappingEnabled);
    MorphModel model = Models.morph(modelLocation);
    analyzer =
        Models.analyzer(
            model,
            Parameters.dictionary(
                userDictionaryLocation,
                userDictionaryLocations,
                userDictionaryEncoding,
                getLogger()),
            Models.typos(model, correctTypos, typoTableLocation));
    tagset = Tagset.ofMorphemes(modelLocation);
    if (printTagSet) {
      getLogger().info(tagset.toString());
    }
  }

  @Override
  void annotate(JCas jcas) {
    List<CasSentence> sentences = CasSentence.all(jcas);
    if (sentences.isEmpty()) {
      return;
    }
    Layers.clear(jcas, KoreanMorpheme.class, sentences);
    Layers.clear(jcas, RefinedMorpheme.class, sentences);
    if (writePos) {
      Layers.detach(sentences, Token::getPos);
      tagset.addTo(jcas);
    }
    if (writeLemma) {
      Layers.detach(sentences, Token::getLemma);
    }
    TokenJoiner joiner = new TokenJoiner();
    for (CasSentence view : sentences) {
      Sentence analysed =
          joinTokens ? analyzer.analyze(view.read()) : analyzer.analyzeKeepingTokens(view.read());
      write(joiner.align(view, analysed), analysed);
    }
    joiner.removeStaleTrees(jcas);
    Eojeols.update(jcas);
  }

  private void write(CasSentence view, Sentence analysed) {
    MorphologyWriter.addMorphemes(view, analysed);
    if (writePos) {
      posWriter.add(view, analysed);
    }
    if (writeLemma) {
      MorphologyWriter.addLemmas(view, analysed, style);
    }
  }
}
