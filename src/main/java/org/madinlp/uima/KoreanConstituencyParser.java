package org.madinlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.madinlp.constituency.ConstituencyParser;
import org.madinlp.dependency.DependencyParser;
import org.madinlp.models.ConstituencyParsers;
import org.madinlp.models.DependencyParsers;
import org.madinlp.models.Models;
import org.madinlp.roles.NullSubjects;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.uima.cas.CasSentence;
import org.madinlp.uima.cas.ConstituentWriter;
import org.madinlp.uima.cas.DependencyReader;
import org.madinlp.uima.cas.Layers;
import org.madinlp.uima.cas.MorphologyReader;
import org.madinlp.uima.cas.TypeNames;

/**
 * Gives each sentence one phrase-structure tree, in place of any that it had. The default method
 * converts the dependencies of the CAS, or if it has none, those of the default parser.
 */
@ResourceMetaData(name = "Madi Korean Constituency Parser")
@LanguageCapability("ko")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.MORPHEME},
    outputs = {TypeNames.CONSTITUENT, TypeNames.PENN_TREE, TypeNames.TAGSET})
@SuppressWarnings("NullAway.Init") // uimaFIT and load() set the fields.
public final class KoreanConstituencyParser extends KoreanAnnotator {
  /** A model to use in place of the shipped one: a path, a file: URL or classpath:/…. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  /** The method, by its name on the command line. If unset, that of the model, or convert. */
  public static final String PARAM_VARIANT = ComponentParameters.PARAM_VARIANT;

  /**
   * Whether to write a PennTree too. Its leaves are morphemes; those of constituents are tokens.
   */
  public static final String PARAM_WRITE_PENN_TREE = ComponentParameters.PARAM_WRITE_PENN_TREE;

  /** Whether the PennTree shows each dropped subject, as (NP_SBJ (-NONE- *pro*)). */
  public static final String PARAM_NULL_SUBJECTS = "nullSubjects";

  /** Whether a constituent gets a subtype, such as NP. The top one is a ROOT in any case. */
  public static final String PARAM_MAPPING_ENABLED = ComponentParameters.PARAM_MAPPING_ENABLED;

  /** A file that maps labels to constituent subtypes, in place of the shipped one. */
  public static final String PARAM_CONSTITUENT_MAPPING_LOCATION =
      ComponentParameters.PARAM_CONSTITUENT_MAPPING_LOCATION;

  /** Whether to log the categories of phrases, at level INFO, when the engine starts. */
  public static final String PARAM_PRINT_TAGSET = ComponentParameters.PARAM_PRINT_TAGSET;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  @ConfigurationParameter(name = PARAM_VARIANT, mandatory = false)
  private @Nullable String variant;

  @ConfigurationParameter(name = PARAM_WRITE_PENN_TREE, mandatory = false, defaultValue = "true")
  private boolean writePennTree;

  @ConfigurationParameter(name = PARAM_NULL_SUBJECTS, mandatory = false, defaultValue = "false")
  private boolean nullSubjects;

  @ConfigurationParameter(name = PARAM_MAPPING_ENABLED, mandatory = false, defaultValue = "true")
  private boolean mappingEnabled;

  @ConfigurationParameter(name = PARAM_CONSTITUENT_MAPPING_LOCATION, mandatory = false)
  private @Nullable String constituentMappingLocation;

  @ConfigurationParameter(name = PARAM_PRINT_TAGSET, mandatory = false, defaultValue = "false")
  private boolean printTagSet;

  private ConstituencyParser parser;
  private ConstituentWriter writer;
  private Tagset tagset;
  private @Nullable NullSubjects subjects;
  private @Nullable DependencyParser dependencyParser;

  @Override
  void load() {
    writer = new ConstituentWriter(constituentMappingLocation, mappingEnabled);
    try {
      parser = ConstituencyParsers.get(variant, modelLocation);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("modelVariant: " + e.getMessage());
    }
    subjects = nullSubjects ? new NullSubjects(Models.resolver(null, null)) : null;
    String name = modelLocation == null ? DependencyParsers.SEJONG : "custom";
    tagset =
        new Tagset(
            TypeNames.CONSTITUENT, name, parser.categories(), getClass(), modelLocation, variant);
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
    MorphologyReader morphology = new MorphologyReader(jcas, sentences);
    boolean needsArcs = parser.needsDependencies() || subjects != null;
    boolean readsArcs = needsArcs && !jcas.select(Dependency.class).isEmpty();
    DependencyReader arcs = readsArcs ? new DependencyReader(jcas) : null;
    Layers.clear(jcas, Constituent.class, sentences);
    Layers.clear(jcas, PennTree.class, sentences);
    tagset.addTo(jcas);
    for (CasSentence view : sentences) {
      Sentence sentence = morphology.read(view);
      if (arcs != null) {
        sentence = sentence.withDependencies(arcs.read(view));
      } else if (needsArcs) {
        sentence = dependencyParser().parse(sentence);
      }
      sentence = parser.parse(sentence);
      PhraseTree tree =
          (subjects == null ? sentence : subjects.mark(sentence)).phrases().orElseThrow();
      writer.add(view, sentence, tree);
      if (writePennTree) {
        ConstituentWriter.addPennTree(view, tree);
      }
    }
  }

  private DependencyParser dependencyParser() {
    if (dependencyParser == null) {
      dependencyParser = DependencyParsers.get(null, null, null);
    }
    return dependencyParser;
  }
}
