package org.madinlp.dependency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Source;
import org.madinlp.treebank.Treebanks;

class AugmenterTest {
  private static final Sentence PLAIN =
      klue(
          """
          내|나 의|NP+JKG|2|NP_MOD
          누나가|누나 가|NNG+JKS|6|NP_SBJ
          어제|어제|MAG|6|AP
          새|새|MMA|5|DP
          책을|책 을|NNG+JKO|6|NP_OBJ
          샀다.|사 았 다 .|VV+EP+EF+SF|0|VP""");

  @Test
  void hidesAParticleOrFrontsTheWholeObject() {
    assertThat(variants(PLAIN, 1).map(Sentence::text).distinct())
        .containsExactlyInAnyOrder(
            "내 누나는 어제 새 책을 샀다.",
            "내 누나도 어제 새 책을 샀다.",
            "내 누나만 어제 새 책을 샀다.",
            "내 누나가 어제 새 책은 샀다.",
            "내 누나가 어제 새 책도 샀다.",
            "내 누나가 어제 새 책만 샀다.",
            "새 책을 내 누나가 어제 샀다.",
            "새 책은 내 누나가 어제 샀다.",
            "새 책도 내 누나가 어제 샀다.",
            "새 책만 내 누나가 어제 샀다.");
  }

  @Test
  void everyWordKeepsItsHeadAndLabel() {
    assertThat(variants(PLAIN, 1).map(AugmenterTest::arcs)).containsOnly(arcs(PLAIN));
  }

  @Test
  void variesTheShareThatItIsAskedTo() {
    assertThat(variants(PLAIN, 0)).isEmpty();
    assertThat(variants(PLAIN, 0.25).count()).isBetween(50L, 100L);
  }

  @Test
  void makesNoTopicInAnEarlierClause() {
    Sentence sentence =
        klue(
            """
            비가|비 가|NNG+JKS|2|NP_SBJ
            와서|오 아서|VV+EC|4|VP
            일찍|일찍|MAG|4|AP
            갔다|가 았 다|VV+EP+EF|0|VP""");
    assertThat(variants(sentence, 1).map(Sentence::text).distinct())
        .containsExactlyInAnyOrder("비도 와서 일찍 갔다", "비만 와서 일찍 갔다");
  }

  @Test
  void leavesRelativeClausesAndContractionsAlone() {
    Sentence sentence =
        klue(
            """
            내가|나 가|NP+JKS|5|NP_SBJ
            형이|형 이|NNG+JKS|3|NP_SBJ
            산|사 ㄴ|VV+ETM|4|VP_MOD
            걸|것 ㄹ|NNB+JKO|5|NP_OBJ
            먹었다|먹 었 다|VV+EP+EF|0|VP""");
    assertThat(variants(sentence, 1)).isEmpty();
  }

  private static Stream<Sentence> variants(Sentence sentence, double share) {
    Augmenter augmenter = new Augmenter(share, new Random(1));
    return IntStream.range(0, 300)
        .mapToObj(i -> augmenter.variant(sentence))
        .flatMap(v -> v.stream());
  }

  /** Each arc, by the first letters of its two words. */
  private static Set<String> arcs(Sentence sentence) {
    List<String> words = sentence.eojeols().stream().map(e -> e.text().substring(0, 1)).toList();
    DependencyTree tree = EojeolArcs.fold(sentence);
    return IntStream.range(1, tree.size())
        .mapToObj(w -> words.get(w - 1) + words.get(tree.head(w) - 1) + tree.relation(w))
        .collect(Collectors.toSet());
  }

  private static Sentence klue(String rows) {
    List<String> lines = rows.lines().toList();
    String file =
        IntStream.range(0, lines.size())
            .mapToObj(i -> (i + 1) + "\t" + lines.get(i).replace('|', '\t') + "\n")
            .collect(Collectors.joining());
    return Treebanks.read(Source.ofText("test", file), null, warning -> {}).get(0);
  }
}
