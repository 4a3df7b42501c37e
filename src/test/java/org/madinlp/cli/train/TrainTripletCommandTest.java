package org.madinlp.cli.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.cli.Run;
import org.madinlp.dependency.triplet.TripletSamples;

class TrainTripletCommandTest {
  @TempDir Path folder;
  private Path korean;
  private Path japanese;
  private Path model;

  @BeforeEach
  void writeTreebanks() throws IOException {
    korean = Files.writeString(folder.resolve("ko.tsv"), TripletSamples.FIGURE_1.repeat(10));
    japanese = Files.writeString(folder.resolve("ja.knp"), TripletSamples.FIGURE_2.repeat(3));
    model = folder.resolve("own.madi");
  }

  @ParameterizedTest
  @ValueSource(strings = {"triplet", "distance"})
  void aTrainedModelTellsItsOwnVariant(String variant) {
    Run run = Run.madi("train", variant, korean, "--japanese", japanese, "-o", model);
    assertThat(run).isEqualTo(new Run(0, "", ""));
    assertThat(evaluate().out()).contains("uas=100.00 las=100.00");
    String other = variant.equals("triplet") ? "distance" : "triplet";
    assertThat(Run.madi("evaluate", korean, "--parser", other, "--parser-model", model).err())
        .contains("found " + variant + " parser");
  }

  @Test
  void sizesGiveALearningCurveAndTheLastModel() {
    Run run =
        train(
            "ko=" + korean,
            "--japanese=ja=" + japanese,
            "--sizes=0,all",
            "--sizes=ja=0,2",
            "--dev=" + korean);
    List<String> rows = run.out().replace(korean + "\t", "").lines().toList();
    assertThat(rows).hasSize(5);
    assertThat(rows).startsWith("ko\tja\tdev\tuas\tlas\tp", "0\t0\t62.50\t62.50\t-");
    assertThat(rows).endsWith("10\t0\t100.00\t100.00\t-", "10\t2\t100.00\t100.00\t1.0000");
    assertThat(evaluate().out()).contains("uas=100.00");
  }

  @Test
  void theModelKeepsTheUsersRules() throws IOException {
    Path rules = Files.writeString(folder.resolve("rules.tsv"), "may\t*\t*\t1\n");
    assertThat(train(korean, "--rules", rules, "--coverage").out()).contains("all\t100.00\t57.14");
    Files.delete(rules);
    assertThat(evaluate().out()).contains("uas=62.50");
  }

  @Test
  void treesWithoutMorphemesGetMadis() throws IOException {
    String bare = TripletSamples.FIGURE_1.replaceAll("\t[^\t]+\t[A-Z+]+(\t\\d)", "\t_\t_$1");
    Path trees = Files.writeString(folder.resolve("bare.tsv"), bare.repeat(10));
    assertThat(train(trees).status()).isZero();
    assertThat(evaluate().out()).contains("uas=100.00 las=100.00");
  }

  @Test
  void aBadRuleFileIsNamedAndNoInputIsOverwritten() throws IOException {
    Path rules = Files.writeString(folder.resolve("rules.tsv"), "\nmay\tlast=X\t*\n");
    assertThat(train(korean, "--rules", rules))
        .isEqualTo(
            new Run(1, "", "madi: " + rules + ":2: unknown tag 'X'" + System.lineSeparator()));
    assertThat(model).doesNotExist();
    assertThat(Run.madi("train", "triplet", "--japanese", "ja=" + japanese, "-o", japanese).err())
        .contains("would overwrite an input");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--sizes=1,2", "--sizes=x=1", "--sizes=-1", "--epochs=0", "--mapping=m", "k@2"})
  void badUsageIsRefusedBeforeTraining(String argument) {
    assertThat(train(korean, argument).status()).isEqualTo(2);
    assertThat(model).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"triplet", "distance"})
  void theShippedModelsParseRawText(String variant) {
    assertThat(Run.piping("동생이 책을 읽었다.", "analyze", "--parser", variant, "--format", "klue").out())
        .contains("\t3\tNP_SBJ", "\t3\tNP_OBJ", "\t0\tVP");
  }

  private Run train(Object... arguments) {
    return Run.madi(
        Stream.concat(Stream.of("train", "triplet", "-o", model), Stream.of(arguments)).toArray());
  }

  private Run evaluate() {
    return Run.madi("evaluate", korean, "--gold-morphemes", "--parser-model", model);
  }
}
