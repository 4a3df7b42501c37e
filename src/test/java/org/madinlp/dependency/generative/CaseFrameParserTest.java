package org.madinlp.dependency.generative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.madinlp.frames.FrameWord;
import org.madinlp.frames.ToyFrames;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;

class CaseFrameParserTest {
  /** Each kind of noun goes as often to the near word as to the far one. */
  private static final List<Sentence> TREEBANK =
      Stream.of(
              "밥/NNG+을/JKO>2:NP_OBJ 먹/VV+고/EC>3:VP 자/VV+고/EC",
              "밥/NNG+을/JKO>3:NP_OBJ 앉/VV+고/EC>3:VP 먹/VV+고/EC",
              "밥/NNG+도/JX>2:NP_OBJ 먹/VV+고/EC>3:VP 자/VV+고/EC",
              "밥/NNG+도/JX>3:NP_OBJ 앉/VV+고/EC>3:VP 먹/VV+고/EC",
              "형/NNG+의/JKG>2:NP_MOD 옷/NNG>3:NP 색/NNG>0:NP",
              "형/NNG+의/JKG>3:NP_MOD 털/NNG>3:NP 옷/NNG>0:NP")
          .map(ToyFrames::sentence)
          .toList();

  static CaseFrameModel train(FunctionModel functions) {
    return CaseFrameParserTrainer.train(
        List.of(new CaseFrameParserTrainer.Treebank(TREEBANK, 1)), functions, Granularity.FUNC, 1);
  }

  private static CaseFrameParser parser(CaseFrameModel model) {
    return new CaseFrameParser(model, ToyFrames::frames);
  }

  private static DependencyTree parse(CaseFrameParser parser, String notation) {
    return parser.parse(ToyFrames.sentence(notation)).dependencies().orElseThrow();
  }

