package org.madinlp.treebank.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.madinlp.constituency.Phrases.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.madinlp.constituency.Phrases;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;

class PhraseConversionTest {
  /** Park et al. (2013), Figure 1. */
  private static final String FIGURE_1 =
      """
      (S (NP_SBJ (NP (NP_MOD 프랑스/NNP + 의/JKG)
                     (NP (VNP_MOD 세계/NNG + 적/XSN + 이/VCP + ㄴ/ETM)
                         (NP (NP 의상/NNG) (NP 디자이너/NNG))))
                 (NP_SBJ (NP 엠마누엘/NNP) (NP_SBJ 웅가로/NNP + 가/JKS)))
         (VP (NP_AJT (NP (NP (NP 실내/NNG) (NP 장식/NNG + 용/XSN)) (NP 직물/NNG))
                     (NP_AJT 디자이너/NNG + 로/JKB))
             (VP 나서/VV + 었/EP + 다/EF + ./SF)))
      """;

  @Test
  void figureOneGoesToItsDependenciesAndBack() {
    DependencyTree found = Anchors.dependencies(tree(FIGURE_1));
    assertThat(heads(found)).containsExactly(4, 4, 4, 6, 6, 11, 8, 9, 10, 11, 0);
    assertThat(found.relation(6)).isEqualTo("NP_SBJ");
    assertThat(Projection.of(PhraseSentences.of(tree(FIGURE_1), "", 0))).isEqualTo(tree(FIGURE_1));
  }

  @Test
  void argumentsGoToTheMainVerbAndThatToItsAuxiliary() {
    String clause = "(S (NP_SBJ 나/NP + 는/JX) (VP (NP_OBJ 밥/NNG + 을/JKO) %s))";
    String eat = "(VP 먹/VV + 어/EC)";
    String tryTo = "(VP 보/VX + 고/EC)";
    String want = "(VP 싶/VX + 다/EF)";
    for (String verbs :
        List.of(
            "(VP (VP " + eat + tryTo + ")" + want + ")",
            "(VP " + eat + "(VP " + tryTo + want + "))")) {
      assertThat(heads(Anchors.dependencies(tree(clause.formatted(verbs)))))
          .containsExactly(3, 3, 4, 5, 0);
    }
  }

  @Test
  void aPennKoreanTreeBecomesASentenceWithSejongTags() {
    PhraseTree given =
        tree("(S (NP-SBJ *pro*) (VP (NP-OBJ-1 밥/NNC+을/PCA) 하/VV+었/EPF+다/EFN) ./SFN)");
    Sentence sentence = PhraseSentences.of(given, "밥을 했다.", 0);
    assertThat(sentence.tokens()).hasToString("[밥을[밥/NNG, 을/JKO], 했다[하/VV, 었/EP, 다/EF], .[./SF]]");
    assertThat(sentence.dependencies().orElseThrow()).hasToString("[2, 0, 2][NP_OBJ, VP, punct]");
  }

  @Test
  void theRoundTripReturnsEveryHeadAndLabel() {
    Random random = new Random(1);
    List<String> labels = List.of("VP", "VP", "VP_MOD", "NP_SBJ", "NP");
    for (int trial = 0; trial < 500; trial++) {
      int[] heads = new int[1 + random.nextInt(12)];
      for (int word = heads.length - 1; word >= 1; word--) {
        int head = word + 1;
        while (heads[head - 1] != 0 && random.nextBoolean()) {
          head = heads[head - 1];
        }
        heads[word - 1] = head;
      }
      List<String> relations =
          random.ints(heads.length, 0, labels.size()).mapToObj(labels::get).toList();
      DependencyTree given = DependencyTree.of(heads, relations);
      assertThat(Anchors.dependencies(Projection.of(sentence(given, random)))).isEqualTo(given);
    }
  }

  @Test
  void anyTreeOfAnyLengthProjects() {
    int size = 3000;
    int[] chain = IntStream.rangeClosed(1, size).map(word -> word == size ? 0 : word + 1).toArray();
    int[] fan = IntStream.rangeClosed(1, size).map(word -> word == size ? 0 : size).toArray();
    int[] leftward = IntStream.range(0, size).toArray();
    for (int[] heads : List.of(chain, fan, leftward)) {
      DependencyTree given = DependencyTree.of(heads, Collections.nCopies(size, "NP"));
      assertThat(Projection.of(sentence(given, new Random(1))).words()).hasSize(size);
    }
  }

  @Test
  void phrasesStayOnlyWhileTheMorphemesDo() {
    Sentence sentence = PhraseSentences.of(tree(Phrases.CLAUSE), "", 0);
    List<Token> bare =
        sentence.tokens().stream().map(token -> token.withMorphemes(List.of())).toList();
    assertThat(sentence.withTokens(sentence.tokens()).phrases()).isPresent();
    assertThat(sentence.withTokens(bare).phrases()).isEmpty();
  }

  private static Sentence sentence(DependencyTree tree, Random random) {
    List<Token> tokens = new ArrayList<>();
    for (int at = 0; at < 2 * tree.size(); at += 2) {
      Tag tag = random.nextBoolean() ? Tag.VX : Tag.VV;
      tokens.add(Token.of("가", at).withMorphemes(List.of(new Morpheme("가", tag, at, at + 1))));
    }
    return Sentence.of("가 ".repeat(tree.size()), 0, tokens).withDependencies(tree);
  }

  private static int[] heads(DependencyTree tree) {
    return IntStream.rangeClosed(1, tree.size()).map(tree::head).toArray();
  }
}
