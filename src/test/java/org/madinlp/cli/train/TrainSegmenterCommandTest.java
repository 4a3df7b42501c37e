package org.madinlp.cli.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.cli.Run;
import org.madinlp.segment.Segmenter;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;

class TrainSegmenterCommandTest {
  /** Sentences in a made-up style, whose ending no other model knows. */
  private static final String SENTENCES = "비가 많이 온당께롱.\n밥을 먹었당께롱.\n집에 간당께롱.\n".repeat(40);

  @TempDir Path folder;

  @Test
  void learnsAnEndingAndIsRepeatable() throws IOException {
    Path text = Files.writeString(folder.resolve("sentences.txt"), SENTENCES);
    Path dev = Files.writeString(folder.resolve("dev.tsv"), "1\t간당께롱\t간당께롱\tNNG\t0\tNP\n");
    Path first = folder.resolve("first.madi");
    Path second = folder.resolve("second.madi");

    Run run = Run.madi("train", "segmenter", "--sentences", text, "--dev", dev, "-o", first);
    Run.madi("train", "segmenter", "--sentences", text, "-o", second);

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("dev.tsv: 100.0% of sentences left whole");
    assertThat(first).hasSameBinaryContentAs(second);
    assertKnowsTheEnding(Source.of(first));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void opensEachFormatVersionAndSavesItAsItWas(int version) throws IOException {
    Path stored = Path.of("src/test/resources/org/madinlp/segment/version-" + version + ".madi");
    assertKnowsTheEnding(Source.of(stored));
    Path copy = folder.resolve("copy.madi");
    Segmenter.load(Source.of(stored)).save(copy);
    assertThat(copy).hasSameBinaryContentAs(stored);
  }

  @Test
  void refusesToTrainOnNothing() throws IOException {
    Path model = folder.resolve("model.madi");
    Path empty = Files.writeString(folder.resolve("empty.txt"), "\n");
    assertThat(Run.madi("train", "segmenter", "-o", model).status()).isEqualTo(2);
    assertThat(Run.madi("train", "segmenter", "--posts", empty, "-o", model).err())
        .contains("at least two sentences");
    assertThat(model).doesNotExist();
  }

  private static void assertKnowsTheEnding(Source model) {
    assertThat(Segmenter.load(model).segment("눈이 많이 온당께롱 집에 간당께롱", 0))
        .map(Sentence::text)
        .containsExactly("눈이 많이 온당께롱", "집에 간당께롱");
  }
}
