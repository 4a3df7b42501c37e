package org.madinlp.uima;

import static java.util.Comparator.comparing;
import static org.apache.uima.fit.factory.TypeSystemDescriptionFactory.createTypeSystemDescription;

import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.Constants;
import org.apache.uima.ResourceSpecifierFactory;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.TypeOrFeature;
import org.apache.uima.analysis_engine.metadata.AnalysisEngineMetaData;
import org.apache.uima.analysis_engine.metadata.FixedFlow;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.resource.metadata.Capability;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.Import;
import org.apache.uima.resource.metadata.NameValuePair;
import org.apache.uima.util.XMLizable;

/**
 * Makes descriptors/ from the engines: every Korean*.java of the package gets one, described by the
 * Javadoc of its class and of its PARAM_ constants. Run it from the project's root.
 */
public final class Descriptors {
  static final Path FOLDER = Path.of("descriptors");

  private static final Path SOURCES = Path.of("src/main/java/org/madinlp/uima");
  private static final ResourceSpecifierFactory FACTORY =
      UIMAFramework.getResourceSpecifierFactory();
  private static final String JAVADOC = "(?s)/\\*\\*((?:(?!\\*/).)*+)\\*/\\s*";
  private static final Pattern CLASS = Pattern.compile(JAVADOC + "(?:@|public final class)");
  private static final Pattern PARAMETER =
      Pattern.compile(JAVADOC + "public static final String (PARAM_\\w+)");

  /** An engine of an aggregate, and the word that tells its modelLocation from the others'. */
  private record Step(Class<? extends KoreanAnnotator> engine, String model) {}

  private static final List<Step> PIPELINE =
      List.of(
          new Step(KoreanSegmenter.class, "segmenter"),
          new Step(KoreanMorphAnalyzer.class, "morph"),
          new Step(KoreanPosRefiner.class, "refiner"),
          new Step(KoreanDependencyParser.class, "parser"));

  private static final List<Step> FURTHER =
      List.of(
          new Step(KoreanNamedEntityRecognizer.class, "entity"),
          new Step(KoreanChunker.class, "chunker"),
          new Step(KoreanCaseFrameAnnotator.class, "frames"),
          new Step(KoreanConstituencyParser.class, "constituency"));

  /** In an aggregate, a parameter that engines share and that each describes in its own way. */
  private static final Map<String, String> SHARED =
      Map.of(
          "userDictionaryLocation", "A user dictionary, for each engine that takes one.",
          "userDictionaryLocations", "Several user dictionaries, for each engine that takes them.",
          "mappingEnabled", "Whether annotations get subtypes, such as POS_NOUN and NSUBJ.",
          "printTagSet", "Whether to log the tag sets, at level INFO, when the engines start.");

  private Descriptors() {}

  public static void main(String[] args) throws Exception {
    Files.createDirectories(FOLDER);
    for (Map.Entry<String, AnalysisEngineDescription> file : all().entrySet()) {
      Files.writeString(FOLDER.resolve(file.getKey()), xml(file.getValue()));
    }
  }

  /** Each descriptor by its file name. */
  static Map<String, AnalysisEngineDescription> all() throws Exception {
    Map<String, AnalysisEngineDescription> all = new TreeMap<>();
    try (DirectoryStream<Path> sources = Files.newDirectoryStream(SOURCES, "Korean*.java")) {
      for (Path source : sources) {
        String name = source.getFileName().toString().replace(".java", "");
        Class<?> type = Class.forName("org.madinlp.uima." + name);
        if (!Modifier.isAbstract(type.getModifiers())) {
          all.put(name + ".xml", primitive(type.asSubclass(KoreanAnnotator.class)));
        }
      }
    }
    all.put(
        "KoreanMorphology.xml",
        aggregate(
            "Madi Korean Morphology",
            "Sentences, tokens, morphemes, parts of speech and lemmas.",
            PIPELINE.subList(0, 2)));
    all.put(
        "KoreanPipeline.xml",
        aggregate(
            "Madi Korean Pipeline",
            "From raw Korean text to labelled dependency trees.",
            PIPELINE));
    all.put(
        "KoreanFullPipeline.xml",
        aggregate(
            "Madi Korean Full Pipeline",
            "From raw Korean text to trees, entities, noun phrases, who did what and phrase structure.",
            Stream.concat(PIPELINE.stream(), FURTHER.stream()).toList()));
    return all;
  }

