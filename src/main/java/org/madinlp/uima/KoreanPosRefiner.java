package org.madinlp.uima;

import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.madinlp.granularity.Refiner;
import org.madinlp.sentence.Granularity;
import org.madinlp.uima.cas.CasSentence;
import org.madinlp.uima.cas.Layers;
import org.madinlp.uima.cas.MorphologyReader;
import org.madinlp.uima.cas.MorphologyWriter;
import org.madinlp.uima.cas.Parameters;
import org.madinlp.uima.cas.TypeNames;
import org.madinlp.uima.type.RefinedMorpheme;

/**
 * Merges each token's morphemes to a coarser granularity (Park et al. 2013). The fine morphemes
 * stay, and the refined ones are added beside them.
 */
@ResourceMetaData(name = "Madi Korean POS Refiner")
@LanguageCapability("ko")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.MORPHEME},
    outputs = TypeNames.REFINED_MORPHEME)
@SuppressWarnings("NullAway.Init") // uimaFIT and load() set the fields.
public final class KoreanPosRefiner extends KoreanAnnotator {
  /** How far to merge: none, punc, merg, cont or func. Each level includes the earlier ones. */
  public static final String PARAM_GRANULARITY = "granularity";

  @ConfigurationParameter(name = PARAM_GRANULARITY, mandatory = false, defaultValue = "func")
  private String granularity;

  private Granularity level;

  @Override
  void load() {
    level = Parameters.choice(PARAM_GRANULARITY, granularity, Granularity.class);
  }

  @Override
  void annotate(JCas jcas) {
    List<CasSentence> sentences = CasSentence.all(jcas);
    Layers.clear(jcas, RefinedMorpheme.class, sentences);
    MorphologyReader reader = new MorphologyReader(jcas, sentences);
    for (CasSentence view : sentences) {
      MorphologyWriter.addRefined(view, Refiner.refine(reader.read(view), level));
    }
  }
}
