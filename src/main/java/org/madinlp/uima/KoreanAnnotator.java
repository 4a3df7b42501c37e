package org.madinlp.uima;

import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Languages;

/**
 * What Madi's engines share: they leave documents of other languages alone, and report bad input in
 * one line. As always in UIMA, an instance serves one thread; instances share their models.
 */
public abstract class KoreanAnnotator extends JCasAnnotator_ImplBase {
  /**
   * Set to ko to analyse every document as Korean. Otherwise a document that is marked as another
   * language is left alone.
   */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  private static final String MESSAGES = "org.madinlp.uima.messages";

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  KoreanAnnotator() {}

  /** Checks the parameters and fetches the models. Their {@link Locations} are resolved. */
  abstract void load();

  /** The view to annotate, in the CAS of the view that the engine is given. */
  JCas koreanView(JCas given) {
    return given;
  }

  /** Annotates a Korean document that has text. */
  abstract void annotate(JCas jcas);

  @Override
  public final void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      if (language != null && !mayBeKorean(language)) {
        throw new BadInputException("language must be ko or unset, not " + language);
      }
      new Locations(context).resolveParametersOf(this);
      load();
    } catch (BadInputException e) {
      throw new ResourceInitializationException(MESSAGES, "badInput", describe(e), e);
    }
  }

  @Override
  public final void process(JCas given) throws AnalysisEngineProcessException {
    try {
      JCas jcas = koreanView(given);
      if (jcas.getDocumentText() != null
          && (Languages.isKorean(language) || mayBeKorean(jcas.getDocumentLanguage()))) {
        annotate(jcas);
      }
    } catch (BadInputException e) {
      throw new AnalysisEngineProcessException(MESSAGES, "badInput", describe(e), e);
    }
  }

  private Object[] describe(BadInputException e) {
    return new Object[] {getClass().getSimpleName(), e.getMessage()};
  }

  private static boolean mayBeKorean(@Nullable String language) {
    return Languages.isKorean(language) || Languages.isUnmarked(language);
  }
}
