package org.madinlp.bilingual.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.madinlp.bilingual.WordSpan;
import org.madinlp.bilingual.chart.Chart;
import org.madinlp.bilingual.chart.Derivation;
import org.madinlp.constituency.pcfg.GrammarSymbol;
import org.madinlp.constituency.pcfg.Pcfg;
import org.madinlp.constituency.pcfg.Production;
import org.madinlp.constituency.pcfg.SymbolTree;
import org.madinlp.sentence.PhraseTree;

/**
 * The trees of a Korean sentence under a {@link KoreanGrammar}, with their best scores (CKY). The
 * treebank grammars' chart keeps one derivation of stored rules; this lists all, and adds the rules
 * that smoothing implies.
 */
final class KoreanChart implements Chart {
  private static final long ROOT = -1;

  private final KoreanGrammar grammar;
  private final Pcfg pcfg;
  private final List<List<PhraseTree>> words;
  private final int size;

  /** A symbol that rewrites to any free one, so that the grammar's added rules are one edge. */
  private final int any;

  /** The symbol under a tag. */
  private final int word;

  private final float addedRule;

  /** By begin, end and symbol. */
  private final float[][][] best;

  /** The chart of words that are each a list of morphemes. */
  KoreanChart(KoreanGrammar grammar, List<List<PhraseTree>> words) {
    this.grammar = grammar;
    this.pcfg = grammar.pcfg();
    this.words = words;
    size = words.size();
    any = grammar.symbols();
    word = any + 1;
    addedRule = grammar.sentenceWeight(0);
    best = new float[size][size + 1][];
    for (int begin = size - 1; begin >= 0; begin--) {
      for (int end = begin + 1; end <= size; end++) {
        best[begin][end] = cell(begin, end);
      }
    }
  }

  private float[] cell(int begin, int end) {
    float[] cell = new float[any + 1];
    Arrays.fill(cell, IMPOSSIBLE);
    if (end == begin + 1) {
      fillWord(cell, WordTrees.leafOf(words.get(begin)));
    }
    for (int split = begin + 1; split < end; split++) {
      combine(cell, best[begin][split], best[split][end]);
    }
    for (int symbol : grammar.freeSymbols()) {
      raise(cell, any, cell[symbol]);
    }
    return cell;
  }

  /** The tag is given, and so costs nothing. One that the grammar lacks may be any. */
  private void fillWord(float[] cell, PhraseTree leaf) {
    int given = pcfg.alphabet().idOfTag(leaf.label());
    for (int tag = 0; tag < any; tag++) {
      if (given == SymbolTree.NONE ? kind(tag) == GrammarSymbol.Kind.TAG : tag == given) {
        cell[tag] = 0;
        for (int rule : pcfg.rulesOver(tag)) {
          raise(cell, pcfg.rule(rule).parent(), grammar.weight(rule));
        }
      }
    }
  }

  private void combine(float[] cell, float[] left, float[] right) {
    for (int symbol = 0; symbol < any; symbol++) {
      if (left[symbol] > IMPOSSIBLE) {
        for (int id : pcfg.rulesWithLeft(symbol)) {
          Production rule = pcfg.rule(id);
          raise(cell, rule.parent(), left[symbol] + right[rule.right()] + grammar.weight(id));
        }
      }
    }
    raise(cell, grammar.sentence(), left[any] + right[any] + addedRule);
  }

  private static void raise(float[] cell, int symbol, float score) {
    if (score > cell[symbol]) {
      cell[symbol] = score;
    }
  }

  @Override
  public long root() {
    return ROOT;
  }

  @Override
  public WordSpan span(long item) {
    return item == ROOT
        ? new WordSpan(0, size)
        : new WordSpan((int) (item >> 48), (int) (item >> 32) & 0xffff);
  }

  @Override
  public void edges(long item, Edges edges) {
    int symbol = (int) item;
    int begin = span(item).begin();
    int end = span(item).end();
    float[] cell = best[begin][end];
    if (item == ROOT) {
      for (int top = 0; top < any; top++) {
        for (int rule : pcfg.rootRules(top)) {
          edges.add(item(begin, end, top), NONE, cell[top] + grammar.weight(rule));
        }
      }
      edges.add(item(begin, end, any), NONE, cell[any] + grammar.startWeight(0));
    } else if (symbol == any) {
      for (int free : grammar.freeSymbols()) {
        edges.add(item(begin, end, free), NONE, cell[free]);
      }
    } else if (symbol < any && kind(symbol) == GrammarSymbol.Kind.TAG) {
      edges.add(item(begin, end, word), NONE, 0);
    } else if (symbol < any) {
      rules(begin, end, symbol, edges);
    }
  }

  private void rules(int begin, int end, int symbol, Edges edges) {
    for (int id : grammar.rulesOf(symbol)) {
      Production rule = pcfg.rule(id);
      if (rule.shape() == Production.Shape.UNARY) {
        float score = best[begin][end][rule.left()] + grammar.weight(id);
        edges.add(item(begin, end, rule.left()), NONE, score);
      } else {
        splits(begin, end, rule.left(), rule.right(), grammar.weight(id), edges);
      }
    }
    if (symbol == grammar.sentence()) {
      splits(begin, end, any, any, addedRule, edges);
    }
  }

  private void splits(int begin, int end, int left, int right, float weight, Edges edges) {
    for (int split = begin + 1; split < end; split++) {
      float score = best[begin][split][left] + best[split][end][right] + weight;
      edges.add(item(begin, split, left), item(split, end, right), score);
    }
  }

  private static long item(long begin, long end, int symbol) {
    return begin << 48 | end << 32 | symbol;
  }

  private GrammarSymbol.Kind kind(int symbol) {
    return pcfg.alphabet().symbol(symbol).kind();
  }

  /** Whether an item stands in the tree, as those that binarisation made do not. */
  boolean isConstituent(long item) {
    return item != ROOT && (int) item < any && kind((int) item) != GrammarSymbol.Kind.PART;
  }

  /**
   * The tree of a derivation, over morphemes.
   *
   * @param isKept which phrases stay, of those over more than a word and less than the sentence
   */
  PhraseTree tree(Derivation derivation, Predicate<WordSpan> isKept) {
    List<PhraseTree> leaves = words.stream().map(WordTrees::leafOf).toList();
    SymbolTree top = symbols(derivation, isKept).get(0);
    return WordTrees.overMorphemes(pcfg.alphabet().decode(top, leaves.iterator()), words);
  }

  private List<SymbolTree> symbols(Derivation node, Predicate<WordSpan> isKept) {
    List<SymbolTree> children = new ArrayList<>();
    node.children().forEach(child -> children.addAll(symbols(child, isKept)));
    int length = node.span().length();
    return isConstituent(node.item()) && (length == 1 || length == size || isKept.test(node.span()))
        ? List.of(SymbolTree.of((int) node.item(), children))
        : children;
  }
}
