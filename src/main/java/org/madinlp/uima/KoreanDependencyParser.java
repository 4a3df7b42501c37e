package org.madinlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.madinlp.dependency.DependencyParser;
import org.madinlp.models.DependencyParsers;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.uima.cas.CasSentence;
import org.madinlp.uima.cas.DependencyWriter;
import org.madinlp.uima.cas.Layers;
import org.madinlp.uima.cas.MorphologyReader;
import org.madinlp.uima.cas.PosWriter;
import org.madinlp.uima.cas.SentenceIds;
import org.madinlp.uima.cas.TypeNames;

/**
 * Gives each sentence one labelled dependency tree over its tokens, in place of any that it had. It
 * reads Madi's morphemes, or those that a treebank reader has left in the lemmas and POS.
 */
@ResourceMetaData(name = "Madi Korean Dependency Parser")
@LanguageCapability("ko")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.MORPHEME, TypeNames.REFINED_MORPHEME},
    outputs = {TypeNames.DEPENDENCY, TypeNames.TAGSET})
@SuppressWarnings("NullAway.Init") // uimaFIT and load() set the fields.
public final class KoreanDependencyParser extends KoreanAnnotator {
  /** A parser model to use in place of the shipped one: a path, a file: URL or classpath:/…. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  /** The parser or scheme to use, by its name on the command line. If unset, the default. */
  public static final String PARAM_VARIANT = ComponentParameters.PARAM_VARIANT;

  /** Whether a dependency gets a subtype, such as NSUBJ. The root is a ROOT in any case. */
  public static final String PARAM_MAPPING_ENABLED = ComponentParameters.PARAM_MAPPING_ENABLED;

  /** A file that maps relations to dependency subtypes, in place of the shipped one. */
  public static final String PARAM_DEPENDENCY_MAPPING_LOCATION =
      ComponentParameters.PARAM_DEPENDENCY_MAPPING_LOCATION;

  /** A file that maps tags to POS subtypes, for tokens whose universal tag the parser changes. */
  public static final String PARAM_POS_MAPPING_LOCATION =
      ComponentParameters.PARAM_POS_MAPPING_LOCATION;

  /**
   * Whether a parser that predicts universal tags, as those of UD do, replaces each POS that it
   * disagrees with.
   */
  public static final String PARAM_WRITE_POS = ComponentParameters.PARAM_WRITE_POS;

  /** Whether to log the relations, at level INFO, when the engine starts. */
  public static final String PARAM_PRINT_TAGSET = ComponentParameters.PARAM_PRINT_TAGSET;

  /** Sentences are parsed faster together, but those of a long document need not all be held. */
  private static final int BATCH = 64;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  @ConfigurationParameter(name = PARAM_VARIANT, mandatory = false)
  private @Nullable String variant;

  @ConfigurationParameter(name = PARAM_MAPPING_ENABLED, mandatory = false, defaultValue = "true")
  private boolean mappingEnabled;

  @ConfigurationParameter(name = PARAM_DEPENDENCY_MAPPING_LOCATION, mandatory = false)
  private @Nullable String dependencyMappingLocation;

  @ConfigurationParameter(name = PARAM_POS_MAPPING_LOCATION, mandatory = false)
  private @Nullable String posMappingLocation;

  @ConfigurationParameter(name = PARAM_WRITE_POS, mandatory = false, defaultValue = "true")
  private boolean writePos;

  @ConfigurationParameter(name = PARAM_PRINT_TAGSET, mandatory = false, defaultValue = "false")
  private boolean printTagSet;

  private DependencyParser parser;
  private DependencyWriter dependencyWriter;
  private PosWriter posWriter;
  private Tagset tagset;

  @Override
  void load() {
    dependencyWriter = new DependencyWriter(dependencyMappingLocation, mappingEnabled);
    posWriter = new PosWriter(posMappingLocation, mappingEnabled);
    parser = chooseParser();
    tagset =
        new Tagset(
            TypeNames.DEPENDENCY, parser.scheme(), relations(), getClass(), modelLocation, variant);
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
    MorphologyReader reader = new MorphologyReader(jcas, sentences);
    Layers.clear(jcas, Dependency.class, sentences);
    tagset.addTo(jcas);
    SentenceIds.complete(jcas);
    for (int first = 0; first < sentences.size(); first += BATCH) {
      parse(sentences.subList(first, Math.min(first + BATCH, sentences.size())), reader);
    }
  }

  private void parse(List<CasSentence> views, MorphologyReader reader) {
    List<Sentence> given = views.stream().map(reader::read).toList();
    List<Sentence> parsed = parser.parseAll(given);
    for (int i = 0; i < views.size(); i++) {
      dependencyWriter.add(views.get(i), parsed.get(i).dependencies().orElseThrow());
      if (writePos) {
        posWriter.update(views.get(i), given.get(i), parsed.get(i));
      }
    }
  }

  private DependencyParser chooseParser() {
    if (variant == null || DependencyParsers.variants().contains(variant)) {
      return DependencyParsers.get(variant, null, modelLocation);
    }
    if (DependencyParsers.schemes().contains(variant)) {
      return DependencyParsers.get(null, variant, modelLocation);
    }
    throw new BadInputException(
        "modelVariant must be one of the parsers %s or of the schemes %s, not %s"
            .formatted(DependencyParsers.variants(), DependencyParsers.schemes(), variant));
  }

  private List<String> relations() {
    List<String> relations = new ArrayList<>(parser.relations());
    if (parser.scheme().equals(DependencyParsers.SEJONG)) {
      relations.addAll(List.of(EojeolArcs.MARK, EojeolArcs.PART));
    }
    return relations;
  }
}
