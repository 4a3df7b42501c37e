package org.madinlp.constituency.shiftreduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.madinlp.constituency.shiftreduce.ShiftReduceSamples.sentence;
import static org.madinlp.constituency.shiftreduce.ShiftReduceSamples.tree;
import static org.madinlp.constituency.shiftreduce.ShiftReduceSamples.word;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.madinlp.learn.Progress;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Source;

class ShiftReduceParserTest {
  private static final String TIME = "(VP (NP_AJT %s/NNG) (VP (NP_OBJ 밥/NNG) (VP 먹/VV+다/EF)))";
  private static final String COMPOUND = "(VP (NP_OBJ (NP %s/NNG) (NP_OBJ 밥/NNG)) (VP 먹/VV+다/EF))";

  /** Only the ontology tells what the first kind of noun has in common. */
  private static ShiftReduceModel timeOrCompound() {
    ShiftReduceTrainer trainer = new ShiftReduceTrainer(ShiftReduceSamples.SHIPPED);
    for (String time : List.of("어제", "월요일", "아침", "여름", "오늘", "저녁", "금요일", "겨울")) {
      trainer.add(tree(TIME.formatted(time)), List.of(), time);
    }
    for (String food : List.of("보리", "콩", "쌀", "팥", "잡곡", "나물", "김치", "현미")) {
      trainer.add(tree(COMPOUND.formatted(food)), List.of(), food);
    }
    return trainer.train(Progress.SILENT);
  }

  private static void assertTellsTimeFromCompound(ShiftReduceParser parser) {
    for (PhraseTree unseen : List.of(tree(TIME.formatted("새벽")), tree(COMPOUND.formatted("버섯")))) {
      assertThat(parser.parse(unseen.words())).isEqualTo(unseen);
    }
  }

  @Test
  void generalisesThroughTheOntologyAndSurvivesSaving(@TempDir Path folder) {
    Path file = folder.resolve("model.madi");
    timeOrCompound().save(file);
    assertTellsTimeFromCompound(ShiftReduceParser.load(Source.of(file)));
  }

  @Test
  void opensAModelOfFormatOne() {
    assertTellsTimeFromCompound(
        ShiftReduceParser.load(Source.shipped("constituency/shiftreduce/tiny-1.madi")));
  }

  @Test
  void opensAModelOfFormatTwo() {
    assertSplitsDates(
        ShiftReduceParser.load(Source.shipped("constituency/shiftreduce/tiny-2.madi")));
  }

  /** The analyser takes each date for a name, but is right about the other names. */
  private static ShiftReduceModel dateSplitter() {
    ShiftReduceTrainer trainer = new ShiftReduceTrainer(ShiftReduceSamples.SHIPPED);
    for (int day = 1; day < 10; day++) {
      trainer.add(tree("(NP " + day + "/SN+일/NNB)"), List.of(word(day + "일", day + "일/NNP")), "");
      trainer.add(tree("(NP " + day + "호/NNP)"), List.of(word(day + "호", day + "호/NNP")), "");
    }
    return trainer.train(Progress.SILENT);
  }

  private static void assertSplitsDates(ShiftReduceParser parser) {
    Sentence date = parser.parseChoosing(List.of(word("31일", "31일/NNP")));
    assertThat(date.tokens()).isEqualTo(word("31일", "31/SN+일/NNB").tokens());
    assertThat(date.phrases()).contains(tree("(NP 31/SN+일/NNB)"));
  }

  @Test
  void learnsToRepairWordsButLeavesGivenMorphemes(@TempDir Path folder) {
    Path file = folder.resolve("model.madi");
    dateSplitter().save(file);
    ShiftReduceParser parser = ShiftReduceParser.load(Source.of(file));

    assertSplitsDates(parser);
    assertThat(parser.parse(word("31일", "31일/NNP")).phrases()).contains(tree("(NP 31일/NNP)"));
  }

  @Test
  void countsTheWordsThatItMendsAndHarms() {
    WordChanges changes = new WordChanges(new ShiftReduceParser(dateSplitter()));
    changes.add(tree("(NP 12/SN+일/NNB)"), List.of(word("12일", "12일/NNP")));
    changes.add(tree("(NP 독일/NNP)"), List.of(word("독일", "독일/NNP")));
    changes.add(tree("(NP 과일/NNG)"), List.of(word("과일", "과일/NNP")));
    changes.add(tree("(NP 12호/NNP)"), List.of(word("12호", "12호/NNP")));
    assertThat(changes).hasToString("words=4 wrong=2 mended=1 harmed=1 changed-in-vain=1");
  }

