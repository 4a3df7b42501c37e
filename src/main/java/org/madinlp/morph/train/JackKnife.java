package org.madinlp.morph.train;

import java.util.List;
import java.util.stream.IntStream;
import org.madinlp.learn.Progress;
import org.madinlp.morph.MorphModel;
import org.madinlp.sentence.Sentence;

/**
 * Analysers that err on a treebank as on new text, for a later stage to learn from. Each keeps a
 * model's counts and context model, which come from raw text, and learns its morphemes and weights
 * anew from all folds but one.
 */
public record JackKnife(MorphModel base, List<Sentence> treebank, int folds, long seed) {
  private static final int EPOCHS = 4;

  /** Folds are runs of sentences, so that a document seldom lies in two. */
  public int foldOf(int sentence) {
    return (int) ((long) sentence * folds / treebank.size());
  }

  /** The model that has not seen a fold. */
  public MorphModel without(int fold) {
    List<Sentence> others =
        IntStream.range(0, treebank.size())
            .filter(sentence -> foldOf(sentence) != fold)
            .mapToObj(treebank::get)
            .toList();
    MorphModel model =
        new LatticeTrainer(List.of(others), Progress.SILENT)
            .fit(base.lexicons.statistics(), action -> {}, EPOCHS, seed, unused -> "");
    return new MorphModel(model.lexicons, model.weights, base.context);
  }
}
