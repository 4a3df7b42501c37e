package org.madinlp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import examples.uima.InstallPear;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.uima.UIMAFramework;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.Logger;

/** Tries what {@code mvn package} built, each in a process of its own outside the project. */
class PackagesIT {
  private static final String NAME = "madi-" + System.getProperty("madi.version");
  private static final Path TARGET = Path.of("target").toAbsolutePath();
  private static final String JAVA_HOME = System.getProperty("java.home");

  @TempDir Path elsewhere;

  @Test
  void theJarsHoldModelsDescriptorsSourcesAndJavadoc() throws Exception {
    assertThat(entries(NAME + ".jar"))
        .contains(
            "org/madinlp/models/parser.madi",
            "org/madinlp/uima/type/MadiTypes.xml",
            "org/madinlp/uima/descriptors/KoreanPipeline.xml",
            "META-INF/LICENSE");
    assertThat(entries(NAME + "-sources.jar"))
        .contains("org/madinlp/Madi.java")
        .noneMatch(name -> name.endsWith(".madi"));
    assertThat(entries(NAME + "-javadoc.jar"))
        .anyMatch(name -> name.endsWith("uima/KoreanSegmenter.html"));
  }

  @Test
  void thePearInstallsAndRunsInAHostThatHasOnlyUima() throws Exception {
    Path host = Files.createDirectories(elsewhere.resolve("host/examples/uima"));
    for (String program : List.of("InstallPear.class", "XmlPipeline.class")) {
      Files.copy(Path.of(InstallPear.class.getResource(program).toURI()), host.resolve(program));
    }
    String classPath =
        String.join(File.pathSeparator, "host", jarOf(UIMAFramework.class), jarOf(Logger.class));
    String printed =
        run(
            Path.of(JAVA_HOME, "bin", "java").toString(),
            "-Dfile.encoding=UTF-8",
            "-Dstdout.encoding=UTF-8",
            "-cp",
            classPath,
            InstallPear.class.getName(),
            TARGET.resolve("madi.pear").toString(),
            "installed");
    assertThat(printed.lines()).hasSize(4).contains("책 NP_OBJ", "읽다 VP");
  }

  @Test
  void theDistributionRunsWhereverItIsUnpacked() throws Exception {
    Path folder = elsewhere.resolve("with space");
    try (var zip =
        org.apache.commons.compress.archivers.zip.ZipFile.builder()
            .setPath(TARGET.resolve(NAME + "-cli.zip"))
            .get()) {
      for (var entry : Collections.list(zip.getEntries())) {
        Path file = folder.resolve(entry.getName());
        if (!entry.isDirectory()) {
          Files.createDirectories(file.getParent());
          Files.copy(zip.getInputStream(entry), file);
          file.toFile().setExecutable((entry.getUnixMode() & 1) != 0);
        }
      }
    }
    Path home = folder.resolve(NAME);
    String launcher =
        home.resolve(OS.WINDOWS.isCurrentOs() ? "bin/madi.cmd" : "bin/madi").toString();
    String story = home.resolve("examples/uima/story.txt").toString();

    assertThat(run(launcher, "analyze", story)).contains("도둑+을\tNOUN\tNNG+JKO");
    run(launcher, "analyze", "--format", "cas-json", "--output", "out", story);
    assertThat(elsewhere.resolve("out/TypeSystem.xml")).exists();
    assertThat(elsewhere.resolve("stderr")).isEmptyFile();
  }

  private String run(String... command) throws Exception {
    Path out = elsewhere.resolve("stdout");
    Path err = elsewhere.resolve("stderr");
    ProcessBuilder builder = new ProcessBuilder(command).directory(elsewhere.toFile());
    builder.environment().put("JAVA_HOME", JAVA_HOME);
    // The JVM would echo these on standard error.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("finished").isTrue();
    } finally {
      process.destroy();
    }
    assertThat(process.exitValue()).as(new String(Files.readAllBytes(err), UTF_8)).isZero();
    return Files.readString(out);
  }

  private static String jarOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  private static List<String> entries(String jar) throws Exception {
    try (ZipFile zip = new ZipFile(TARGET.resolve(jar).toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
