package org.madinlp.dependency.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.dependency.Augmenter;
import org.madinlp.learn.Progress;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.treebank.convert.HeadFinal;

class NeuralTrainerTest {
  private static final List<Sentence> TRAIN = ToyTreebank.read(ToyTreebank.conllu(60, 1));
  private static final List<Sentence> DEV = ToyTreebank.read(ToyTreebank.conllu(20, 2));

  @TempDir Path folder;

  @Test
  void learnsTwoSchemesAndKeepsThemInItsFile() {
    Source model = saved(trainer(1).train(List.of(set("sejong", TRAIN), set("ud", TRAIN))), "a");
    NeuralParser sejong = NeuralParser.load(model);
    NeuralParser ud = NeuralParser.load(model, "ud");
    for (Sentence gold : DEV) {
      assertThat(sejong.parse(gold).dependencies())
          .isEqualTo(HeadFinal.convert(gold).dependencies());
      Sentence mistagged =
          gold.withTokens(gold.tokens().stream().map(token -> token.withUpos("X")).toList());
      assertThat(ud.parse(mistagged)).isEqualTo(gold);
    }
    assertThat(ud.relations())
        .contains("amod", "conj", "nsubj", "obj", "punct", "root", "nsubj:outer", "vocative")
        .doesNotContain("advcl", "NP_SBJ");
    assertThatThrownBy(() -> NeuralParser.load(model, "other"))
        .isInstanceOf(BadInputException.class)
        .hasMessageEndingWith("the model has no scheme other, only sejong, ud");
  }

  @Test
  void aJoinedModelParsesWithBothNetworks() {
    Source taught = saved(trainer(1).train(List.of(set("ud", TRAIN))), "a");
    List<TrainingSet> hardly = List.of(new TrainingSet("toy", "ud", TRAIN, 0.01));
    NeuralParser alone = trainer(2).train(hardly).parser("ud");
    NeuralParser joined = NeuralParser.load(saved(trainer(2).joining(taught).train(hardly), "b"));
    assertThat(DEV).anyMatch(gold -> !alone.parse(gold).equals(gold));
    assertThat(DEV).allMatch(gold -> joined.parse(gold).equals(gold));
    assertThat(firstProbability(joined)).isLessThan(firstProbability(NeuralParser.load(taught)));
    assertThatThrownBy(() -> trainer(2).joining(taught).train(List.of(set("sejong", TRAIN))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("its schemes or labels differ");
  }

  private static double firstProbability(NeuralParser parser) {
    return parser.parse(DEV.get(0)).dependencies().orElseThrow().probability(1).orElseThrow();
  }

  @Test
  void theSeedDecidesTheModel() {
    List<TrainingSet> sets = List.of(new TrainingSet("toy", "ud", TRAIN, 1));
    saved(trainer(1).train(sets), "a");
    saved(trainer(1).train(sets), "b");
    saved(trainer(2).train(sets), "c");
    assertThat(folder.resolve("a")).hasSameBinaryContentAs(folder.resolve("b"));
    assertThatThrownBy(
            () -> assertThat(folder.resolve("a")).hasSameBinaryContentAs(folder.resolve("c")))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void learnsAUsersOwnLabelsFromTokensWithoutMorphemes() {
    String own = ToyTreebank.conllu(60, 1).replace("nsubj", "주어").replace("root", "서술어");
    List<Sentence> bare = ToyTreebank.read(own).stream().map(NeuralTrainerTest::bare).toList();
    NeuralParser parser = trainer(1).train(List.of(set("mine", bare))).parser("mine");
    for (Sentence gold : bare.subList(0, 10)) {
      assertThat(parser.parse(gold).dependencies()).isEqualTo(gold.dependencies());
    }
  }

  @Test
  void refusesTreesThatAreNotHeadFinalInTheSejongScheme() {
    List<Sentence> own =
        ToyTreebank.read(ToyTreebank.conllu(20, 1).replace("root", "top")).stream()
            .filter(sentence -> sentence.text().contains("과 "))
            .toList();
    assertThatThrownBy(() -> trainer(1).train(List.of(set("sejong", own))))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("toy: no tree is head-final");
  }

  @Test
  void learnsFromATeacherWhatItsOwnTreebankHardlyTeaches() {
    NeuralModel teacher = trainer(1).train(List.of(set("ud", TRAIN)));
    NeuralParser student =
        trainer(1)
            .startingFrom(
                saved(trainer(1).train(List.of(new TrainingSet("toy", "ud", TRAIN, 0.01))), "a"))
            .learning(Lesson.parsedBy(teacher.parser("ud"), TRAIN::forEach, 20))
            .train(List.of(new TrainingSet("toy", "ud", TRAIN, 0.01)))
            .parser("ud");
    assertThat(DEV).allMatch(gold -> student.parse(gold).equals(gold));
  }

  @Test
  void learnsFromVariantsTheFrontedObjectsThatItsTreebankLacks() {
    Augmenter augmenter = new Augmenter(1, new Random(5));
    List<Sentence> varied =
        DEV.stream()
            .flatMap(gold -> augmenter.variant(HeadFinal.convert(gold)).stream())
            .filter(NeuralTrainerTest::hasSubjectBeforeVerb)
            .toList();
    List<TrainingSet> sets = List.of(set("sejong", TRAIN));
    NeuralParser plain = trainer(1).train(sets).parser("sejong");
    NeuralParser augmented = trainer(1).augmenting(1).train(sets).parser("sejong");
    assertThat(varied).anyMatch(gold -> !plain.parse(gold).equals(gold));
    assertThat(varied).allMatch(gold -> augmented.parse(gold).equals(gold));
  }

  private static boolean hasSubjectBeforeVerb(Sentence sentence) {
    return sentence
        .dependencies()
        .orElseThrow()
        .relation(sentence.eojeols().size() - 1)
        .equals("NP_SBJ");
  }

  private static Sentence bare(Sentence sentence) {
    return sentence.withTokens(
        sentence.tokens().stream().map(token -> Token.of(token.text(), token.begin())).toList());
  }

  private static NeuralTrainer trainer(long seed) {
    return new NeuralTrainer(new NeuralTrainer.Settings(12, 1, 6, 0.1f, seed), Progress.SILENT);
  }

  private static TrainingSet set(String scheme, List<Sentence> sentences) {
    return new TrainingSet("toy", scheme, sentences, 20);
  }

  private Source saved(NeuralModel model, String name) {
    model.save(folder.resolve(name));
    return Source.of(folder.resolve(name));
  }
}
