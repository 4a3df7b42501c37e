package org.madinlp.treebank.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

class PatternsTest {
  private static boolean matches(String pattern, PatternSymbol... symbols) {
    return ExpressionReader.read(pattern, Map.of(), BadInputException::new)
        .matches(List.of(symbols));
  }

  private static void assertRefused(String patterns, String message) {
    assertThatThrownBy(() -> PatternReader.read(Source.ofText("p", patterns)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  /** A random pattern, and the regular expression that means the same. */
  private static List<String> randomPattern(Random random, int depth) {
    if (depth == 0) {
      return List.of(List.of("a", "a"), List.of("b", "b"), List.of("*", "."), List.of("!a", "[^a]"))
          .get(random.nextInt(4));
    }
    List<String> x = randomPattern(random, depth - 1);
    List<String> y = randomPattern(random, random.nextInt(depth));
    List<String> shape =
        List.of(
                List.of("%s %s", "%s%s"),
                List.of("(%s|%s)", "(?:%s|%s)"),
                List.of("[%s] %s", "(?:%s)?%s"),
                List.of("%s {%s}", "%s(?:%s)*"))
            .get(random.nextInt(4));
    return List.of(
        shape.get(0).formatted(x.get(0), y.get(0)), shape.get(1).formatted(x.get(1), y.get(1)));
  }

  @Test
  void matchesAsRegularExpressionsDo() {
    Random random = new Random(1);
    int matched = 0;
    for (int i = 0; i < 1000; i++) {
      List<String> pattern = randomPattern(random, 3);
      String[] labels =
          random
              .ints(random.nextInt(6), 'a', 'd')
              .mapToObj(Character::toString)
              .toArray(String[]::new);
      boolean expected = String.join("", labels).matches(pattern.get(1));
      PatternSymbol[] symbols =
          Arrays.stream(labels).map(l -> new PatternSymbol("", l)).toArray(PatternSymbol[]::new);
      assertThat(matches(pattern.get(0), symbols)).as(pattern.get(0)).isEqualTo(expected);
      matched += expected ? 1 : 0;
    }
    assertThat(matched).isBetween(100, 900);
  }

  @Test
  void anItemMayNameAFormAndUseAsterisks() {
    assertThat(matches("을/J*", new PatternSymbol("을", "JKO"))).isTrue();
    assertThat(matches("을/J*", new PatternSymbol("를", "JKO"))).isFalse();
    assertThat(matches("*P*_*J", new PatternSymbol("", "NP_SBJ"))).isTrue();
    assertThat(matches("NP*P", new PatternSymbol("", "NP"))).isFalse();
    assertThat(
            matches(
                "\"(\"/SS \"*\"/SW", new PatternSymbol("(", "SS"), new PatternSymbol("*", "SW")))
        .isTrue();
    assertThat(matches("\"*\"/SW", new PatternSymbol("%", "SW"))).isFalse();
  }

  @Test
  void refusesAMalformedFileByLine() {
    assertRefused("A ::= b", "p:1: a rule must come after [words] or");
    assertRefused("[words]\n\nA ::= (b", "p:3: expected ')', found the end");
    assertRefused("[words]\nA ::= b ]", "p:2: expected the end of the pattern, found ']'");
    assertRefused("[words]\nA ::= b\n  |", "p:2: expected a label");
    assertRefused("<a> = b <a>", "p:1: <a> is not defined on an earlier line");
    assertRefused("<a> = b\n<a> = c", "p:2: <a> is defined twice");
    assertRefused("[words]\nfix A ::= b", "p:2: expected 'fix|suggest LABEL for");
    assertRefused("[word]", "p:1: expected 'LABELS ::= PATTERN'");
    assertRefused("<a> = " + "(".repeat(5000), "p:1: the pattern is nested deeper");
    assertRefused("# nothing", "p: the file has no pattern");
  }

  @Test
  void theExampleOfAnOwnFileWorks() {
    Checker checker = new Checker(Source.of(Path.of("experiments/check/keyaki.bnf")));
    String trees = "(PP (NP (N 山)) (P の))\n(PP (NP (N 山)) (N 川))";
    assertThat(checker.check(Source.ofText("t", trees), null).findings())
        .singleElement()
        .asString()
        .startsWith("t:2: PP ::= NP 川/N: A postpositional phrase has a particle");
  }
}
