package org.madinlp.cli.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.madinlp.cli.Run.madi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.Madi;
import org.madinlp.cli.Main;
import org.madinlp.cli.Run;
import org.madinlp.dependency.neural.ToyTreebank;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Sentence;

class TrainParserCommandTest {
  private static final String DOUBTFUL =
      """
      1\t나는\t_\t_\t_\t_\t3\tNP_SBJ\t_\tHeads=2:0.30,3:0.70
      2\t웃고\t_\t_\t_\t_\t3\tVP\t_\t_
      3\t갔다\t_\t_\t_\t_\t0\tVP\t_\tSpaceAfter=No
      4\t.\t_\t_\t_\t_\t3\tX\t_\t_
      """;

  @TempDir Path folder;
  private Path treebank;
  private Path model;

  @BeforeEach
  void writeTreebank() throws IOException {
    treebank = Files.writeString(folder.resolve("toy.conllu"), ToyTreebank.conllu(40, 1));
    model = folder.resolve("toy.madi");
  }

  @Test
  void trainsAModelThatAnalyzeUses() {
    Run run = train(treebank + "@60", "--dev", treebank);
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("epoch 2/2: loss ", "; sejong uas=100.00 las=100.00");
    assertThat(
            Run.piping("손님이 수박을 받는다.", "analyze", "--format=klue", "--parser-model", model).out())
        .contains("\t3\tNP_SBJ\n", "\t3\tNP_OBJ\n", "\t0\tVP\n");
  }

  @Test
  void learnsAUsersOwnLabels() throws IOException {
    Files.writeString(treebank, ToyTreebank.conllu(40, 1).replace("nsubj", "주어"));
    assertThat(train("ud=" + treebank + "@60").status()).isZero();
    String text = "손님이 수박을 받는다.";
    assertThat(Run.piping(text, "analyze", "--scheme=ud", "--parser-model", model).out())
        .contains("\t3\t주어\t", "\t3\tobj\t", "\t0\troot\t");
    assertThat(Run.piping(text, "analyze", "--parser-model", model).err())
        .contains("the model has no scheme sejong, only ud");
  }

  @Test
  void takesATeacherAndText() throws IOException {
    Path text = Files.writeString(folder.resolve("text.txt"), "비가 온다.\n\n우산을 들고 나갔다.\n");
    String teacher = "classpath:/org/madinlp/models/parser.madi";
    Run run = train(treebank, "--teacher", teacher, "--text", text + "@2", "--pretrain", text);
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("too few frequent stems");
    Files.writeString(text, "\n");
    assertThat(train(treebank, "--teacher", teacher, "--text", text).err())
        .contains("text.txt: the file has no text");
  }

  @Test
  void learnsTheDoubtsOfModelLabelledTrees() throws IOException {
    Path labelled = Files.writeString(folder.resolve("labelled.conllu"), DOUBTFUL);
    assertThat(train(treebank, "--labelled", labelled + "@1000", "--dropout=0").status()).isZero();
    Sentence parsed =
        Madi.builder().parserModel(model.toString()).build().analyze("나는 웃고 갔다.").get(0);
    DependencyTree tree = parsed.dependencies().orElseThrow();
    assertThat(tree.head(1)).isEqualTo(3);
    assertThat(tree.probability(1).orElseThrow()).isBetween(0.55, 0.85);
  }

  @Test
  void namesTheLineOfAHeadThatIsNoWord() throws IOException {
    Path labelled = Files.writeString(folder.resolve("l.conllu"), DOUBTFUL.replace("2:0", "9:0"));
    Run run = train(treebank, "--labelled", labelled);
    assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
    assertThat(run.err()).contains("l.conllu:1: Heads must list heads and probabilities");
    assertThat(train(treebank, "--labelled", "ud=" + labelled).err()).contains("no treebank has");
  }

  @Test
  void refusesBadUsage() {
    assertThat(train(treebank + "@0").status()).isEqualTo(Main.BAD_USAGE);
    assertThat(train("mine=" + treebank).status()).isEqualTo(Main.BAD_USAGE);
    assertThat(train(treebank, "--dropout=1").status()).isEqualTo(Main.BAD_USAGE);
    assertThat(train(treebank, "--teacher=x").status()).isEqualTo(Main.BAD_USAGE);
    assertThat(train(treebank, "--dev", "ud=" + treebank).err()).contains("no treebank has its");
    assertThat(model).doesNotExist();
  }

  @Test
  void refusesATreebankWithoutTrees() throws IOException {
    Files.writeString(treebank, "1\t비\t비\tNOUN\tNNG\t_\t_\t_\t_\t_\n");
    Run run = train(treebank);
    assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
    assertThat(run.err()).contains("toy.conllu: no sentence has a dependency tree");
  }

  @Test
  void neverOverwritesAWeightedTreebank() {
    assertThat(madi("train", "parser", treebank + "@2", "-o", treebank).err())
        .contains("would overwrite an input");
  }

  private Run train(Object... arguments) {
    List<Object> line = new ArrayList<>(List.of("train", "parser", "--width=12", "--layers=1"));
    line.addAll(List.of("--epochs=2", "-o", model));
    line.addAll(List.of(arguments));
    return madi(line.toArray());
  }
}
