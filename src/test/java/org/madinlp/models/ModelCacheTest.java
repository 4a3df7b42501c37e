package org.madinlp.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.morph.MorphAnalyzer;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.text.TextReader;

class ModelCacheTest {
  @TempDir Path folder;
  private final AtomicInteger loads = new AtomicInteger();

  @Test
  void manyCallersShareOneLoad() throws IOException {
    Path file = Files.writeString(folder.resolve("model"), "one");
    assertThat(IntStream.range(0, 64).parallel().mapToObj(i -> load(file))).containsOnly("one");
    assertThat(loads).hasValue(1);
  }

  @Test
  void aChangedFileIsReadAnew() throws IOException {
    Path file = Files.writeString(folder.resolve("model"), "one");
    assertThat(load(file)).isEqualTo("one");
    Files.writeString(file, "one, two");
    assertThat(load(file)).isEqualTo("one, two");
  }

  @Test
  void aFailureIsNotRemembered() throws IOException {
    Path file = folder.resolve("model");
    assertThatThrownBy(() -> load(file)).isInstanceOf(BadInputException.class);
    Files.writeString(file, "one");
    assertThat(load(file)).isEqualTo("one");
  }

  @Test
  void pipelinesShareAnAnalyserUnlessTheirDictionariesDiffer() throws IOException {
    String words = Files.writeString(folder.resolve("words"), "하늘담\tNNP").toString();
    PipelineOptions options = new PipelineOptions().add(PipelineOption.USER_DICTIONARY, words);
    MorphAnalyzer own =
        Models.analyzer(Models.morph(null), Models.dictionary(options), TypoTable.NONE);
    assertThat(Models.analyzer(Models.morph(null), Models.dictionary(options), TypoTable.NONE))
        .isSameAs(own)
        .isNotSameAs(Models.analyzer(null));
  }

  private String load(Path file) {
    return ModelCache.get(
        Source.at(file.toString()),
        String.class,
        source -> {
          loads.incrementAndGet();
          return TextReader.readAll(source, null);
        });
  }
}
