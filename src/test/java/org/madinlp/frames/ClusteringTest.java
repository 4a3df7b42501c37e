package org.madinlp.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.madinlp.learn.Progress;
import org.madinlp.learn.Vocabulary;
import org.madinlp.sentence.Case;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

class ClusteringTest {
  private final Vocabulary nouns = new Vocabulary();

  private static NounHierarchy hierarchy(String text) {
    return NounHierarchy.load(Source.ofText("nouns.tsv", text));
  }

  private NounSimilarity similarity(String text) {
    return new NounSimilarity(nouns, List.of(hierarchy(text)), new int[nouns.size()][0]);
  }

  private int filler(String noun, Case role) {
    return StructureList.filler(nouns.add(noun), role.id());
  }

  @Test
  void nounsAreAsSimilarAsTheirPathsOverlap() {
    List.of("한국", "남한", "단체", "배", "사과", "없음").forEach(nouns::add);
    NounSimilarity similarity =
        similarity("한국\t11125\n남한\t11125\n단체\t1112\n배\t탈것 > 배\n배\t음식 > 과일\n사과\t음식>과일\n");
    assertThat(similarity.between(0, 1)).isEqualTo(1);
    assertThat(similarity.between(0, 2)).isEqualTo(2f * 4 / (5 + 4));
    assertThat(similarity.between(3, 4)).as("the closest senses").isEqualTo(1);
    assertThat(similarity.between(0, 4)).isZero();
    assertThat(similarity.between(0, 5)).isZero();
  }

  @Test
  void theLearnedPathsServeOnlyWhereNoHierarchyHasBothNouns() {
    List.of("물", "돌", "술").forEach(nouns::add);
    int[][] learned = {{0, 1}, {0, 1}, {0, 2}};
    NounSimilarity similarity =
        new NounSimilarity(nouns, List.of(hierarchy("물\t음료\n돌\t광물\n")), learned);
    assertThat(similarity.between(0, 1)).isZero();
    assertThat(similarity.between(0, 2)).isEqualTo(0.5f);
  }

  @Test
  void quotedCellsAreReadAndSwappedColumnsShow() {
    nouns.add("물");
    assertThat(hierarchy("\"물\"\t\"음식 > 음료\"\n").coverage(nouns))
        .startsWith("nouns.tsv lists 1 of");
    assertThat(hierarchy("음식 > 음료\t물\n").coverage(nouns)).startsWith("nouns.tsv lists 0 of");
  }

  @Test
  void aBadHierarchyIsRefusedWithItsLine() {
    assertThatThrownBy(() -> hierarchy("물\t음료\n돌,광물\n")).hasMessageStartingWith("nouns.tsv:2: ");
    assertThatThrownBy(() -> hierarchy("물\t음식 > > 음료\n")).hasMessageContaining("empty step");
    assertThatThrownBy(() -> hierarchy("\n")).isInstanceOf(BadInputException.class);
  }

  /** Figure 2 of Park et al. 2013, worked by hand through equations 5, 7 and 8. */
  @Test
  void structuresAreAsSimilarAsTheirSharedCases() {
    List<int[]> first = new ArrayList<>();
    first.addAll(Collections.nCopies(3, new int[] {filler("인부", Case.NOM)}));
    first.addAll(Collections.nCopies(2, new int[] {filler("차", Case.LOC)}));
    first.add(new int[] {filler("트럭", Case.LOC)});
    first.addAll(Collections.nCopies(5, new int[] {filler("가방", Case.ACC)}));
    List<int[]> second = new ArrayList<>();
    second.addAll(Collections.nCopies(2, new int[] {filler("트럭", Case.LOC)}));
    second.addAll(Collections.nCopies(3, new int[] {filler("짐", Case.ACC)}));
    NounSimilarity similarity = similarity("차\t11\n트럭\t12\n가방\t2111\n짐\t2112\n");

    double two = Math.sqrt(2);
    double locative = (0.5 * 2 + 1 * two) / (2 + two);
    double locativeWeight = Math.sqrt((two + 1) * two);
    double accusativeWeight = Math.sqrt(Math.sqrt(5) * Math.sqrt(3));
    double cases =
        (locative * locativeWeight + 0.75 * accusativeWeight) / (locativeWeight + accusativeWeight);
    double shared = two + 1 + two + Math.sqrt(5) + Math.sqrt(3);
    assertThat(new SlotProfile(first).similarity(new SlotProfile(second), similarity))
        .isCloseTo(cases * shared / (shared + Math.sqrt(3)), within(1e-6));
  }

  @Test
  void similarClosestNounsShareAFrameAndOthersDoNot() {
    List<String> text = new ArrayList<>();
    ToyFrames.add(text, 6, "버스/NNG+를/JKO 타/VV+고/EC");
    ToyFrames.add(text, 3, "형/NNG+이/JKS 기차/NNG+를/JKO 타/VV+고/EC");
    ToyFrames.add(text, 5, "커피/NNG+를/JKO 타/VV+고/EC");
    ToyFrames.add(text, 4, "버스/NNG+에/JKB 타/VV+고/EC");
    List<NounHierarchy> given = List.of(hierarchy("버스\t탈것\n기차\t탈것\n커피\t음료\n"));
    List<CaseFrame> frames =
        CaseFrameTrainer.train(
                ToyFrames.mine(text), MinedText.Method.PATTERNS, given, 1, Progress.SILENT)
            .framesOf("타다");
    assertThat(frames).extracting(CaseFrame::count).containsExactly(9, 5, 4);
    assertThat(frames).extracting(CaseFrame::closest).containsExactly(Case.ACC, Case.ACC, Case.LOC);
    assertThat(frames.get(0).slots().get(0).nouns())
        .containsExactly(new CaseFrame.Noun("버스", 6), new CaseFrame.Noun("기차", 3));
    assertThat(frames.get(0).dummySubjects()).isEqualTo(6);
  }

  @Test
  void nounsWithTheSameContextsAreLearnedToBeOneClass() {
    int kinds = 5;
    int size = 8 * kinds;
    List<SparseCounts> contexts = new ArrayList<>();
    for (int context = 0; context < 3 * kinds; context++) {
      int kind = context % kinds;
      contexts.add(
          SparseCounts.ofArray(
              IntStream.range(0, size).map(n -> n % kinds == kind ? 3 : 0).toArray()));
    }
    int[] classes = new LearnedHierarchy(new NounContexts(contexts, size + 1)).classes;
    assertThat(IntStream.range(0, kinds).map(noun -> classes[noun]).distinct()).hasSize(kinds);
    assertThat(IntStream.range(0, size)).allMatch(noun -> classes[noun] == classes[noun % kinds]);
    assertThat(classes[size]).isEqualTo(LearnedHierarchy.NO_CLASS);
  }
}
