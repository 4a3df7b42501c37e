package org.madinlp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class AnalyzeFilesTest {
  private static final String RAIN = "비가 온다.\n";
  private static final String SNOW = "눈이 온다.\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-windows-949"})
  void anyEncodingLineEndAndCompressionGivesTheSameResult(String encoding) throws IOException {
    String text = Files.readString(Path.of("examples/news.txt")).replace("\n", "\r\n");
    Path file = folder.resolve("news");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text.getBytes(Charset.forName(encoding)));
    }
    assertThat(Run.madi("analyze", file)).isEqualTo(Run.madi("analyze", "examples/news.txt"));
  }

  @Test
  void aFolderIsMirroredAndABadFileSparesTheRest() throws IOException {
    write("in/a.txt", RAIN);
    Path bad = spoil(write("in/b.txt", RAIN.repeat(3)));
    write("in/deep/c.txt", SNOW);
    write("in/.hidden/d.txt", SNOW);
    write("out/b.txt.txt", "from an earlier run");
    Run run = sentences("-o", folder.resolve("out"), folder.resolve("in"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .startsWith("madi: " + bad + ":4: ")
        .contains("--encoding")
        .hasLineCount(1);
    assertThat(filesIn("out")).containsExactly("a.txt.txt", "b.txt.txt", "deep/c.txt.txt");
    assertThat(read("out/deep/c.txt.txt")).isEqualTo(SNOW);
    assertThat(read("out/b.txt.txt")).isEqualTo("from an earlier run");
  }

  @Test
  void jsonStaysALineADocumentWhenOneFailsMidway() throws IOException {
    Path bad = spoil(write("a.txt", RAIN + "\n" + RAIN));
    Path good = write("b.txt", SNOW);
    Run run = Run.madi("analyze", "-f", "json", bad, folder.resolve("missing.txt"), good);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("missing.txt: no such file").hasLineCount(2);
    List<String> lines = run.out().lines().toList();
    assertThat(lines).hasSize(2);
    JsonNode first = new ObjectMapper().readTree(lines.get(0));
    assertThat(first.get("sentences")).hasSize(1);
    assertThat(first.get("error").asText()).startsWith(bad + ":4: ");
    assertThat(new ObjectMapper().readTree(lines.get(1)).get("document").asText())
        .isEqualTo(good.toString());
  }

  @Test
  void documentsThatShareAnOutputAreToldApart() throws IOException {
    Path a = write("a.txt", RAIN);
    Path b = write("b.txt", SNOW);
    assertThat(Run.madi("analyze", folder).out().lines().filter(line -> line.contains("id = ")))
        .containsExactly(
            "# newdoc id = " + a, "# sent_id = 1-1", "# newdoc id = " + b, "# sent_id = 2-1");
    assertThat(sentences(b, a).out()).isEqualTo(SNOW + "\n" + RAIN);
  }

  @Test
  void noOutputReplacesAnInputOrTheDictionary() throws IOException {
    Path text = write("a", RAIN);
    Path other = write("a.txt", "눈이\tNNP\n");
    for (Run run :
        List.of(
            sentences("-o", folder, text, other),
            sentences("-o", folder, "--user-dictionary", other, text))) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains(other + ": the output would overwrite an input");
      assertThat(read("a.txt")).isEqualTo("눈이\tNNP\n");
    }
    assertThat(read("a.txt.txt")).isEqualTo("눈이 NNP\n");
  }

  @Test
  void twoInputsNeverShareAnOutputFile() throws IOException {
    Path second = write("y/a", SNOW);
    Run run = sentences("-o", folder.resolve("out"), write("x/a", RAIN), second, write("b", SNOW));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith("madi: " + second + ": skipped").hasLineCount(1);
    assertThat(read("out/a.txt")).isEqualTo(RAIN);
    assertThat(read("out/b.txt")).isEqualTo(SNOW);
  }

  @Test
  void aSecondRunDoesNotReadTheOutputFolder() throws IOException {
    write("a", RAIN);
    for (int i = 0; i < 2; i++) {
      assertThat(sentences("-o", folder.resolve("out"), folder)).isEqualTo(new Run(0, "", ""));
    }
    assertThat(filesIn("out")).containsExactly("a.txt");
  }

  @Test
  void standardInputHasANameInTheOutputFolder() throws IOException {
    assertThat(Run.piping(RAIN, "analyze", "-f", "sentences", "-o", folder).status()).isZero();
    assertThat(read("stdin.txt")).isEqualTo(RAIN);
  }

  @Test
  void anEmptyFolderIsReported() {
    Run run = sentences(folder);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("holds no file");
  }

  private static Run sentences(Object... args) {
    return Run.madi(
        Stream.concat(Stream.of("analyze", "-f", "sentences"), Stream.of(args)).toArray());
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text, UTF_8);
  }

  private static Path spoil(Path file) throws IOException {
    return Files.write(file, new byte[] {(byte) 0xFF, '\n'}, StandardOpenOption.APPEND);
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private List<String> filesIn(String name) throws IOException {
    Path root = folder.resolve(name);
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }
}
