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
import org.madinlp.roles.CaseResolver;
import org.madinlp.sentence.Sentence;
import org.madinlp.uima.cas.CasSentence;
import org.madinlp.uima.cas.DependencyReader;
import org.madinlp.uima.cas.MorphologyReader;
import org.madinlp.uima.cas.SemanticsWriter;
import org.madinlp.uima.cas.TypeNames;

/**
 * Tells who did what: a SemPred for each predicate, linked to a SemArg for each argument with its
 * case as the role, and a KoreanEvent with its negation, its modality and its arguments' phrases.
 * It reads trees of any of Madi's schemes, and replaces earlier results.
 */
@ResourceMetaData(name = "Madi Korean Case Frame Annotator")
@LanguageCapability("ko")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.MORPHEME, TypeNames.DEPENDENCY},
    outputs = {TypeNames.SEM_PRED, TypeNames.SEM_ARG, TypeNames.EVENT, TypeNames.ARGUMENT_PHRASE})
@SuppressWarnings("NullAway.Init") // uimaFIT and load() set the fields.
public final class KoreanCaseFrameAnnotator extends KoreanAnnotator {
  /** Case frames to use in place of the shipped ones: a path, a file: URL or classpath:/…. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  /** A model from madi train cases, in place of the shipped one. */
  public static final String PARAM_CASE_MODEL_LOCATION = "caseModelLocation";

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  @ConfigurationParameter(name = PARAM_CASE_MODEL_LOCATION, mandatory = false)
  private @Nullable String caseModelLocation;

  private CaseResolver resolver;

  @Override
  void load() {
    resolver = Models.resolver(modelLocation, caseModelLocation);
  }

  @Override
  void annotate(JCas jcas) {
    List<CasSentence> views = CasSentence.all(jcas);
    if (views.isEmpty()) {
      return;
    }
    MorphologyReader morphology = new MorphologyReader(jcas, views);
    DependencyReader trees = new DependencyReader(jcas);
    // All is read first, so that a refused document keeps what it had.
    List<Sentence> sentences =
        views.stream()
            .map(view -> morphology.read(view).withDependencies(trees.read(view)))
            .toList();
    SemanticsWriter.clear(jcas, views);
    for (int i = 0; i < views.size(); i++) {
      Sentence resolved = resolver.resolve(sentences.get(i));
      SemanticsWriter.add(views.get(i), resolved.events().orElseThrow());
    }
  }
}
