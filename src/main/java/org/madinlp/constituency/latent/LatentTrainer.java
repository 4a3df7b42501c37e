package org.madinlp.constituency.latent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import org.madinlp.constituency.latent.ExpectedCounts.WeightedForest;
import org.madinlp.constituency.latent.PackedForest.Edge;
import org.madinlp.constituency.pcfg.NumberedTrees;
import org.madinlp.constituency.pcfg.Pcfg;
import org.madinlp.constituency.pcfg.PcfgTrainer;
import org.madinlp.constituency.pcfg.Production;
import org.madinlp.constituency.pcfg.SymbolTree;
import org.madinlp.learn.Progress;

/**
 * Learns latent annotations (Petrov et al. 2006). A cycle splits every state in two, runs EM,
 * merges back the half of the splits that helped least, and runs EM again. Every estimate is
 * smoothed.
 */
public final class LatentTrainer {
  /** The most cycles. Each may double a symbol's states, and a rule grows with their cube. */
  public static final int MOST_CYCLES = 7;

  /** The cycles whose grammars later prune the chart. */
  private static final List<Integer> PRUNING_CYCLES = List.of(1, 3);

  /** Shares of the smoothing. After a split, all of it would pull the two halves together again. */
  private static final double AFTER_SPLIT = 0.01;

  private static final double FULL = 1;

  private final Pcfg base;
  private final Map<Production, Integer> ruleIds = new HashMap<>();
  private final List<WeightedForest> trees = new ArrayList<>();

  /**
   * How long to train.
   *
   * @param iterations the passes of EM after a split; a third as many follow a merge
   * @param grammars how many are learned from different random starts, to be multiplied
   */
  public record Schedule(int cycles, int iterations, int grammars, long seed) {}

  public LatentTrainer(NumberedTrees treebank) {
    base = new PcfgTrainer(treebank).grammar();
    for (int id = 0; id < base.size(); id++) {
      ruleIds.put(base.rule(id), id);
    }
    for (SymbolTree tree : treebank.trees()) {
      PackedForest.Builder forest = new PackedForest.Builder();
      int top = addNodes(treebank.binarize(tree), forest);
      forest.edges.add(edge(Production.above(tree), PackedForest.ROOT, top, PackedForest.NOTHING));
      trees.add(new WeightedForest(forest.build(), treebank.weight(trees.size())));
    }
  }

  /** Trains a model, and shows the listener the model and number of each cycle. */
  public LatentModel train(
      Schedule schedule, Progress progress, ObjIntConsumer<LatentModel> listener) {
    SplittableRandom random = new SplittableRandom(schedule.seed());
    ExpectedCounts[] counts = new ExpectedCounts[schedule.grammars()];
    Arrays.fill(counts, ExpectedCounts.expected(Refinement.of(base), trees));
    SplittableRandom[] randoms = new SplittableRandom[counts.length];
    Arrays.setAll(randoms, i -> random.split());
    List<Refinement> pruners = new ArrayList<>();
    LatentModel model =
        new LatentModel(base, pruners, List.of(counts[0].estimate(FULL)), DecodingRule.MAX_SUM);
    int afterMerge = schedule.iterations() / 3;
    for (int cycle = 1; cycle <= schedule.cycles(); cycle++) {
      progress.begin("cycle " + cycle, (long) counts.length * (schedule.iterations() + afterMerge));
      for (int i = 0; i < counts.length; i++) {
        ExpectedCounts split =
            iterate(counts[i].split(randoms[i]), schedule.iterations(), AFTER_SPLIT, progress);
        counts[i] = iterate(split.merge(mergeTargets(split)), afterMerge, FULL, progress);
      }
      List<Refinement> finals = Arrays.stream(counts).map(found -> found.estimate(FULL)).toList();
      model = new LatentModel(base, pruners, finals, DecodingRule.MAX_SUM);
      listener.accept(model, cycle);
      if (PRUNING_CYCLES.contains(cycle)) {
        pruners.add(finals.get(0));
      }
    }
    return model;
  }

  private ExpectedCounts iterate(
      ExpectedCounts start, int iterations, double smoothing, Progress progress) {
    ExpectedCounts counts = start;
    for (int i = 0; i < iterations; i++) {
      counts = ExpectedCounts.expected(counts.estimate(smoothing), trees);
      progress.advance(1);
    }
    return counts;
  }

  /** The new number of each state, once the splits that the likelihood misses least are undone. */
  private int[][] mergeTargets(ExpectedCounts counts) {
    double[][] losses = mergeLosses(counts);
    double[] sorted = Arrays.stream(losses).flatMapToDouble(Arrays::stream).sorted().toArray();
    double median = sorted[(sorted.length - 1) / 2];
    int[][] targets = new int[losses.length][];
    for (int symbol = 0; symbol < losses.length; symbol++) {
      targets[symbol] = new int[2 * losses[symbol].length];
      int next = 0;
      for (int pair = 0; pair < losses[symbol].length; pair++) {
        targets[symbol][2 * pair] = losses[symbol][pair] <= median ? next : next++;
        targets[symbol][2 * pair + 1] = next++;
      }
    }
    return targets;
  }

  /** The log-likelihood lost by merging each pair of states, as if at one node at a time. */
  private double[][] mergeLosses(ExpectedCounts counts) {
    Refinement grammar = counts.estimate(AFTER_SPLIT);
    double[][] totals = counts.totals();
    double[][] losses = new double[base.alphabet().size()][];
    Arrays.setAll(losses, symbol -> new double[counts.states(symbol) / 2]);
    for (WeightedForest tree : trees) {
      InsideOutside sums = InsideOutside.of(tree.forest(), grammar);
      for (int node = PackedForest.ROOT + 1;
          node < tree.forest().size() && sums.hasTree();
          node++) {
        int symbol = tree.forest().symbol(node);
        double[] total = totals[symbol + 1];
        for (int x = 0, y = 1; y < total.length; x += 2, y += 2) {
          double share = total[x] / Math.max(total[x] + total[y], Double.MIN_NORMAL);
          double apart =
              sums.inside(node, x) * sums.outside(node, x)
                  + sums.inside(node, y) * sums.outside(node, y);
          double together =
              (share * sums.inside(node, x) + (1 - share) * sums.inside(node, y))
                  * (sums.outside(node, x) + sums.outside(node, y));
          losses[symbol][x / 2] -=
              tree.weight() * StrictMath.log(Math.max(1 - apart + together, Double.MIN_NORMAL));
        }
      }
    }
    return losses;
  }

  private int addNodes(SymbolTree tree, PackedForest.Builder forest) {
    int left = tree.children().isEmpty() ? PackedForest.NOTHING : addNodes(tree.child(0), forest);
    int right = tree.children().size() < 2 ? PackedForest.NOTHING : addNodes(tree.child(1), forest);
    int node = forest.addNode(tree.symbol());
    forest.edges.add(edge(Production.at(tree), node, left, right));
    return node;
  }

  private Edge edge(Production rule, int parent, int left, int right) {
    int id = Objects.requireNonNull(ruleIds.get(rule));
    return new Edge(id, parent, left, right, StrictMath.exp(-base.logProbability(id)));
  }
}
