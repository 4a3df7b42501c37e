package org.madinlp.constituency.tsg;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.constituency.pcfg.NumberedTrees;
import org.madinlp.constituency.pcfg.Pcfg;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.Progress;

/** Learns tree substitution grammars. */
public final class TsgTrainer {
  /** The model file of the method {@code tsg}. Its body is a {@link Pcfg}. */
  public static final ModelFormat FORMAT = new ModelFormat("tsg", 1);

  private static final int SWEEPS_PER_SAMPLE = 10;

  private final NumberedTrees treebank;
  private final HeadRules heads;

  public TsgTrainer(NumberedTrees treebank, HeadRules heads) {
    this.treebank = treebank;
    this.heads = heads;
  }

  /** The spinal grammar. */
  public Fragments spinal() {
    return new Fragments(treebank, spinalDerivations());
  }

  /** The state after every tenth of some sweeps of Gibbs sampling, counted from the last. */
  public List<Fragments> sample(int sweeps, BaseMeasure measure, long seed, Progress progress) {
    List<DerivationNode> derivations = spinalDerivations();
    Sampler sampler = new Sampler(derivations, treebank.alphabet().size(), measure, seed);
    List<Fragments> samples = new ArrayList<>();
    progress.begin("sampling", sweeps);
    for (int left = sweeps - 1; left >= 0; left--) {
      sampler.sweep();
      if (left % SWEEPS_PER_SAMPLE == 0) {
        samples.add(new Fragments(treebank, derivations));
      }
      progress.advance(1);
    }
    return samples;
  }

  private List<DerivationNode> spinalDerivations() {
    return treebank.trees().stream()
        .map(tree -> DerivationNode.spinal(tree, heads, treebank.alphabet()))
        .toList();
  }
}
