package org.madinlp.uima.cas;

/** Type names as constants, for the engines' declared capabilities. */
public final class TypeNames {
  private static final String DKPRO = "de.tudarmstadt.ukp.dkpro.core.api.";

  public static final String DIV = DKPRO + "segmentation.type.Div";
  public static final String SENTENCE = DKPRO + "segmentation.type.Sentence";
  public static final String TOKEN = DKPRO + "segmentation.type.Token";
  public static final String LEMMA = DKPRO + "segmentation.type.Lemma";
  public static final String POS = DKPRO + "lexmorph.type.pos.POS";
  public static final String DEPENDENCY = DKPRO + "syntax.type.dependency.Dependency";
  public static final String SEM_PRED = DKPRO + "semantics.type.SemPred";
  public static final String SEM_ARG = DKPRO + "semantics.type.SemArg";
  public static final String CONSTITUENT = DKPRO + "syntax.type.constituent.Constituent";
  public static final String PENN_TREE = DKPRO + "syntax.type.PennTree";
  public static final String CHUNK = DKPRO + "syntax.type.chunk.Chunk";
  public static final String NAMED_ENTITY = DKPRO + "ner.type.NamedEntity";
  public static final String TAGSET = DKPRO + "metadata.type.TagsetDescription";

  public static final String EOJEOL = "org.madinlp.uima.type.Eojeol";
  public static final String MORPHEME = "org.madinlp.uima.type.KoreanMorpheme";
  public static final String REFINED_MORPHEME = "org.madinlp.uima.type.RefinedMorpheme";
  public static final String ENTITY_VALUE = "org.madinlp.uima.type.EntityValue";
  public static final String EVENT = "org.madinlp.uima.type.KoreanEvent";
  public static final String ARGUMENT_PHRASE = "org.madinlp.uima.type.ArgumentPhrase";
  public static final String ALIGNMENT = "org.madinlp.uima.type.Alignment";

  private TypeNames() {}
}
