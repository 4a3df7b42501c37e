package org.madinlp.cli.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.Madi;
import org.madinlp.cli.Run;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;

class TrainShiftReduceCommandTest {
  private static final String RAIN = "(S (NP_SBJ (NNG 비) (JKS 가)) (VP (VV 오) (EF ㄴ다)))\n";
  private static final String MEAL = "(VP (NP_OBJ (NNG 밥) (JKO 을)) (VP (VV 먹) (EF 는다)))\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void theShippedModelParsesRawText() {
    assertThat(
            Run.piping(
                    "동생이 책을 읽었다.", "analyze", "--constituency", "shift-reduce", "--format", "penn")
                .out())
        .isEqualTo(
            "(S (NP_SBJ (NNG 동생) (JKS 이)) (VP (NP_OBJ (NNG 책) (JKO 을))"
                + " (VP (VV 읽) (EP 었) (EF 다) (SF .))))\n");
  }

  @Test
  void trainsRepeatablyAndScoresOnDev() throws IOException {
    Path trees = write("trees.penn", (RAIN + MEAL).repeat(8));
    Path model = folder.resolve("a.madi");
    Path again = folder.resolve("b.madi");

    Run run = Run.madi("train", "shift-reduce", trees, "--dev", trees, "-o", model);
    Run.madi("train", "shift-reduce", trees, "-o", again);

    assertThat(run.err()).contains("conflict sets: 0", "operations=100.00 sequences=100.00");
    assertThat(again).hasSameBinaryContentAs(model);
    assertThat(Run.madi("evaluate", trees, "--constituency-model", model).out())
        .contains("exact=100.00");
    assertThat(
            Run.madi("train", "shift-reduce", trees, "--first", 1, "--dev", trees, "-o", again)
                .err())
        .contains("examples: 4 parse actions");
  }

  @Test
  void writesTheConflictSetsOfAFeatureSet() throws IOException {
    Path trees = write("trees.penn", RAIN + MEAL);
    Path features = write("features.txt", "synt of -1\nsynt of -2\ndistance of end\n");
    Path conflicts = folder.resolve("conflicts.tsv");

    Run.madi(
        "train",
        "shift-reduce",
        trees,
        "--features",
        features,
        "--conflicts",
        conflicts,
        "-o",
        folder.resolve("m"));

    assertThat(Files.readAllLines(conflicts))
        .containsExactly(
            trees + ":1\tREDUCE 2 TO S AS _SBJ HEAD\t(NP 비/NNG+가/JKS) (VP 오/VV+ㄴ다/EF) *",
            trees + ":2\tREDUCE 2 AS _OBJ HEAD\t(NP 밥/NNG+을/JKO) (VP 먹/VV+는다/EF) *",
            "");
  }

  @Test
  void thePipelineKeepsTheAnalysisThatTheParserChooses() throws IOException {
    Madi.Builder builder = Madi.builder().until(Madi.Stage.MORPH);
    List<Sentence> analyses = builder.build().alternatives("나는", 2);
    String second =
        PhraseTree.leavesOf(analyses.get(1).eojeols().get(0)).stream()
            .map(PhraseTree::toString)
            .collect(Collectors.joining(" ", "(X ", ")"));
    Path model = folder.resolve("m.madi");
    Run.madi("train", "shift-reduce", write("trees.penn", "; 나는\n" + second), "-o", model);

    Sentence parsed = builder.constituencyModel(model.toString()).build().analyze("나는").get(0);

    assertThat(parsed.tokens()).isEqualTo(analyses.get(1).tokens());
    assertThat(parsed.phrases().orElseThrow()).hasToString(second);
  }

  @Test
  void trainsInFoldsAndReportsWhatItDoesToWords() throws IOException {
    String rain = "; 비가 온다\n" + RAIN;
    Path trees = write("trees.penn", rain.repeat(4) + ("; 밥을 먹는다\n" + MEAL).repeat(4));
    Path model = folder.resolve("m.madi");

    assertThat(
            Run.madi("train", "shift-reduce", trees, "--folds", 2, "--dev", trees, "-o", model)
                .err())
        .contains("examples: 32 parse actions", "words=16 wrong=0 mended=0 harmed=0");
    assertThat(Run.madi("train", "shift-reduce", trees, "--folds", 9, "-o", model).err())
        .contains("--folds takes from 2 to the number of trees, 8");
  }

  @Test
  void protectsItsInputs() throws IOException {
    Path trees = write("trees.penn", RAIN);
    Path ontology = write("ontology.tsv", "noun\t-\tNNG\n");
    Path model = folder.resolve("m.madi");

    assertThat(
            Run.madi("train", "shift-reduce", trees, "--ontology", ontology, "-o", ontology).err())
        .contains("would overwrite an input");
    assertThat(Run.madi("train", "shift-reduce", trees, "--conflicts", trees, "-o", model).err())
        .contains("would overwrite an input");
    assertThat(Run.madi("train", "shift-reduce", trees, "--conflicts", model, "-o", model).status())
        .isEqualTo(2);
    assertThat(model).doesNotExist();
  }
}
