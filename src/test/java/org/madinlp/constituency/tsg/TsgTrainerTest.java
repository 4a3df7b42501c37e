package org.madinlp.constituency.tsg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.madinlp.constituency.Phrases.HIGH;
import static org.madinlp.constituency.Phrases.LOW;
import static org.madinlp.constituency.Phrases.reparse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.madinlp.constituency.Phrases;
import org.madinlp.constituency.pcfg.GrammarOptions;
import org.madinlp.constituency.pcfg.GrammarParser;
import org.madinlp.constituency.pcfg.NumberedTrees;
import org.madinlp.constituency.pcfg.SymbolTree;
import org.madinlp.learn.Progress;

class TsgTrainerTest {
  /** Chung et al. (2010), Figure 1. */
  private static final String FIGURE_1 =
      "(S (NP-SBJ 슈워츠/NPR 박사/NNC+는/PAU) (VP (NP-ADV 그/DAN 뒤/NNC)"
          + " (VP (VV 해고/NNC+되/XSV)+었/EPF+다/EFN)) ./SFN)";

  @Test
  void theTopSpineOfFigureOneEndsWhereTheHeadRulesSay() {
    assertThat(topSpine(HeadRules.read(HeadRules.SHIPPED)))
        .containsExactly("S", "VP", "VP", "VV", "XSV");
    assertThat(topSpine(HeadRules.LEFT)).containsExactly("S", "NP-SBJ", "NPR");
    assertThat(topSpine(HeadRules.RIGHT)).containsExactly("S", "SFN");
  }

  @Test
  void samplingFindsTheFragmentsThatDecideAnAttachment() {
    for (BaseMeasure measure : BaseMeasure.values()) {
      GrammarParser parser =
          train(trainer -> Fragments.mean(trainer.sample(100, measure, 1, Progress.SILENT)));
      assertThat(reparse(parser, LOW)).isEqualTo(LOW);
      assertThat(reparse(parser, HIGH)).isEqualTo(HIGH);
    }
  }

  @Test
  void theTreebankRulesCoverWhatNoFragmentDoes() {
    String unseen = "(VP (NP_OBJ (NNG 물) (JKO 를)) (VP (VV 마시) (EC 며)))";
    assertThat(reparse(train(TsgTrainer::spinal), unseen)).isEqualTo(unseen);
  }

  @Test
  void theMultisetMeasurePoolsTheOrdersOfARule() {
    NumberedTrees treebank = numbered("(S (A a) (B b)) (S (B b) (A a))");
    List<DerivationNode> trees =
        treebank.trees().stream()
            .map(tree -> DerivationNode.spinal(tree, HeadRules.LEFT, treebank.alphabet()))
            .toList();
    BaseMeasure.ORDERED.score(trees);
    assertThat(trees.get(0).ruleScore).isEqualTo(StrictMath.log(0.5));
    BaseMeasure.MULTISET.score(trees);
    assertThat(trees.get(0).ruleScore).isZero();
  }

  private static List<String> topSpine(HeadRules rules) {
    NumberedTrees treebank = numbered(FIGURE_1);
    List<String> spine = new ArrayList<>();
    List<SymbolTree> level =
        List.of(
            DerivationNode.spinal(treebank.trees().get(0), rules, treebank.alphabet()).fragment());
    while (!level.isEmpty()) {
      spine.add(treebank.alphabet().symbol(level.get(0).symbol()).label());
      level = level.get(0).children().stream().filter(child -> !child.isSite()).toList();
    }
    return spine;
  }

  private static NumberedTrees numbered(String brackets) {
    return new NumberedTrees(Phrases.trees(brackets), GrammarOptions.DEFAULT);
  }

  private static GrammarParser train(Function<TsgTrainer, Fragments> method) {
    NumberedTrees treebank = new NumberedTrees(Phrases.treebank(), GrammarOptions.DEFAULT);
    return new GrammarParser(method.apply(new TsgTrainer(treebank, HeadRules.RIGHT)).grammar());
  }
}