  static String xml(XMLizable description) throws Exception {
    StringWriter xml = new StringWriter();
    description.toXML(xml);
    return xml.toString()
        .replace("?><", "?>\n<")
        .lines()
        .filter(line -> !line.isBlank())
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static AnalysisEngineDescription primitive(Class<? extends KoreanAnnotator> engine)
      throws Exception {
    AnalysisEngineDescription description =
        AnalysisEngineFactory.createEngineDescription(
            engine, createTypeSystemDescription("org.madinlp.uima.type.MadiTypes"));
    AnalysisEngineMetaData metaData = description.getAnalysisEngineMetaData();
    metaData.setDescription(
        prose(CLASS.matcher(source(engine)).results().findFirst().orElseThrow().group(1)));
    metaData.setVendor("Madi");
    metaData.setVersion(null);
    metaData.setTypePriorities(null);
    metaData.setFsIndexCollection(null);

    Map<String, String> comments = parameterComments(engine);
    var declarations = metaData.getConfigurationParameterDeclarations();
    ConfigurationParameter[] parameters = declarations.getConfigurationParameters();
    Arrays.sort(parameters, comparing(ConfigurationParameter::getName));
    for (ConfigurationParameter parameter : parameters) {
      parameter.setDescription(
          Objects.requireNonNull(
              comments.get(parameter.getName()),
              parameter.getName() + " needs a PARAM_ constant with Javadoc"));
    }
    declarations.setConfigurationParameters(parameters);
    NameValuePair[] defaults = metaData.getConfigurationParameterSettings().getParameterSettings();
    Arrays.sort(defaults, comparing(NameValuePair::getName));
    metaData.getConfigurationParameterSettings().setParameterSettings(defaults);
    return description;
  }

  /** The steps in order, with a parameter that overrides each of theirs. */
  private static AnalysisEngineDescription aggregate(String name, String purpose, List<Step> steps)
      throws Exception {
    AnalysisEngineDescription aggregate = FACTORY.createAnalysisEngineDescription();
    aggregate.setFrameworkImplementation(Constants.JAVA_FRAMEWORK_NAME);
    aggregate.setPrimitive(false);
    Map<String, ConfigurationParameter> parameters = new TreeMap<>();
    Map<String, TypeOrFeature> outputs = new LinkedHashMap<>();
    List<String> keys = new ArrayList<>();
    for (Step step : steps) {
      String key = step.engine().getSimpleName();
      keys.add(key);
      Import delegate = FACTORY.createImport();
      delegate.setLocation(key + ".xml");
      aggregate.getDelegateAnalysisEngineSpecifiersWithImports().put(key, delegate);

      AnalysisEngineMetaData own = primitive(step.engine()).getAnalysisEngineMetaData();
      for (var parameter :
          own.getConfigurationParameterDeclarations().getConfigurationParameters()) {
        String inner = parameter.getName();
        parameter.setName(inner.equals("modelLocation") ? step.model() + "ModelLocation" : inner);
        // The variants of the two parsers have different names.
        if (inner.equals("modelVariant") && FURTHER.contains(step)) {
          parameter.setName(step.model() + "Variant");
        }
        // Whoever stops the parser from changing a POS still wants the analyser's.
        if (inner.equals("writePOS") && step.engine() == KoreanDependencyParser.class) {
          parameter.setName("parserWritePOS");
        }
        parameter.setDescription(SHARED.getOrDefault(inner, parameter.getDescription()));
        parameters
            .computeIfAbsent(parameter.getName(), unused -> parameter)
            .addOverride(key + "/" + inner);
      }
      for (Capability capability : own.getCapabilities()) {
        Arrays.stream(capability.getOutputs()).forEach(type -> outputs.put(type.getName(), type));
      }
    }
    FixedFlow flow = FACTORY.createFixedFlow();
    flow.setFixedFlow(keys.toArray(String[]::new));
    Capability capability = FACTORY.createCapability();
    capability.setOutputs(outputs.values().toArray(TypeOrFeature[]::new));
    capability.setLanguagesSupported(new String[] {"ko"});

    AnalysisEngineMetaData metaData = aggregate.getAnalysisEngineMetaData();
    metaData.setName(name);
    metaData.setDescription(purpose);
    metaData.setVendor("Madi");
    metaData.setFlowConstraints(flow);
    metaData.setCapabilities(new Capability[] {capability});
    metaData
        .getConfigurationParameterDeclarations()
        .setConfigurationParameters(parameters.values().toArray(ConfigurationParameter[]::new));
    metaData.getOperationalProperties().setModifiesCas(true);
    metaData.getOperationalProperties().setMultipleDeploymentAllowed(true);
    return aggregate;
  }

  private static Map<String, String> parameterComments(Class<?> engine) throws Exception {
    Map<String, String> comments = new HashMap<>();
    for (Class<?> type = engine;
        KoreanAnnotator.class.isAssignableFrom(type);
        type = type.getSuperclass()) {
      Matcher constant = PARAMETER.matcher(source(type));
      while (constant.find()) {
        comments.put((String) type.getField(constant.group(2)).get(null), prose(constant.group(1)));
      }
    }
    return comments;
  }

  private static String source(Class<?> type) throws IOException {
    return Files.readString(SOURCES.resolve(type.getSimpleName() + ".java"));
  }

  private static String prose(String javadoc) {
    return javadoc
        .replaceAll("\\s*\\R\\s*\\*?\\s*", " ")
        .replaceAll("\\{@\\w+ ([^}]*)}", "$1")
        .strip();
  }
}
