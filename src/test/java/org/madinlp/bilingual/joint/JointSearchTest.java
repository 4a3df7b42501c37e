package org.madinlp.bilingual.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.madinlp.bilingual.EnglishTree;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.bilingual.Toys;
import org.madinlp.bilingual.WordSpan;
import org.madinlp.bilingual.chart.Derivation;
import org.madinlp.bilingual.chart.ForestBuilder;
import org.madinlp.bilingual.english.EnglishChart;
import org.madinlp.constituency.pcfg.Pcfg;
import org.madinlp.constituency.pcfg.Production;
import org.madinlp.sentence.PhraseTree;

/**
 * Checks the search against brute force that uses no chart: every English tree in every binary
 * order, every Korean bracketing, and every one-to-one alignment. The three fit together if both
 * bracketings group the links alike.
 */
class JointSearchTest {
  private static final List<String> TAGS = List.of("JKS", "JKO", "NNG", "EF");
  private static final double NEVER = Double.NEGATIVE_INFINITY;

  private final KoreanGrammar grammar = Toys.grammar();
  private final Random random = new Random(1);
  private List<EnglishWord> english;
  private float[] scores;
  private List<String> korean;
  private LinkWeights weights;

  /** A binary bracketing. */
  private record Shape(WordSpan span, List<Shape> children) {
    static List<Shape> all(int begin, int end) {
      List<Shape> shapes = new ArrayList<>();
      for (int split = begin + 1; split < end; split++) {
        for (Shape left : all(begin, split)) {
          for (Shape right : all(split, end)) {
            shapes.add(new Shape(new WordSpan(begin, end), List.of(left, right)));
          }
        }
      }
      return shapes.isEmpty() ? List.of(new Shape(new WordSpan(begin, end), List.of())) : shapes;
    }

    static Shape of(Derivation node) {
      return node.children().size() == 1
          ? of(node.children().get(0))
          : new Shape(node.span(), node.children().stream().map(Shape::of).toList());
    }

    List<WordSpan> spans() {
      List<WordSpan> spans = new ArrayList<>(List.of(span));
      children.forEach(child -> spans.addAll(child.spans()));
      return spans;
    }
  }

  @Test
  void shortPairsGetTheBestOfAllParses() {
    int changed = 0;
    for (int trial = 0; trial < 60; trial++) {
      draw(trial < 9 ? 1 + trial % 3 : 4 + trial % 2, trial < 9 ? 1 + trial / 3 : 4);
      EnglishChart chart = new EnglishChart(Toys.templates(english), scores);
      JointSearch result = JointSearch.run(chart, koreanChart(), weights, JointSearch.WORK);
      assertThat(result.isExact()).isTrue();
      assertThat(scoreOf(result.parse(), chart)).isCloseTo(bruteForce(), within(1e-2));
      int[] alone = chart.heads(new ForestBuilder(chart).forest().best());
      changed += Arrays.equals(alone, chart.heads(result.parse().english())) ? 0 : 1;
    }
    assertThat(changed).as("pairs in which links changed the English tree").isGreaterThan(5);
  }

  @Test
  void aSearchOutOfBudgetGivesAValidParseAndSaysSo() {
    int worse = 0;
    for (int trial = 0; trial < 20; trial++) {
      draw(5, 4);
      EnglishChart chart = new EnglishChart(Toys.templates(english), scores);
      JointSearch result = JointSearch.run(chart, koreanChart(), weights, 64);
      if (scoreOf(result.parse(), chart) < bruteForce() - 1e-2) {
        assertThat(result.isExact()).isFalse();
        worse++;
      }
    }
    assertThat(worse).isPositive();
  }

  private void draw(int englishWords, int koreanWords) {
    english = Toys.randomEnglish(englishWords, random);
    scores = Toys.randomScores(Toys.templates(english), random);
    korean = random.ints(koreanWords, 0, TAGS.size()).mapToObj(TAGS::get).toList();
    weights = new LinkWeights(englishWords, koreanWords);
    for (int i = 0; i < 7; i++) {
      weights.allow(random.nextInt(englishWords), random.nextInt(koreanWords), random.nextFloat(8));
    }
  }

  private KoreanChart koreanChart() {
    return new KoreanChart(
        grammar, korean.stream().map(tag -> List.of(PhraseTree.leaf(tag, "말"))).toList());
  }

