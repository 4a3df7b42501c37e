package org.madinlp.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.text.Source;

class ModelFormatTest {
  @Test
  void stringsComeBackWhateverTheirBytes(@TempDir Path folder) {
    List<String> strings = List.of("", "a\u00ff", "마디", "\uffff\ud800");
    ModelFormat format = new ModelFormat("strings", 1);
    Path file = folder.resolve("strings.madi");
    format.write(file, out -> out.writeStrings(strings));
    assertThat(format.<List<String>>read(Source.of(file), ModelReader::readStrings))
        .isEqualTo(strings);
  }

  private static final ModelFormat FORMAT = new ModelFormat("toy", 1);

  @Test
  void readsFromAPipeThatCannotTellItsSize(@TempDir Path folder) {
    Path file = folder.resolve("toy.madi");
    FORMAT.write(file, out -> out.writeInts(new int[] {3, 1, 4}));
    Source pipe =
        new Source(
            "pipe",
            () ->
                new FilterInputStream(Files.newInputStream(file)) {
                  @Override
                  public int available() throws IOException {
                    throw new IOException("Illegal seek");
                  }
                });
    assertThat(FORMAT.read(pipe, ModelReader::readInts)).containsExactly(3, 1, 4);
  }
}
