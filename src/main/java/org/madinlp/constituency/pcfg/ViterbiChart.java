package org.madinlp.constituency.pcfg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.madinlp.constituency.pcfg.GrammarSymbol.Kind;

/**
 * The most probable derivation of each symbol over each span of one sentence (CKY). Cells are
 * sparse, since a tree substitution grammar has many thousand symbols of which few fit a span.
 */
final class ViterbiChart {
  /** In a cover by fragments, this makes fewer fragments win over more probable ones. */
  private static final float FRAGMENT_COST = 1000;

  private record Item(int symbol, float score, @Nullable Item left, @Nullable Item right) {}

  private static final Item[] EMPTY = {};

  private final Pcfg grammar;
  private final SpanConstraints spans;
  private final Item[][][] cells;

  /** By symbol: the best items of the cell being filled, and those of its two halves. */
  private final @Nullable Item[] best;

  private final @Nullable Item[] lefts;
  private final @Nullable Item[] rights;
  private final List<Integer> found = new ArrayList<>();

  ViterbiChart(Pcfg grammar, SpanConstraints spans) {
    this.grammar = grammar;
    this.spans = spans;
    best = new Item[grammar.alphabet().size()];
    lefts = new Item[best.length];
    rights = new Item[best.length];
    cells = new Item[spans.size()][spans.size() + 1][];
    for (int begin = spans.size() - 1; begin >= 0; begin--) {
      Arrays.fill(cells[begin], EMPTY);
      fillLeaf(begin);
      for (int end = begin + 2; end <= spans.size(); end++) {
        if (spans.allows(begin, end)) {
          for (int split = begin + 1; split < end; split++) {
            combine(cells[begin][split], cells[split][end]);
          }
          finish(begin, end);
        }
      }
    }
  }

  /** The best derivation of the sentence, if the grammar has one. */
  Optional<SymbolTree> best() {
    Item winner = null;
    float top = Float.NEGATIVE_INFINITY;
    for (Item item : cells[0][spans.size()]) {
      for (int rule : grammar.rootRules(item.symbol())) {
        if (item.score() + grammar.logProbability(rule) > top) {
          top = item.score() + grammar.logProbability(rule);
          winner = item;
        }
      }
    }
    return Optional.ofNullable(winner).map(ViterbiChart::derivation);
  }

  /** The fewest derivations that cover the sentence side by side; none if a word has none. */
  List<SymbolTree> fragments() {
    float[] scores = new float[spans.size() + 1];
    int[] begins = new int[scores.length];
    @Nullable Item[] lasts = new Item[scores.length];
    for (int end = 1; end < scores.length; end++) {
      scores[end] = Float.NEGATIVE_INFINITY;
      for (int begin = 0; begin < end; begin++) {
        for (Item item : cells[begin][end]) {
          float score = scores[begin] + item.score() - FRAGMENT_COST;
          if (score > scores[end] && standsAlone(item)) {
            scores[end] = score;
            begins[end] = begin;
            lasts[end] = item;
          }
        }
      }
    }
    List<SymbolTree> fragments = new ArrayList<>();
    for (int end = spans.size(); end > 0; end = begins[end]) {
      Item last = lasts[end];
      if (last == null) {
        return List.of();
      }
      fragments.add(derivation(last));
    }
    Collections.reverse(fragments);
    return fragments;
  }

  private boolean standsAlone(Item item) {
    Kind kind = grammar.alphabet().symbol(item.symbol()).kind();
    return kind == Kind.PHRASE || (kind == Kind.TAG && !grammar.conventions().wordsArePhrases());
  }

  private void fillLeaf(int position) {
    for (int lexical : grammar.lexicalRules(spans.leaves().get(position))) {
      Item tag =
          new Item(grammar.rule(lexical).parent(), grammar.logProbability(lexical), null, null);
      offer(lexical, 0, null, null);
      for (int unary : grammar.rulesOver(tag.symbol())) {
        offer(unary, tag.score(), tag, null);
      }
    }
    finish(position, position + 1);
  }

  /** Walks the rules of the side that has fewer, and looks the other child up. */
  private void combine(Item[] leftCell, Item[] rightCell) {
    if (leftCell.length == 0 || rightCell.length == 0) {
      return;
    }
    int balance = 0;
    for (Item left : leftCell) {
      lefts[left.symbol()] = left;
      balance += grammar.rulesWithLeft(left.symbol()).length;
    }
    for (Item right : rightCell) {
      rights[right.symbol()] = right;
      balance -= grammar.rulesWithRight(right.symbol()).length;
    }
    for (Item item : balance < 0 ? leftCell : rightCell) {
      int symbol = item.symbol();
      for (int id : balance < 0 ? grammar.rulesWithLeft(symbol) : grammar.rulesWithRight(symbol)) {
        Production rule = grammar.rule(id);
        Item left = lefts[rule.left()];
        Item right = rights[rule.right()];
        if (left != null && right != null) {
          offer(id, left.score() + right.score(), left, right);
        }
      }
    }
    for (Item left : leftCell) {
      lefts[left.symbol()] = null;
    }
    for (Item right : rightCell) {
      rights[right.symbol()] = null;
    }
  }

  private void offer(int rule, float below, @Nullable Item left, @Nullable Item right) {
    int symbol = grammar.rule(rule).parent();
    float score = below + grammar.logProbability(rule);
    Item rival = best[symbol];
    if (rival == null) {
      found.add(symbol);
    }
    if (rival == null || score > rival.score()) {
      best[symbol] = new Item(symbol, score, left, right);
    }
  }

  private void finish(int begin, int end) {
    List<Item> cell = new ArrayList<>(found.size());
    for (int symbol : found) {
      Item item = best[symbol];
      if (item != null && spans.allows(begin, end, grammar.alphabet().symbol(symbol).kind())) {
        cell.add(item);
      }
      best[symbol] = null;
    }
    found.clear();
    cells[begin][end] = cell.toArray(EMPTY);
  }

  private static SymbolTree derivation(Item item) {
    List<SymbolTree> children = new ArrayList<>(2);
    if (item.left() != null) {
      children.add(derivation(item.left()));
    }
    if (item.right() != null) {
      children.add(derivation(item.right()));
    }
    return SymbolTree.of(item.symbol(), children);
  }
}
