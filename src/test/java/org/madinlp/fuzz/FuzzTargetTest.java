package org.madinlp.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FuzzTargetTest {
  /** A folder for each target, with the fuzzer's seeds and the inputs that once broke it. */
  private static final Path INPUTS = Path.of("src/test/resources/org/madinlp/fuzz");

  @ParameterizedTest
  @EnumSource
  void eachKeptInputIsReadOrRefused(FuzzTarget target) throws IOException {
    List<Path> files;
    try (Stream<Path> listed = Files.list(INPUTS.resolve(target.name().toLowerCase(Locale.ROOT)))) {
      files = listed.toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      assertThatCode(() -> target.read(Files.readAllBytes(file)))
          .as("%s", file)
          .doesNotThrowAnyException();
    }
  }
}
