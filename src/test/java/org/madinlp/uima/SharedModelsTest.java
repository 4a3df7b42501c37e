package org.madinlp.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.cpe.CpePipeline;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.text.TextReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class SharedModelsTest {
  private static final int THREADS = 3;

  /** Counts the pipelines that the CPE makes, and the trees that they write. */
  public static final class Probe extends JCasAnnotator_ImplBase {
    static final AtomicInteger instances = new AtomicInteger();
    static final AtomicInteger trees = new AtomicInteger();

    public Probe() {
      instances.incrementAndGet();
    }

    @Override
    public void process(JCas jcas) {
      trees.addAndGet(select(jcas, ROOT.class).size());
    }
  }

  @Test
  void aMultiThreadedCpeLoadsEachModelOnce(@TempDir Path folder) throws Exception {
    for (int i = 0; i < 12; i++) {
      Files.writeString(folder.resolve(i + ".txt"), "동생이 책을 읽었다.");
    }
    CountingLoader loader = new CountingLoader();
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    try {
      CpePipeline.runPipeline(
          THREADS,
          createReaderDescription(TextReader.class, "sourceLocation", folder + "/*.txt"),
          createEngineDescription(
              KoreanSegmenter.class, "modelLocation", "classpath:/counted/segmenter.madi"),
          createEngineDescription(
              KoreanMorphAnalyzer.class, "modelLocation", "classpath:/counted/morph.madi"),
          createEngineDescription(
              KoreanDependencyParser.class, "modelLocation", "classpath:/counted/parser.madi"),
          createEngineDescription(Probe.class));
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
    assertThat(Probe.instances).hasValueGreaterThanOrEqualTo(THREADS);
    assertThat(Probe.trees).hasValue(12);
    assertThat(loader.wholeReads)
        .containsExactlyInAnyOrder("segmenter.madi", "morph.madi", "parser.madi");
  }

  /** Serves models/ as counted/, and notes each time that a file is read to its end. */
  private static final class CountingLoader extends ClassLoader {
    final List<String> wholeReads = new CopyOnWriteArrayList<>();

    CountingLoader() {
      super(SharedModelsTest.class.getClassLoader());
    }

    @Override
    protected URL findResource(String name) {
      if (!name.startsWith("counted/")) {
        return null;
      }
      try {
        return new URL(
            "counted",
            "",
            -1,
            name,
            new URLStreamHandler() {
              @Override
              protected URLConnection openConnection(URL url) {
                return new URLConnection(url) {
                  @Override
                  public void connect() {}

                  @Override
                  public InputStream getInputStream() throws IOException {
                    return open(name.substring("counted/".length()));
                  }
                };
              }
            });
      } catch (IOException e) {
        throw new AssertionError(e);
      }
    }

    private InputStream open(String file) throws IOException {
      return new ByteArrayInputStream(Files.readAllBytes(Path.of("models", file))) {
        @Override
        public void close() {
          if (available() == 0) {
            wholeReads.add(file);
            reset();
          }
        }
      };
    }
  }
}
