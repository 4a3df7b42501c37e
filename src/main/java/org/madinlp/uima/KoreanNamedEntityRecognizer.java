package org.madinlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.madinlp.entity.EntityRecognizer;
import org.madinlp.models.Models;
import org.madinlp.sentence.Sentence;
import org.madinlp.uima.cas.CasSentence;
import org.madinlp.uima.cas.EntityWriter;
import org.madinlp.uima.cas.Layers;
import org.madinlp.uima.cas.MorphologyReader;
import org.madinlp.uima.cas.Parameters;
import org.madinlp.uima.cas.TypeNames;
import org.madinlp.uima.type.EntityValue;

/**
 * Writes a NamedEntity for each name, date, time and quantity, and an EntityValue where the text
 * settles one. An entity may begin and end inside a token. It needs no parser, and replaces earlier
 * entities.
 */
@ResourceMetaData(name = "Madi Korean Named Entity Recognizer")
@LanguageCapability("ko")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.MORPHEME},
    outputs = {TypeNames.NAMED_ENTITY, TypeNames.ENTITY_VALUE})
@SuppressWarnings("NullAway.Init") // uimaFIT and load() set the fields.
public final class KoreanNamedEntityRecognizer extends KoreanAnnotator {
  /** An entity model to use in place of the shipped one: a path, a file: URL or classpath:/…. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  /** A user dictionary, whose entity types win over the model. Give the analyser the same one. */
  public static final String PARAM_USER_DICTIONARY_LOCATION =
      KoreanSegmenter.PARAM_USER_DICTIONARY_LOCATION;

  /** Several user dictionaries, which are read together with any in userDictionaryLocation. */
  public static final String PARAM_USER_DICTIONARY_LOCATIONS =
      KoreanSegmenter.PARAM_USER_DICTIONARY_LOCATIONS;

  /** The encoding of the user dictionaries. If unset, that of each is detected. */
  public static final String PARAM_USER_DICTIONARY_ENCODING =
      KoreanSegmenter.PARAM_USER_DICTIONARY_ENCODING;

  /** Whether an entity gets a subtype, such as Person. */
  public static final String PARAM_MAPPING_ENABLED = ComponentParameters.PARAM_MAPPING_ENABLED;

  /** A file that maps types of entities to NamedEntity subtypes, in place of the shipped one. */
  public static final String PARAM_NAMED_ENTITY_MAPPING_LOCATION =
      ComponentParameters.PARAM_NAMED_ENTITY_MAPPING_LOCATION;

  /** Sentences are read faster together, but those of a long document need not all be held. */
  private static final int BATCH = 64;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  @ConfigurationParameter(name = PARAM_USER_DICTIONARY_LOCATION, mandatory = false)
  private @Nullable String userDictionaryLocation;

  @ConfigurationParameter(name = PARAM_USER_DICTIONARY_LOCATIONS, mandatory = false)
  private String @Nullable [] userDictionaryLocations;

  @ConfigurationParameter(name = PARAM_USER_DICTIONARY_ENCODING, mandatory = false)
  private @Nullable String userDictionaryEncoding;

  @ConfigurationParameter(name = PARAM_MAPPING_ENABLED, mandatory = false, defaultValue = "true")
  private boolean mappingEnabled;

  @ConfigurationParameter(name = PARAM_NAMED_ENTITY_MAPPING_LOCATION, mandatory = false)
  private @Nullable String mappingLocation;

  private EntityRecognizer recognizer;
  private EntityWriter writer;

  @Override
  void load() {
    writer = new EntityWriter(mappingLocation, mappingEnabled);
    recognizer =
        new EntityRecognizer(
            Models.entities(modelLocation),
            Parameters.dictionary(
                userDictionaryLocation,
                userDictionaryLocations,
                userDictionaryEncoding,
                getLogger()));
  }

  @Override
  void annotate(JCas jcas) {
    List<CasSentence> views = CasSentence.all(jcas);
    if (views.isEmpty()) {
      return;
    }
    MorphologyReader morphology = new MorphologyReader(jcas, views);
    Layers.clear(jcas, NamedEntity.class, views);
    Layers.clear(jcas, EntityValue.class, views);
    for (int first = 0; first < views.size(); first += BATCH) {
      List<CasSentence> batch = views.subList(first, Math.min(first + BATCH, views.size()));
      List<Sentence> found = recognizer.recognize(batch.stream().map(morphology::read).toList());
      for (int i = 0; i < batch.size(); i++) {
        writer.add(batch.get(i), found.get(i).entities().orElseThrow());
      }
    }
  }
}