  private double scoreOf(JointChart.Parse parse, EnglishChart chart) {
    EnglishTree tree = EnglishTree.of(english, chart.heads(parse.english()));
    Shape englishShape = Shape.of(parse.english());
    Shape koreanShape = Shape.of(parse.korean());
    assertThat(headOf(englishShape, tree)).isNotNegative();
    assertThat(fit(englishShape, koreanShape, parse.links())).isTrue();
    return Toys.score(tree, scores) + score(koreanShape) + score(parse.links());
  }

  private double bruteForce() {
    List<EnglishTree> trees = Toys.allTrees(english);
    List<int[]> alignments = new ArrayList<>();
    addAlignments(new int[english.size()], 0, alignments);
    double best = NEVER;
    for (Shape one : Shape.all(0, english.size())) {
      double englishScore =
          trees.stream()
              .filter(tree -> headOf(one, tree) >= 0)
              .mapToDouble(tree -> Toys.score(tree, scores))
              .max()
              .orElseThrow();
      for (Shape other : Shape.all(0, korean.size())) {
        double both = englishScore + score(other);
        for (int[] links : alignments) {
          if (both + score(links) > best && fit(one, other, links)) {
            best = both + score(links);
          }
        }
      }
    }
    return best;
  }

  private void addAlignments(int[] links, int word, List<int[]> all) {
    if (word == links.length) {
      all.add(links.clone());
      return;
    }
    for (int other = JointChart.UNLINKED; other < korean.size(); other++) {
      int chosen = other;
      if (other < 0
          || (weights.get(word, other) > 0
              && Arrays.stream(links, 0, word).noneMatch(taken -> taken == chosen))) {
        links[word] = other;
        addAlignments(links, word + 1, all);
      }
    }
  }

  /** The head of a bracketing in which each bracket is an arc of the tree; otherwise -1. */
  private static int headOf(Shape shape, EnglishTree tree) {
    if (shape.children().isEmpty()) {
      return shape.span().begin();
    }
    int left = headOf(shape.children().get(0), tree);
    int right = headOf(shape.children().get(1), tree);
    if (left < 0 || right < 0) {
      return -1;
    }
    return tree.head(left) == right ? right : tree.head(right) == left ? left : -1;
  }

  private static boolean fit(Shape english, Shape korean, int[] links) {
    Set<List<Integer>> one = new HashSet<>(Set.of(List.of()));
    Set<List<Integer>> other = new HashSet<>(one);
    english.spans().forEach(span -> one.add(linked(links, span::contains)));
    korean.spans().forEach(span -> other.add(linked(links, word -> span.contains(links[word]))));
    return one.equals(other);
  }

  private static List<Integer> linked(int[] links, IntPredicate isInside) {
    return IntStream.range(0, links.length)
        .filter(e -> links[e] >= 0)
        .filter(isInside)
        .boxed()
        .toList();
  }

  private double score(int[] links) {
    return linked(links, word -> true).stream().mapToDouble(e -> weights.get(e, links[e])).sum();
  }

  /** The score of the best labelling, with the added rules spelled out. */
  private double score(Shape shape) {
    double[] labels = labels(shape);
    double best = NEVER;
    for (int top : grammar.freeSymbols()) {
      int[] seen = grammar.pcfg().rootRules(top);
      double start = seen.length > 0 ? grammar.weight(seen[0]) : grammar.startWeight(0);
      best = Math.max(best, start + labels[top]);
    }
    return best;
  }

  private double[] labels(Shape shape) {
    Pcfg pcfg = grammar.pcfg();
    double[] best = new double[grammar.symbols()];
    Arrays.fill(best, NEVER);
    if (shape.children().isEmpty()) {
      for (int id : pcfg.rulesOver(pcfg.alphabet().idOfTag(korean.get(shape.span().begin())))) {
        best[pcfg.rule(id).parent()] = grammar.weight(id);
      }
      return best;
    }
    double[] left = labels(shape.children().get(0));
    double[] right = labels(shape.children().get(1));
    for (int a : grammar.freeSymbols()) {
      for (int b : grammar.freeSymbols()) {
        int s = grammar.sentence();
        best[s] = Math.max(best[s], grammar.sentenceWeight(0) + left[a] + right[b]);
      }
      for (int id : pcfg.rulesWithLeft(a)) {
        Production rule = pcfg.rule(id);
        best[rule.parent()] =
            Math.max(best[rule.parent()], grammar.weight(id) + left[a] + right[rule.right()]);
      }
    }
    return best;
  }
}
