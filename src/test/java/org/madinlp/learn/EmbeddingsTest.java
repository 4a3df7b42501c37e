package org.madinlp.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.text.Source;

class EmbeddingsTest {
  private static final ModelFormat FORMAT = new ModelFormat("embeddings", 1);

  @ParameterizedTest
  @ValueSource(ints = {20, 10_000})
  void aStoredTableOfAnySizeGivesNearlyTheSameSums(int size, @TempDir Path folder) {
    Random random = new Random(1);
    float[][] vectors = Matrices.zeros(size, 9);
    for (float[] vector : vectors) {
      for (int j = 0; j < vector.length; j++) {
        vector[j] = 2 * random.nextFloat() - 1;
      }
    }
    Embeddings trained = new Embeddings(vectors);
    Path file = folder.resolve("table");
    FORMAT.write(file, trained::write);
    Embeddings stored = FORMAT.read(Source.of(file), Embeddings::read);

    for (int count = 0; count < 10; count++) {
      int[][] features = {random.ints(count, 0, size).toArray()};
      assertThat(stored.apply(features, null).values()[0])
          .containsExactly(trained.apply(features, null).values()[0], within(0.04f));
    }
  }
}
