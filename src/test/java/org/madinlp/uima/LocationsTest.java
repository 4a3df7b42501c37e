package org.madinlp.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.madinlp.uima.TestDocuments.morphemes;
import static org.madinlp.uima.TestDocuments.run;
import static org.madinlp.uima.TestDocuments.text;
import static org.madinlp.uima.TestDocuments.types;

import com.sun.net.httpserver.HttpServer;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.ExternalResourceFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.DataResource;
import org.apache.uima.resource.ResourceManager;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A dictionary, a model and a mapping file, in each place where DKPro's engines look. */
class LocationsTest {
  private static final String WORDS = "own/낱말 목록.dic";

  private final ResourceManager resources = UIMAFramework.newDefaultResourceManager();
  private Path folder;
  private Path jar;

  @BeforeEach
  void writeFiles(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectories(temporary.resolve("내 자료/own")).getParent();
    jar = temporary.resolve("내 자료.jar");
    Map<String, byte[]> files =
        Map.of(
            WORDS,
            "바른 들녘\tNNP\n".getBytes(UTF_8),
            "own/more.csv",
            "word,tag\n푸른 바다,NNP\n".getBytes(UTF_8),
            "own/pos.map",
            "*=de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_SYM\n".getBytes(UTF_8),
            "own/segmenter.madi",
            Files.readAllBytes(Path.of("models/segmenter.madi")));
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.setLevel(0);
      for (var file : files.entrySet()) {
        Files.write(folder.resolve(file.getKey()), file.getValue());
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
  }

  @Test
  void onTheDataPath() throws Exception {
    resources.setDataPathElements(folder.resolve("nowhere").toFile(), folder.toFile());
    assertAllAreUsed(name -> name);
  }

  @Test
  void atAJarUrl() throws Exception {
    assertAllAreUsed(name -> "jar:" + jar.toUri() + "!/" + name);
    assertAllAreUsed(name -> "jar:file:" + jar + "!/" + name.replace(" ", "%20"));
  }

  @ParameterizedTest
  @CsvSource({"classpath:/, true", "classpath:, false", "'', true", "'', false"})
  void onTheExtensionClassPath(String scheme, boolean isJar) throws Exception {
    resources.setExtensionClassPath((isJar ? jar : folder).toString(), true);
    assertAllAreUsed(name -> scheme + name);
  }

  @Test
  void boundToAResourceKey() throws Exception {
    var engine =
        createEngineDescription(KoreanMorphAnalyzer.class, "userDictionaryLocation", "words");
    ExternalResourceFactory.createDependency(engine, "words", DataResource.class);
    ExternalResourceFactory.bindResource(engine, "words", folder.resolve(WORDS).toFile());
    assertThat(morphemes(process(engine, run(text("바른 들녘이"), KoreanSegmenter.class))))
        .startsWith("바른 들녘/NNP");
  }

  @Test
  void theSameNameOnAnotherDataPathIsAnotherFile(@TempDir Path other) throws Exception {
    Files.createDirectory(other.resolve("own"));
    Files.writeString(other.resolve(WORDS), "바른 들녘\tNNG\n");
    for (var place : Map.of(folder, "바른 들녘/NNP", other, "바른 들녘/NNG").entrySet()) {
      resources.setDataPathElements(place.getKey().toFile());
      var engine =
          createEngineDescription(KoreanMorphAnalyzer.class, "userDictionaryLocation", WORDS);
      assertThat(morphemes(process(engine, run(text("바른 들녘이"), KoreanSegmenter.class))))
          .startsWith(place.getValue());
    }
  }

  @Test
  void whatIsNowhereIsNamedAsItWasGiven() throws Exception {
    resources.setDataPathElements(folder.toFile());
    Map.of(
            "own/none.dic",
            "no such file",
            "classpath:/own/none.dic",
            "no such file",
            "jar:" + jar.toUri() + "!/own/none.dic",
            "no such file",
            "jar:" + folder.toUri() + "none.jar!/a.dic",
            "no such file",
            "jar:" + jar.toUri(),
            "expected jar:file:JAR!/ENTRY")
        .forEach(this::assertRefused);
  }

  @Test
  void nothingIsDownloaded() throws Exception {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    AtomicInteger requests = new AtomicInteger();
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.close();
        });
    server.start();
    try {
      String url = "http://localhost:" + server.getAddress().getPort() + "/words";
      assertRefused(url + ".dic", "Madi downloads nothing");
      assertRefused("jar:" + url + ".jar!/a.dic", "Madi downloads nothing");
    } finally {
      server.stop(0);
    }
    assertThat(requests).hasValue(0);
  }

  private void assertRefused(String location, String cause) {
    assertThatThrownBy(
            () ->
                process(
                    createEngineDescription(
                        KoreanSegmenter.class, "userDictionaryLocation", location),
                    text("")))
        .hasStackTraceContaining("KoreanSegmenter: " + location + ": " + cause);
  }

  private void assertAllAreUsed(UnaryOperator<String> location) throws Exception {
    var aggregate =
        createEngineDescription(
            "org.madinlp.uima.descriptors.KoreanMorphology",
            "userDictionaryLocation",
            location.apply(WORDS),
            "userDictionaryLocations",
            new String[] {location.apply("own/more.csv")},
            "POSMappingLocation",
            location.apply("own/pos.map"),
            "segmenterModelLocation",
            location.apply("own/segmenter.madi"));
    JCas jcas = process(aggregate, text("바른 들녘과 푸른 바다"));
    assertThat(morphemes(jcas)).contains("바른 들녘/NNP", "푸른 바다/NNP");
    assertThat(types(jcas, POS.class)).containsOnly("POS_SYM");
  }

  private JCas process(AnalysisEngineDescription engine, JCas jcas) throws Exception {
    UIMAFramework.produceAnalysisEngine(engine, resources, null).process(jcas);
    return jcas;
  }
}
