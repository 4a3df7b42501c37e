package org.madinlp.treebank.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.madinlp.constituency.Phrases.tree;
import static org.madinlp.constituency.Phrases.trees;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.text.BadInputException;
import org.madinlp.treebank.convert.Anchors;

class BracketReaderTest {
  private static final String KTB =
      """
      ;;01:1: 새 학생회 간부를 해고했다.
      (S (NP-SBJ *pro*)
         (VP (NP-OBJ-1 새/DAN 학생/NNC+회/NNC 간부/NNC+를/PCA)
             (VV 해고/NNC+하/XSV)+었/EPF+다/EFN)
         ./SFN)
      """;

  private static final String SEJONG =
      """
      <teiHeader>
      a title (in prose)
      </teiHeader>
      <body>
      ; 1+1(둘)이 맞다.
      (S\t(NP_SBJ 1/SN + +/SW + 1/SN + (/SS + 둘/NR + )/SS + 이/JKS)
      \t(VP 맞/VV + 다/EF + ./SF))
      </body>
      """;

  @Test
  void readsThePennKoreanTreebank() {
    assertThat(tree(KTB))
        .hasToString(
            "(S (NP-SBJ (-NONE- *pro*)) (VP (NP-OBJ-1 (DAN 새) (NNC 학생) (NNC 회) (NNC 간부) (PCA 를))"
                + " (VV (NNC 해고) (XSV 하)) (EPF 었) (EFN 다)) (SFN .))");
    assertThat(Anchors.words(tree(KTB))).map(List::size).containsExactly(1, 2, 2, 5);
    assertThat(BracketNotation.KTB.write(tree(KTB), ""))
        .contains("*pro*", "새/DAN 학생/NNC+회/NNC 간부/NNC+를/PCA", "하/XSV)+었/EPF+다/EFN");
  }

  @Test
  void readsTheSejongTreebankWithItsLiteralBracketsAndPluses() {
    assertThat(tree(SEJONG).leaves())
        .map(PhraseTree::form)
        .containsExactly("1", "+", "1", "(", "둘", ")", "이", "맞", "다", ".");
  }

  @Test
  void dropsTheOuterBracketAndTheId() {
    assertThat(trees("( (IP (NP-SBJ *) (VB 来))\n (ID 1;JP))\n(ROOT (NP (N 雨)))"))
        .map(PhraseTree::toString)
        .containsExactly("(IP (NP-SBJ (-NONE- *)) (VB 来))", "(NP (N 雨))");
  }

  @Test
  void everyNotationReadsBackWhatItWrites() {
    String awkward = "(NP (NP (SL TCP/IP) (SW *) (SP /) (SW +)) (NP (NP 나) (SW :--RRB-) (SW ;)))";
    for (BracketNotation notation : BracketNotation.values()) {
      for (String given : List.of(KTB, SEJONG, awkward)) {
        assertThat(tree(notation.write(tree(given), "a (text"))).isEqualTo(tree(given));
      }
    }
  }

  @Test
  void refusesBrokenBracketsWithTheirLine() {
    String good = "(NP (NNG 비))\n";
    assertRefused(good + "(S (NP (NNG 비))\n" + good, "trees:2: unbalanced brackets");
    assertRefused(good + "(NP (NNG 비)))\n", "trees:2: unbalanced brackets: a ) closes nothing");
    assertRefused(good + "(S (NP 비/NNG)\n; 다음\n" + good, "trees:2: unbalanced brackets");
    assertRefused(good + "\n(S (NP))", "trees:3: the bracket (NP) is empty");
    assertRefused(good + "(NP 비 눈)", "trees:2: expected a bracket or form/TAG, found '비'");
    assertRefused(good + nested(100_000), "trees:2: the tree is not closed, or is nested deeper");
    assertRefused(nested(PhraseTree.MAX_DEPTH), "trees:1: the tree is not closed, or is nested");
    assertThat(tree(nested(PhraseTree.MAX_DEPTH - 1)).depth()).isEqualTo(PhraseTree.MAX_DEPTH);
  }

  private static String nested(int levels) {
    return "(NP ".repeat(levels) + "(NNG 비)" + ")".repeat(levels);
  }

  private static void assertRefused(String brackets, String message) {
    assertThatThrownBy(() -> trees(brackets))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }
}
