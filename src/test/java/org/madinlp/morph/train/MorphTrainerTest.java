package org.madinlp.morph.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.madinlp.learn.Progress;
import org.madinlp.morph.MorphAnalyzer;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.Shipped;
import org.madinlp.morph.lattice.Lemma;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;

class MorphTrainerTest {
  private static final String FOLDER = "classpath:/org/madinlp/morph/";
  private static final List<Sentence> TREEBANK =
      Treebanks.read(Source.at(FOLDER + "tiny.tsv"), null, warning -> {});

  @Test
  void aTinyModelLearnsItsTreebank() {
    MorphAnalyzer analyzer = analyzer(train(List.of(), List.of(), List.of()));
    for (Sentence gold : TREEBANK) {
      assertThat(Shipped.notation(analyzer.analyzeKeepingTokens(gold)))
          .isEqualTo(Shipped.notation(gold));
    }
  }

  @Test
  void theSameSeedGivesTheSameFile(@TempDir Path folder) {
    for (String name : List.of("a", "b")) {
      train(List.of(TREEBANK::forEach), List.of(), List.of(TREEBANK::forEach))
          .save(folder.resolve(name));
    }

    assertThat(folder.resolve("a")).hasSameBinaryContentAs(folder.resolve("b"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1.madi", "format-2.madi"})
  void eachFormatOpens(String name) {
    MorphModel model = MorphModel.load(Source.at(FOLDER + name));
    Sentence sentence = Shipped.SEGMENTER.tokenize("아이가 길을 걸었다.", 0);

    assertThat(Shipped.notation(analyzer(model).analyze(sentence)))
        .isEqualTo("아이/NNG 가/JKS 길/NNG 을/JKO 걷/VV 었/EP 다/EF ./SF");
  }

  @Test
  void aDictionarysExamplesTeachHomographsAcrossOtherWords(@TempDir Path folder) {
    String examples = "걷다\t동사\t둑을 천천히 걸었다.\n걸다\tVERB\t액자를 천천히 걸었다.\n-었-\t어미\t비가 왔었다.\n".repeat(100);
    List<Sentence> text =
        Stream.of("둑을 걷는다", "액자를 걸고 있다")
            .map(line -> Shipped.SEGMENTER.tokenize(line, 0))
            .map(Shipped.ANALYZER::analyze)
            .toList();
    train(
            List.of(action -> IntStream.range(0, 5).forEach(i -> text.forEach(action))),
            List.of(
                action -> HeadwordExample.read(Source.ofText("examples", examples), null, action)),
            List.of())
        .save(folder.resolve("model"));
    MorphAnalyzer analyzer = analyzer(MorphModel.load(Source.of(folder.resolve("model"))));

    assertThat(Stream.of("둑을 조금 걸었다.", "액자를 조금 걸었다."))
        .map(line -> analyzer.analyze(Shipped.SEGMENTER.tokenize(line, 0)).tokens().get(2).lemma())
        .containsExactly("걷다", "걸다");
  }

  @Test
  void decomposedHangulNamesTheSameHeadword() {
    String row = "걷다\t동사\t길을 걸었다.\n";
    String both = row + java.text.Normalizer.normalize(row, java.text.Normalizer.Form.NFD);
    List<Integer> lemmas = new ArrayList<>();

    HeadwordExample.read(
        Source.ofText("examples", both), null, example -> lemmas.add(example.lemma()));

    assertThat(lemmas).hasSize(2).containsOnly(Lemma.key("걷다", Lemma.WordClass.VERB));
  }

  @Test
  void anExampleWithoutItsSentenceIsAnError() {
    Source examples = Source.ofText("examples.tsv", "걷다\t동사\t길을 걷다\n\n걸다\t동사\n");

    assertThatThrownBy(() -> HeadwordExample.read(examples, null, example -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("examples.tsv:3: expected a headword");
  }

  private static MorphAnalyzer analyzer(MorphModel model) {
    return new MorphAnalyzer(model, UserDictionary.EMPTY, TypoTable.NONE);
  }

  private static MorphModel train(
      List<TrainingData.Corpus<Sentence>> labelled,
      List<TrainingData.Corpus<HeadwordExample>> headwords,
      List<TrainingData.Corpus<Sentence>> raw) {
    return new MorphTrainer(15, 1, Progress.SILENT)
        .train(new TrainingData(List.of(TREEBANK), labelled, headwords, raw), model -> "");
  }
}