  @ParameterizedTest
  @EnumSource
  void framesDecideWhatTagsLeaveOpen(FunctionModel functions) {
    CaseFrameParser lexicalized = parser(train(functions).withShippedFrames());
    CaseFrameParser unlexicalized = parser(train(functions));
    List<List<String>> nearAndFar =
        List.of(
            List.of("물/NNG+을/JKO 마시/VV+고/EC 웃/VV+고/EC", "물/NNG+을/JKO 웃/VV+고/EC 마시/VV+고/EC"),
            List.of("책/NNG+도/JX 읽/VV+고/EC 웃/VV+고/EC", "책/NNG+도/JX 웃/VV+고/EC 읽/VV+고/EC"),
            List.of("책/NNG+의/JKG 표지/NNG 친구/NNG", "책/NNG+의/JKG 친구/NNG 표지/NNG"));
    for (List<String> pair : nearAndFar) {
      assertThat(parse(lexicalized, pair.get(0)).head(1)).as(pair.get(0)).isEqualTo(2);
      assertThat(parse(lexicalized, pair.get(1)).head(1)).as(pair.get(1)).isEqualTo(3);
      assertThat(parse(unlexicalized, pair.get(0)).head(1))
          .isEqualTo(parse(unlexicalized, pair.get(1)).head(1));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aTermWorksAloneAndIsStored(LexicalTerm term, @TempDir Path folder) {
    Path file = folder.resolve("parser.madi");
    train(FunctionModel.EXTENDED).withTerms(Set.of(term)).withShippedFrames().save(file);
    CaseFrameParser parser = parser(CaseFrameModel.load(Source.of(file)));
    boolean tellsVerbs =
        parse(parser, "물/NNG+을/JKO 마시/VV+고/EC 웃/VV+고/EC").head(1)
            != parse(parser, "물/NNG+을/JKO 웃/VV+고/EC 마시/VV+고/EC").head(1);
    boolean tellsNouns =
        parse(parser, "책/NNG+의/JKG 표지/NNG 친구/NNG").head(1)
            != parse(parser, "책/NNG+의/JKG 친구/NNG 표지/NNG").head(1);
    assertThat(tellsVerbs).isEqualTo(term == LexicalTerm.FRAMES);
    assertThat(tellsNouns).isEqualTo(term == LexicalTerm.GENITIVES);
  }

  @Test
  void opensAModelOfVersion2() {
    CaseFrameModel model =
        CaseFrameModel.load(Source.shipped("dependency/generative/caseframe-v2.madi"));
    assertThat(model.terms).containsExactly(LexicalTerm.FRAMES);
    assertThat(parse(parser(model), "밥/NNG+을/JKO 먹/VV+고/EC").head(1)).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource
  void inAnEndlessSentenceOnlyTheRootHasFarDependents(FunctionModel functions) {
    DependencyTree tree =
        parse(
            parser(train(functions).withShippedFrames()),
            "물/NNG+을/JKO 마시/VV+고/EC ".repeat(50).strip());
    assertThat(tree.head(1)).isEqualTo(2);
    assertThat(IntStream.range(1, 100))
        .allMatch(word -> tree.head(word) == 100 || tree.head(word) - word < 24);
  }

  @Test
  void distanceHasThePapersThreeBins() {
    assertThat(
            IntStream.rangeClosed(1, 7)
                .mapToLong(
                    h ->
                        new GenerationStep(new EojeolShape[0], 0, h, h, false)
                            .value(GenerationStep.Trait.DISTANCE)))
        .containsExactly(1L, 2L, 2L, 2L, 2L, 6L, 6L);
  }

  @ParameterizedTest
  @EnumSource
  void theChartFindsTheBestOfAllTrees(FunctionModel functions) {
    CaseFrameModel model = train(functions);
    List<String> words = List.of("밥/NNG+을/JKO", "먹/VV+고/EC", "형/NNG+의/JKG", "옷/NNG", "잘/MAG");
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      int size = 1 + random.nextInt(6);
      Sentence sentence =
          ToyFrames.sentence(
              String.join(" ", random.ints(size, 0, words.size()).mapToObj(words::get).toList()));
      EojeolShape[] shapes = EojeolShape.of(sentence.eojeols(), Granularity.FUNC);
      int[] found =
          BeamChart.bestHeads(
              new StepScores(functions.factors(), model.counts, shapes),
              new LexicalScores(null, Set.of(), FrameWord.of(sentence.eojeols())),
              size);
      double best =
          allTrees(size).stream().mapToDouble(h -> score(model, shapes, h)).max().orElseThrow();
      assertThat(score(model, shapes, found)).isCloseTo(best, within(1e-3));
    }
  }

  /** By the trainer's steps, so that this also checks that both tell the same story. */
  private static double score(CaseFrameModel model, EojeolShape[] shapes, int[] heads) {
    DependencyTree tree = DependencyTree.of(heads, Collections.nCopies(heads.length, "X"));
    double sum = 0;
    for (GenerationStep step : CaseFrameParserTrainer.steps(shapes, tree)) {
      for (Factor factor : model.functions.factors()) {
        sum += factor.logProbability(step, model.counts);
      }
    }
    return sum;
  }

  /** A word may depend on the next one or on any of that one's ancestors. */
  private static List<int[]> allTrees(int size) {
    List<int[]> trees = List.of(new int[size]);
    for (int word = size - 1; word >= 1; word--) {
      List<int[]> longer = new ArrayList<>();
      for (int[] heads : trees) {
        for (int head = word + 1; head != 0; head = heads[head - 1]) {
          int[] copy = heads.clone();
          copy[word - 1] = head;
          longer.add(copy);
        }
      }
      trees = longer;
    }
    return trees;
  }

  @Test
  void aVeryLongClauseGetsOneTree() {
    String notation = "물/NNG+을/JKO 책/NNG+도/JX ".repeat(100) + "마시/VV+는/ETM 동생/NNG";
    DependencyTree tree =
        parse(parser(train(FunctionModel.EXTENDED).withShippedFrames()), notation);
    assertThat(IntStream.range(1, 202)).allMatch(word -> tree.head(word) > word);
  }

  @Test
  void aSavedModelKeepsItsFramesAndLabels(@TempDir Path folder) {
    Path file = folder.resolve("parser.madi");
    train(FunctionModel.EXTENDED).withFrames(ToyFrames.frames()).save(file);
    for (Source source :
        List.of(Source.of(file), Source.shipped("dependency/generative/caseframe-v1.madi"))) {
      CaseFrameParser parser = new CaseFrameParser(CaseFrameModel.load(source), () -> null);
      assertThat(parse(parser, "물/NNG+을/JKO 마시/VV+고/EC 웃/VV+고/EC"))
          .hasToString("[2, 3, 0][NP_OBJ, VP, VP]");
      assertThat(parse(parser, "물/NNG+을/JKO 웃/VV+고/EC 마시/VV+고/EC").head(1)).isEqualTo(3);
    }
  }
}
