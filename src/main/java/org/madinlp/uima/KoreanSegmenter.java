package org.madinlp.uima;

import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.madinlp.models.Models;
import org.madinlp.segment.Segmenter;
import org.madinlp.uima.cas.Parameters;
import org.madinlp.uima.cas.SegmentWriter;
import org.madinlp.uima.cas.TextSpan;
import org.madinlp.uima.cas.TypeNames;
import org.madinlp.uima.cas.Zones;

/**
 * Finds sentences, eojeols and tokens. Sentences and tokens that the document already has are kept,
 * and only the rest of the text is segmented.
 */
@ResourceMetaData(name = "Madi Korean Segmenter")
@LanguageCapability("ko")
@TypeCapability(outputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.EOJEOL})
@SuppressWarnings("NullAway.Init") // uimaFIT and load() set the fields.
public final class KoreanSegmenter extends KoreanAnnotator {
  /** A segmenter model to use in place of the shipped one: a path, a file: URL or classpath:/…. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  /** A user dictionary, whose entries are not split. Give the analyser the same one. */
  public static final String PARAM_USER_DICTIONARY_LOCATION = "userDictionaryLocation";

  /** Several user dictionaries, which are read together with any in userDictionaryLocation. */
  public static final String PARAM_USER_DICTIONARY_LOCATIONS = "userDictionaryLocations";

  /** The encoding of the user dictionaries. If unset, that of each is detected. */
  public static final String PARAM_USER_DICTIONARY_ENCODING = "userDictionaryEncoding";

  /** Whether to write sentences. If not, and the document has some, only they are tokenised. */
  public static final String PARAM_WRITE_SENTENCE = ComponentParameters.PARAM_WRITE_SENTENCE;

  /** Whether to write tokens and eojeols. */
  public static final String PARAM_WRITE_TOKEN = ComponentParameters.PARAM_WRITE_TOKEN;

  /** The annotation types, with their subtypes, whose edges no sentence crosses. */
  public static final String PARAM_ZONE_TYPES = "zoneTypes";

  /** Whether to leave out the text that lies in no zone. */
  public static final String PARAM_STRICT_ZONING = "strictZoning";

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  @ConfigurationParameter(name = PARAM_USER_DICTIONARY_LOCATION, mandatory = false)
  private @Nullable String userDictionaryLocation;

  @ConfigurationParameter(name = PARAM_USER_DICTIONARY_LOCATIONS, mandatory = false)
  private String @Nullable [] userDictionaryLocations;

  @ConfigurationParameter(name = PARAM_USER_DICTIONARY_ENCODING, mandatory = false)
  private @Nullable String userDictionaryEncoding;

  @ConfigurationParameter(name = PARAM_WRITE_SENTENCE, mandatory = false, defaultValue = "true")
  private boolean writeSentence;

  @ConfigurationParameter(name = PARAM_WRITE_TOKEN, mandatory = false, defaultValue = "true")
  private boolean writeToken;

  @ConfigurationParameter(name = PARAM_ZONE_TYPES, mandatory = false, defaultValue = TypeNames.DIV)
  private List<String> zoneTypes;

  @ConfigurationParameter(name = PARAM_STRICT_ZONING, mandatory = false, defaultValue = "false")
  private boolean strictZoning;

  private Segmenter segmenter;

  @Override
  void load() {
    segmenter =
        Models.segmenter(modelLocation)
            .withUnbreakable(
                Parameters.dictionary(
                    userDictionaryLocation,
                    userDictionaryLocations,
                    userDictionaryEncoding,
                    getLogger()));
  }

  @Override
  void annotate(JCas jcas) {
    String text = jcas.getDocumentText();
    SegmentWriter writer = new SegmentWriter(jcas, writeSentence, writeToken);
    List<TextSpan> zones = Zones.of(jcas, zoneTypes, strictZoning);
    for (TextSpan part : writer.insideOldSentences(zones)) {
      if (!Segmenter.isBlank(part.in(text))) {
        writer.addTokens(segmenter.tokenize(part.in(text), part.begin()));
      }
    }
    for (TextSpan part : writer.outsideOldSentences(zones)) {
      segmenter.segment(part.in(text), part.begin()).forEach(writer::addSentence);
    }
    writer.finish();
  }
}
