package org.madinlp.constituency.latent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.madinlp.constituency.Phrases.CLAUSE;
import static org.madinlp.constituency.Phrases.HIGH;
import static org.madinlp.constituency.Phrases.LOW;
import static org.madinlp.constituency.Phrases.reparse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.madinlp.constituency.NullElements;
import org.madinlp.constituency.Phrases;
import org.madinlp.constituency.pcfg.GrammarOptions;
import org.madinlp.constituency.pcfg.NumberedTrees;
import org.madinlp.constituency.pcfg.Pcfg;
import org.madinlp.constituency.pcfg.PcfgTrainer;
import org.madinlp.constituency.pcfg.SpanConstraints;
import org.madinlp.learn.Progress;

class LatentTrainerTest {
  private static final GrammarOptions OPTIONS =
      new GrammarOptions(true, false, 0, 2, false, NullElements.STRIP);

  @Test
  void learnsAnAttachmentThatOnlyAFormShows() {
    List<Integer> states = new ArrayList<>();
    LatentModel model =
        new LatentTrainer(new NumberedTrees(Phrases.treebank(), OPTIONS))
            .train(
                new LatentTrainer.Schedule(3, 100, 2, 1),
                Progress.SILENT,
                (found, cycle) -> states.add(found.states()));
    assertThat(states).hasSize(3).isSorted().doesNotHaveDuplicates();
    for (DecodingRule decoding : DecodingRule.values()) {
      for (String tree : List.of(LOW, HIGH, CLAUSE)) {
        assertThat(reparse(model.with(decoding).parser(), tree)).isEqualTo(tree);
      }
    }
  }

  /** Both trees of the sentence use the same rules, so each has half of the probability. */
  @Test
  void theForestHasThePosteriorsOfTheChart() {
    Pcfg grammar = PcfgTrainer.train(Phrases.treebank(), OPTIONS);
    SpanConstraints spans = new SpanConstraints(Phrases.tree(LOW).words(), true);
    PackedForest forest = CoarseChart.prune(new CoarseChart.Rules(grammar), spans, 0);
    InsideOutside sums = InsideOutside.of(forest, Refinement.of(grammar));
    assertThat(sums.total()).isCloseTo(1, within(1e-5));
    assertThat(
            IntStream.range(0, forest.edges().size())
                .mapToObj(i -> Math.round(100 * sums.posterior(i))))
        .containsOnly(50L, 100L)
        .filteredOn(percent -> percent == 50)
        .hasSize(4);
    PackedForest certain = forest.keeping(edge -> sums.posterior(edge) > 0.9);
    assertThat(InsideOutside.of(certain, Refinement.of(grammar)).hasTree()).isFalse();
  }
}
