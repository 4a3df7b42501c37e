package org.madinlp.treebank.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

class CheckerTest {
  private static final Checker SHIPPED = new Checker(Checker.DEFAULT_PATTERNS);

  private static CheckReport check(String treebank) {
    return SHIPPED.check(Source.ofText("t", treebank), null);
  }

  private static List<String> findings(String treebank) {
    return check(treebank).findings().stream()
        .map(line -> line.replaceFirst(" \\(korean\\.bnf:\\d+\\)", ""))
        .toList();
  }

  /** Rows with spaces between the columns; in six columns, + stands for a space in the lemma. */
  private static String rows(String... rows) {
    StringBuilder text = new StringBuilder();
    for (String row : rows) {
      String[] cells = row.split(" ", -1);
      if (cells.length == 6) {
        cells[2] = cells[2].replace('+', ' ');
      }
      text.append(String.join("\t", cells)).append('\n');
    }
    return text.toString();
  }

  @Test
  void consistentTreesPass() {
    assertThat(findings("(S (NP_SBJ (NNG 비) (JKS 가)) (VP (VV 오) (EF ㄴ다) (SF .)))")).isEmpty();
    assertThat(findings(rows("1 비가 비+가 NNG+JKS 2 NP_SBJ", "2 온다 오+ㄴ다 VV+EF 0 VP"))).isEmpty();
  }

  @Test
  void reportsFileLinePatternAndCorrection() {
    assertThat(findings("; 떡을 먹다\n(VP\n (NP_SBJ 떡/NNG + 을/JKO)\n (VP 먹/VV + 다/EF))"))
        .containsExactly(
            "t:3: NP_SBJ ::= 떡/NNG 을/JKO: A subject ends in a noun, a subject particle or an"
                + " auxiliary particle; fix: NP_OBJ");
  }

  @Test
  void checksAPhraseAgainstItsChildren() {
    assertThat(findings("(NP_OBJ (DP (MMD 이)) (NP_SBJ (NNG 떡)))"))
        .containsExactly("t:1: NP_OBJ ::= DP NP_SBJ: A phrase has the function of its last child");
  }

  @Test
  void fixesALabelWithItsProjectionsAndKeepsAllElse() {
    String tree = "( (VP (%1$s (DP (MMD 이))  (%1$s (NNG 떡) (JKO 을))) (VP (VV 먹) (EF 다))) (ID 7))";
    String unsafe = "(NP_OBJ (NNG 떡) (JKS 이))";
    CheckReport report = check("# note\n" + (tree + tree + "\n\n" + unsafe).formatted("NP"));

    assertThat(report.findings()).hasSize(3);
    assertThat(report.fixable()).isEqualTo(2);
    assertThat(report.fixedLines())
        .containsExactly("# note", (tree + tree).formatted("NP_OBJ"), "", unsafe);
  }

  @Test
  void fixesTheRelationOfEitherDependencyFormat() {
    for (String treebank :
        List.of(
            rows("1 산의 산+의 NNG+JKG 2 %s", "2 꽃 꽃 NNG 0 NP"),
            rows("1 산의 산+의 NOUN NNG+JKG _ 2 %s _ A=b", "2 꽃 꽃 NOUN NNG _ 0 NP _ _"))) {
      assertThat(check(treebank.formatted("NP")).fixedLines())
          .isEqualTo(treebank.formatted("NP_MOD").lines().toList());
    }
  }

  @Test
  void checksAWordAgainstItsDependents() {
    assertThat(
            findings(
                rows(
                    "1 떡을 떡+을 NOUN NNG+JKO _ 3 obj _ _",
                    "2 밥을 밥+을 NOUN NNG+JKO _ 3 obj _ _",
                    "3 먹다 먹+다 VERB VV+EF _ 0 root _ _")))
        .containsExactly(
            "t:3: root ::= 떡을/obj 밥을/obj 먹다/@VERB:VV+EF: A predicate has one object at most");
  }

  @Test
  void findsWhatNoPatternCanState() {
    assertThat(
            findings(
                rows(
                    "1 산 산 NNG 3 NP",
                    "2 들 들 NNG 4 NP",
                    "3 강 강 NNG+NNG 0 NP",
                    "4 물 물 NNG 0 NP_SUBJ",
                    "5 불 불 NNG _ NP")))
        .containsExactly(
            "t:2: The arc crosses that of line 1",
            "t:3: '강' does not have a morpheme for each tag of NNG+NNG",
            "t:4: NP_SUBJ ::= 물/NNG: No such label",
            "t:4: The sentence has a root already",
            "t:5: The word has no head");
    assertThat(findings(rows("1 산 산 NOUN NNG _ 2 dep _ _", "2 들 들 NOUN NNG _ 1 dep _ _")))
        .containsExactly("t:1: The heads lead from this word back to it");
  }

  @Test
  void aRepairThatBreaksARuleIsNotMade() {
    String patterns = "[words]\nA | B ::= x\nfix B for A ::= y\nsuggest C for A ::= y";
    CheckReport report =
        new Checker(Source.ofText("own.bnf", patterns))
            .check(Source.ofText("t", "(A (y 1))"), null);

    assertThat(report.findings())
        .containsExactly("t:1: A ::= 1/y: Expected x (own.bnf:2); suggest: C");
    assertThat(report.fixable()).isZero();
  }

  @Test
  void refusesWhatIsNoTreebank() {
    assertThatThrownBy(() -> check("\n(NP (NNG 산)"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("t:2: unbalanced brackets");
    assertThatThrownBy(() -> check("# nothing\n")).hasMessage("t: the file has no sentence");
  }
}