  @Test
  void scoresActionsInAParseThatIsPutRight() {
    List<PhraseTree> gold =
        List.of(tree(TIME.formatted("새벽")), tree(TIME.formatted("새벽").replace("AJT", "SBJ")));
    assertThat(OperationScores.of(timeOrCompound(), gold))
        .isEqualTo(new OperationScores(100.0 * 11 / 12, 50));
  }

  @Test
  void choosesAmongAnalysesByContext() {
    String subject = "물/NNG+이/JKS";
    String complement = "물/NNG+이/JKC";
    ShiftReduceTrainer trainer = new ShiftReduceTrainer(ShiftReduceSamples.SHIPPED);
    for (int i = 0; i < 8; i++) {
      for (String verb : List.of("되/VV+다/EF", "끓/VV+다/EF")) {
        String shape = verb.startsWith("되") ? "(VP (NP_CMP " + complement : "(S (NP_SBJ " + subject;
        trainer.add(tree(shape + ") (VP " + verb + "))"), analyses(subject, complement, verb), "");
      }
    }
    ShiftReduceParser parser = new ShiftReduceParser(trainer.train(Progress.SILENT));

    assertThat(parser.analysesWanted()).isEqualTo(ShiftReduceParser.ANALYSES);
    assertThat(new ShiftReduceParser(timeOrCompound()).analysesWanted()).isOne();
    Sentence becomes = parser.parseChoosing(analyses(subject, complement, "되/VV+다/EF"));
    assertThat(becomes.tokens().get(0).morphemes().get(1).tag()).isEqualTo(Tag.JKC);
    assertThat(becomes.phrases()).contains(tree("(VP (NP_CMP " + complement + ") (VP 되/VV+다/EF))"));
    Sentence boils = parser.parseChoosing(analyses(subject, complement, "끓/VV+다/EF"));
    assertThat(boils.tokens().get(0).morphemes().get(1).tag()).isEqualTo(Tag.JKS);
  }

  private static List<Sentence> analyses(String best, String second, String verb) {
    return List.of(sentence(best + " " + verb), sentence(second + " " + verb));
  }

  @Test
  void reportsExamplesThatTheFeaturesCannotTellApart() {
    String features = "synt of -1\nsynt of -2\ndistance of end\n";
    assertThat(conflicts(features))
        .contains(
            List.of(
                "a\tSHIFT VP\t(NP 어제/NNG) (NP 밥/NNG) * 먹/VV+다/EF",
                "b\tREDUCE 2 AS PLAIN HEAD\t(NP 콩/NNG) (NP 밥/NNG) * 먹/VV+다/EF"));
    assertThat(conflicts(features + "class of last noun of -2")).isEmpty();
  }

  private static List<List<String>> conflicts(String features) {
    ShiftReduceTrainer trainer =
        new ShiftReduceTrainer(BackgroundKnowledge.load(Source.ofText("features", features), null));
    trainer.add(tree(TIME.formatted("어제")), List.of(), "a");
    trainer.add(tree(COMPOUND.formatted("콩")), List.of(), "b");
    return trainer.conflicts();
  }

  @Test
  void anyModelGivesATreeForAnySentence() {
    Random random = new Random(1);
    for (String only :
        List.of(
            "(NNG 말)",
            "(A (B (C (D (E (F (G 말/NNG)))))))",
            "(A 말/NNG 말/NNG 말/NNG 말/NNG)",
            "(A (B 말/NNG) +말/NNB+말/NNB)")) {
      ShiftReduceTrainer trainer = new ShiftReduceTrainer(ShiftReduceSamples.SHIPPED);
      trainer.add(tree(only), List.of(), "");
      ShiftReduceParser parser = new ShiftReduceParser(trainer.train(Progress.SILENT));
      for (int length : new int[] {1, 2, 3, 7, 50, 119, 1000}) {
        Sentence sentence =
            sentence(
                Stream.generate(() -> random.nextInt(40) > length ? "말/NNG+말/NNB" : "말/NNG")
                    .limit(length)
                    .collect(Collectors.joining(" ")));
        assertThat(parser.parseChoosing(List.of(sentence)).phrases().orElseThrow().words())
            .isEqualTo(sentence.eojeols().stream().map(PhraseTree::leavesOf).toList());
      }
    }
  }
}
