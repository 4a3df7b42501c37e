package org.madinlp.morph.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.learn.Progress;
import org.madinlp.morph.MorphAnalyzer;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.NeighbourFeatures;
import org.madinlp.morph.Shipped;
import org.madinlp.morph.WordAnalyzer;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lexicon.TextStatistics;
import org.madinlp.morph.lexicon.UserDictionary;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;

class MorphTrainerTest {
  private static final String FOLDER = "classpath:/org/madinlp/morph/";
  private static final List<Sentence> TREEBANK =
      Treebanks.read(Source.at(FOLDER + "tiny.tsv"), null, warning -> {});

  @Test
  void aTinyModelLearnsItsTreebank() {
    MorphAnalyzer analyzer = new MorphAnalyzer(train(null), UserDictionary.EMPTY);
    for (Sentence gold : TREEBANK) {
      assertThat(Shipped.notation(analyzer.analyzeKeepingTokens(gold)))
          .isEqualTo(Shipped.notation(gold));
    }
  }

  @Test
  void theSameSeedGivesTheSameFile(@TempDir Path folder) {
    train(TREEBANK::forEach).save(folder.resolve("a"));
    train(TREEBANK::forEach).save(folder.resolve("b"));
    assertThat(folder.resolve("a")).hasSameBinaryContentAs(folder.resolve("b"));
  }

  @Test
  void formatOneOpens() {
    MorphModel model = MorphModel.load(Source.at(FOLDER + "format-1.madi"));
    Sentence sentence = Shipped.SEGMENTER.tokenize("아이가 길을 걸었다.", 0);
    assertThat(Shipped.notation(new MorphAnalyzer(model, UserDictionary.EMPTY).analyze(sentence)))
        .isEqualTo("아이/NNG 가/JKS 길/NNG 을/JKO 걷/VV 었/EP 다/EF ./SF");
  }

  @Test
  void sureFormsInRawTextTeachCollocations() {
    TextCounter counter = new TextCounter(Shipped.MODEL);
    for (int i = 0; i < 30; i++) {
      for (String text : List.of("둑을 걷는다", "밥을 먹는다", "책을 읽는다", "옷을 입는다", "조금 걸어서")) {
        counter.count(Shipped.SEGMENTER.tokenize(text, 0));
      }
    }
    TextStatistics statistics = counter.statistics();
    assertThat(statistics.attraction(NeighbourFeatures.beforeStem(best("둑을"), best("걷는다"))))
        .isPositive();
    assertThat(statistics.attraction(NeighbourFeatures.beforeStem(best("밥을"), best("걷는다"))))
        .isZero();
  }

  private static WordAnalysis best(String word) {
    return new WordAnalyzer(Shipped.MODEL, UserDictionary.EMPTY).analyses(word)[0];
  }

  private static MorphModel train(Consumer<Consumer<Sentence>> rawText) {
    return new MorphTrainer(15, 1, Progress.SILENT).train(List.of(TREEBANK), rawText, model -> "");
  }
}
