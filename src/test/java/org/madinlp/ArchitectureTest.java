package org.madinlp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.madinlp.text.Internal;

class ArchitectureTest {
  /** A package may use only those before it. The root package is "". */
  private static final List<String> ORDER =
      List.of(
          "runtime",
          "text",
          "text.table",
          "learn",
          "sentence",
          "treebank.format",
          "treebank",
          "treebank.convert",
          "treebank.check",
          "segment.layout",
          "segment",
          "morph.lexicon",
          "morph.user",
          "morph.lattice",
          "morph.common",
          "morph.context",
          "morph",
          "morph.train",
          "granularity",
          "terms",
          "frames",
          "dependency",
          "dependency.neural",
          "dependency.triplet",
          "dependency.generative",
          "constituency",
          "constituency.pcfg",
          "constituency.latent",
          "constituency.tsg",
          "constituency.shiftreduce",
          "roles",
          "entity",
          "bilingual",
          "bilingual.chart",
          "bilingual.english",
          "bilingual.alignment",
          "bilingual.joint",
          "eval",
          "eval.trial",
          "models",
          "",
          "format.input",
          "format.writer",
          "format.html",
          "format.batch",
          "format",
          "uima.type",
          "uima.cas",
          "uima.file",
          "uima",
          "cli.common",
          "cli.train",
          "cli");

  /** What users may rely on in every later release, besides the engines and the UIMA types. */
  private static final Set<String> PROMISED =
      Set.of(
          "Madi",
          "Madi$Builder",
          "Madi$Stage",
          "PairParser",
          "PairParser$Builder",
          "bilingual.EnglishWord",
          "bilingual.Link",
          "bilingual.LinkSet",
          "bilingual.ParsedPair",
          "bilingual.ParsedPair$Search",
          "format.SentenceFormat",
          "sentence.Argument",
          "sentence.Argument$Marking",
          "sentence.Case",
          "sentence.DependencyTree",
          "sentence.Entity",
          "sentence.Eojeol",
          "sentence.Event",
          "sentence.Granularity",
          "sentence.Modality",
          "sentence.Morpheme",
          "sentence.NounPhrase",
          "sentence.Participant",
          "sentence.PhraseTree",
          "sentence.Predication",
          "sentence.Sentence",
          "sentence.Tag",
          "sentence.Token",
          "text.BadInputException",
          "text.Internal");

  private static final int MOST_FILES = 25;
  private static final Pattern FIRST_TO_READ =
      Pattern.compile("(?:Start at|Read|Run) \\{@(?:link|code) (?:[a-z.]+\\.)?(\\w+)}");
  private static final String ROOT = "org.madinlp.";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Madi.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void everyPackageHasItsPlaceAndUsesOnlyEarlierOnes() {
    assertThat(PRODUCT.stream().map(ArchitectureTest::packageOf).distinct()).isSubsetOf(ORDER);
    Stream<String> backward =
        PRODUCT.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> rankOf(use.getTargetClass()) > rankOf(use.getOriginClass()))
            .filter(use -> !use.getTargetClass().isEquivalentTo(Internal.class))
            .map(use -> use.getDescription());
    assertThat(backward).isEmpty();
  }

  @Test
  void noPackageHasTooManyClasses() {
    Map<String, Long> sizes =
        sourceFiles().collect(groupingBy(JavaClass::getPackageName, counting()));
    assertThat(sizes)
        .allSatisfy((name, size) -> assertThat(size).as(name).isLessThanOrEqualTo(MOST_FILES));
  }

  /** A nested class is known by its owner's name, so only those with a file of their own count. */
  @Test
  void noClassNameIsUsedTwice() {
    assertThat(sourceFiles().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
  }

  @Test
  void everyPackageSaysWhatToReadFirst() throws IOException {
    for (String name : sourceFiles().map(JavaClass::getPackageName).distinct().toList()) {
      Path info = Path.of("src/main/java", name.replace('.', '/'), "package-info.java");
      Matcher first = FIRST_TO_READ.matcher(Files.readString(info).replaceAll("[\\s*]+", " "));
      assertThat(first.find()).as("%s names a class to start at", name).isTrue();
      assertThat(info.resolveSibling(first.group(1) + ".java")).exists();
    }
  }

  @Test
  void onlyAPackageWithPromisedTypesMarksTypesInternal() {
    Set<String> mixed =
        PRODUCT.stream()
            .filter(ArchitectureTest::isExposed)
            .map(JavaClass::getPackageName)
            .collect(toSet());
    assertThat(
            sourceFiles()
                .filter(type -> type.isAnnotatedWith(Internal.class))
                .filter(type -> !mixed.contains(type.getPackageName()))
                .map(JavaClass::getName))
        .isEmpty();
  }

  @Test
  void onlyTheAdaptersUseUima() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.madinlp.uima..", "org.madinlp.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.uima..", "org.dkpro..", "de.tudarmstadt..")
        .check(PRODUCT);
  }

  /** These libraries are optional, so users of the jar do not have them. */
  @Test
  void onlyTheCommandLineAndItsReadersAndWritersUseItsLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.madinlp.cli..", "..uima.file", "..text.table", "..format.input")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "picocli..",
            "com.fasterxml..",
            "org.apache.uima.json..",
            "org.apache.commons.csv..",
            "org.jsoup..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.madinlp.cli..", "..text.table", "..format.input", "..format.batch")
        .and()
        .haveNameNotMatching(".*\\.(PairReader|TokenizedLines)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(TableReader|PageText)")
        .check(PRODUCT);
  }

  @Test
  void onlyTheEnglishTaggerUsesOpenNlp() {
    noClasses()
        .that()
        .doNotHaveFullyQualifiedName("org.madinlp.bilingual.english.EnglishTagger$OpenNlp")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("opennlp..")
        .check(PRODUCT);
  }

  @Test
  void everyPublicTypeIsPromisedOrInternal() {
    Stream<String> exposed =
        PRODUCT.stream()
            .filter(ArchitectureTest::isExposed)
            .map(type -> type.getName().substring(ROOT.length()))
            .filter(name -> !name.matches("uima\\.(Korean\\w+|type\\..+)"));
    assertThat(exposed).containsExactlyInAnyOrderElementsOf(PROMISED);
  }

  @Test
  void noPromisedSignatureNamesAnInternalType() {
    Stream<String> leaks =
        PRODUCT.stream()
            .filter(ArchitectureTest::isExposed)
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(member -> !member.isAnnotatedWith(Internal.class))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> type.getName().startsWith(ROOT) && !isExposed(type)))
            .map(JavaMember::getFullName);
    assertThat(leaks).isEmpty();
  }

  /** The class of each source file. Those of {@code uima.type} are made from the type system. */
  private static Stream<JavaClass> sourceFiles() {
    return PRODUCT.stream()
        .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
        .filter(type -> !packageOf(type).equals("uima.type"));
  }

  private static boolean isExposed(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.isAnnotatedWith(Internal.class)
        && !type.getPackage().isAnnotatedWith(Internal.class)
        && type.getEnclosingClass().map(ArchitectureTest::isExposed).orElse(true);
  }

  private static int rankOf(JavaClass type) {
    JavaClass element = type.getBaseComponentType();
    return element.getName().startsWith(ROOT) ? ORDER.indexOf(packageOf(element)) : -1;
  }

  private static String packageOf(JavaClass type) {
    return type.getPackageName().replaceFirst("^org\\.madinlp\\.?", "");
  }
}
