package org.madinlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.List;
import java.util.Optional;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.bilingual.LinkSet;
import org.madinlp.bilingual.ParsedPair;
import org.madinlp.bilingual.joint.JointParser;
import org.madinlp.models.BilingualModels;
import org.madinlp.models.DependencyParsers;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Languages;
import org.madinlp.uima.cas.AlignmentWriter;
import org.madinlp.uima.cas.CasSentence;
import org.madinlp.uima.cas.ConstituentWriter;
import org.madinlp.uima.cas.DependencyWriter;
import org.madinlp.uima.cas.EnglishView;
import org.madinlp.uima.cas.Layers;
import org.madinlp.uima.cas.MorphologyReader;
import org.madinlp.uima.cas.Parameters;
import org.madinlp.uima.cas.PosWriter;
import org.madinlp.uima.cas.TypeNames;
import org.madinlp.uima.cas.Views;
import org.madinlp.uima.type.Alignment;

/**
 * Parses the sentences of a Korean view together with those of an English view, which it pairs in
 * order. It writes Korean constituents, English dependencies and the alignment, in place of any
 * that they had. English sentences, tokens and tags are added where they are missing.
 */
@ResourceMetaData(name = "Madi Korean Bilingual Parser")
@LanguageCapability({"ko", "en"})
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.MORPHEME},
    outputs = {
      TypeNames.CONSTITUENT,
      TypeNames.PENN_TREE,
      TypeNames.DEPENDENCY,
      TypeNames.ALIGNMENT,
      TypeNames.TAGSET
    })
@SuppressWarnings("NullAway.Init") // uimaFIT and load() set the fields.
public final class KoreanBilingualParser extends KoreanAnnotator {
  /** The name of the Korean view. If unset, the first marked ko, or else the first unmarked. */
  public static final String PARAM_KOREAN_VIEW = "koreanView";

  /** The name of the English view. If unset, the first marked en. */
  public static final String PARAM_ENGLISH_VIEW = "englishView";

  /** The word links to choose from: the intersection or the union of both directions. */
  public static final String PARAM_LINKS = "links";

  /** Whether to keep only the Korean phrases that match an English head with its dependents. */
  public static final String PARAM_HEAD_SPAN_FILTER = "headSpanFilter";

  /** Whether to write a Korean PennTree too, whose leaves are morphemes. */
  public static final String PARAM_WRITE_PENN_TREE = ComponentParameters.PARAM_WRITE_PENN_TREE;

  /** A Korean grammar to use in place of the shipped one: a path, a file: URL or classpath:/…. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  /** An English parser model to use in place of the shipped one. */
  public static final String PARAM_ENGLISH_MODEL_LOCATION = "englishModelLocation";

  /** A translation model to use in place of the shipped one. */
  public static final String PARAM_TRANSLATION_MODEL_LOCATION = "translationModelLocation";

  @ConfigurationParameter(name = PARAM_KOREAN_VIEW, mandatory = false)
  private @Nullable String koreanView;

  @ConfigurationParameter(name = PARAM_ENGLISH_VIEW, mandatory = false)
  private @Nullable String englishView;

  @ConfigurationParameter(name = PARAM_LINKS, mandatory = false, defaultValue = "intersection")
  private String links;

  @ConfigurationParameter(name = PARAM_HEAD_SPAN_FILTER, mandatory = false, defaultValue = "false")
  private boolean headSpanFilter;

  @ConfigurationParameter(name = PARAM_WRITE_PENN_TREE, mandatory = false, defaultValue = "true")
  private boolean writePennTree;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  @ConfigurationParameter(name = PARAM_ENGLISH_MODEL_LOCATION, mandatory = false)
  private @Nullable String englishModelLocation;

  @ConfigurationParameter(name = PARAM_TRANSLATION_MODEL_LOCATION, mandatory = false)
  private @Nullable String translationModelLocation;

  private JointParser parser;
  private ConstituentWriter constituents;
  private DependencyWriter dependencies;
  private PosWriter tags;
  private Tagset tagset;

  @Override
  void load() {
    LinkSet linkSet = Parameters.choice(PARAM_LINKS, links, LinkSet.class);
    parser =
        BilingualModels.parser(
            englishModelLocation, modelLocation, translationModelLocation, linkSet);
    constituents = new ConstituentWriter(null, true);
    dependencies = new DependencyWriter(null, true);
    tags = new PosWriter(null, true);
    List<String> categories = BilingualModels.grammar(modelLocation).categories();
    String name = modelLocation == null ? DependencyParsers.SEJONG : "custom";
    tagset = new Tagset(TypeNames.CONSTITUENT, name, categories, getClass(), modelLocation, null);
  }

  @Override
  JCas koreanView(JCas given) {
    if (koreanView != null) {
      return Views.named(given, PARAM_KOREAN_VIEW, koreanView);
    }
    return Views.first(given, view -> Languages.isKorean(view.getDocumentLanguage()))
        .or(() -> Views.first(given, this::mayBeTheKoreanView))
        .orElse(given);
  }

  private boolean mayBeTheKoreanView(JCas view) {
    return Languages.isUnmarked(view.getDocumentLanguage())
        && !view.getViewName().equals(englishView);
  }

  private JCas englishView(JCas korean) {
    Optional<JCas> found =
        englishView != null
            ? Optional.of(Views.named(korean, PARAM_ENGLISH_VIEW, englishView))
            : Views.first(korean, view -> Languages.isEnglish(view.getDocumentLanguage()));
    JCas english =
        found.orElseThrow(
            () ->
                new BadInputException(
                    "no view with text is marked en; mark one, or set englishView"));
    if (english.getViewName().equals(korean.getViewName())) {
      throw new BadInputException(
          "the view " + english.getViewName() + " cannot be both the Korean and the English one");
    }
    return english;
  }

  @Override
  void annotate(JCas korean) {
    JCas english = englishView(korean);
    List<CasSentence> koreanSentences = CasSentence.all(korean);
    MorphologyReader morphology = new MorphologyReader(korean, koreanSentences);
    List<CasSentence> englishSentences = EnglishView.sentences(english, koreanSentences.size());
    if (koreanSentences.isEmpty()) {
      return;
    }
    List<List<EnglishWord>> englishWords =
        englishSentences.stream().map(sentence -> EnglishView.tagged(sentence, tags)).toList();
    Layers.clear(korean, Constituent.class, koreanSentences);
    Layers.clear(korean, PennTree.class, koreanSentences);
    Layers.clear(korean, Alignment.class, koreanSentences);
    Layers.clear(english, Dependency.class, englishSentences);
    Layers.clear(english, Alignment.class, englishSentences);
    tagset.addTo(korean);
    for (int i = 0; i < koreanSentences.size(); i++) {
      CasSentence sentence = koreanSentences.get(i);
      JointParser.Filtered pair = parser.parse(morphology.read(sentence), englishWords.get(i));
      write(sentence, englishSentences.get(i), pair.get(headSpanFilter));
    }
  }

  private void write(CasSentence korean, CasSentence english, ParsedPair pair) {
    constituents.add(korean, pair.korean(), pair.koreanTree());
    if (writePennTree) {
      ConstituentWriter.addPennTree(korean, pair.koreanTree());
    }
    dependencies.add(english, pair.englishTree());
    new AlignmentWriter(korean, english, pair).write();
  }
}
