package org.madinlp.uima;

/** Type names as constants, for the engines' declared capabilities. */
final class TypeNames {
  private static final String DKPRO = "de.tudarmstadt.ukp.dkpro.core.api.";

  static final String DIV = DKPRO + "segmentation.type.Div";
  static final String SENTENCE = DKPRO + "segmentation.type.Sentence";
  static final String TOKEN = DKPRO + "segmentation.type.Token";
  static final String LEMMA = DKPRO + "segmentation.type.Lemma";
  static final String POS = DKPRO + "lexmorph.type.pos.POS";
  static final String DEPENDENCY = DKPRO + "syntax.type.dependency.Dependency";
  static final String SEM_PRED = DKPRO + "semantics.type.SemPred";
  static final String SEM_ARG = DKPRO + "semantics.type.SemArg";
  static final String CONSTITUENT = DKPRO + "syntax.type.constituent.Constituent";
  static final String PENN_TREE = DKPRO + "syntax.type.PennTree";
  static final String TAGSET = DKPRO + "metadata.type.TagsetDescription";

  static final String EOJEOL = "org.madinlp.uima.type.Eojeol";
  static final String MORPHEME = "org.madinlp.uima.type.KoreanMorpheme";
  static final String REFINED_MORPHEME = "org.madinlp.uima.type.RefinedMorpheme";
  static final String ALIGNMENT = "org.madinlp.uima.type.Alignment";

  private TypeNames() {}
}
