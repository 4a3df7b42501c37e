package org.madinlp.dependency.generative;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.madinlp.dependency.ArcLabelerTrainer;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Sentence;

/** Estimates the unlexicalised model by counting the steps that generate a treebank's trees. */
public final class CaseFrameParserTrainer {
  /** Sentences with Sejong-scheme trees, and what each counts for. */
  public record Treebank(List<Sentence> sentences, float weight) {}

  private CaseFrameParserTrainer() {}

  /**
   * A model without frames. The first treebank alone teaches the labels.
   *
   * @param granularity of the tag patterns, which {@link FunctionModel#EXTENDED} does not use
   * @param seed for the labeller
   */
  public static CaseFrameModel train(
      List<Treebank> treebanks, FunctionModel functions, Granularity granularity, long seed) {
    List<Factor> factors = functions.factors();
    CountTable counts = new CountTable();
    for (Treebank treebank : treebanks) {
      for (Sentence sentence : treebank.sentences()) {
        EojeolShape[] words = EojeolShape.of(sentence.eojeols(), granularity);
        for (GenerationStep step : steps(words, EojeolArcs.fold(sentence))) {
          factors.forEach(factor -> factor.count(step, treebank.weight(), counts));
        }
      }
    }
    return new CaseFrameModel(
        functions,
        granularity,
        counts,
        ArcLabelerTrainer.train(treebanks.get(0).sentences(), seed),
        EnumSet.allOf(LexicalTerm.class),
        CaseFrameModel.Lexicon.NONE,
        null);
  }

  /** An arc that points leftwards, which the parser cannot make, teaches nothing. */
  static List<GenerationStep> steps(EojeolShape[] words, DependencyTree tree) {
    List<GenerationStep> steps = new ArrayList<>();
    int[] starts = new int[words.length];
    int[] siblings = new int[words.length];
    for (int word = 0; word < words.length; word++) {
      siblings[word] = word;
    }
    for (int word = words.length - 1; word >= 0; word--) {
      int head = tree.head(word + 1) - 1;
      if (head > word) {
        steps.add(new GenerationStep(words, word, head, siblings[head], /* stops= */ false));
        siblings[head] = word;
      }
    }
    for (int head = 0; head < words.length; head++) {
      starts[head] = siblings[head] == head ? head : starts[siblings[head]];
      if (starts[head] > 0) {
        steps.add(
            new GenerationStep(words, starts[head] - 1, head, siblings[head], /* stops= */ true));
      }
    }
    return steps;
  }
}
