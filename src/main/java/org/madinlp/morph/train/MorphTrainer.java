package org.madinlp.morph.train;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.madinlp.learn.Progress;
import org.madinlp.morph.MorphAnalyzer;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.sentence.Sentence;

/**
 * Trains a {@link MorphModel}: counts from labelled text, then the lattice's weights, then the
 * context model on what those leave open. The same input gives the same model.
 */
public final class MorphTrainer {
  private final int epochs;
  private final long seed;
  private final Progress progress;

  public MorphTrainer(int epochs, long seed, Progress progress) {
    this.epochs = epochs;
    this.seed = seed;
    this.progress = progress;
  }

  /**
   * Trains a model.
   *
   * @param devScores describes each stage's model, for the progress report
   */
  public MorphModel train(TrainingData data, Function<MorphModel, String> devScores) {
    LatticeTrainer lattice = new LatticeTrainer(data.treebanks(), progress);
    TextCounter counter = new TextCounter();
    List<TrainingData.Corpus<Sentence>> taught =
        data.labelled().stream().map(MorphTrainer::checked).toList();
    for (TrainingData.Corpus<Sentence> text : taught) {
      read("counts", text, lattice.sampler().andThen(counter::count));
    }
    TrainingData.Corpus<Sentence> labelled =
        action -> taught.forEach(text -> read("hard words", text, action));
    MorphModel model = lattice.fit(counter.statistics(), labelled, epochs, seed, devScores);
    if (!data.raw().isEmpty()) {
      MorphAnalyzer first = new MorphAnalyzer(model, UserDictionary.EMPTY, TypoTable.NONE);
      for (TrainingData.Corpus<Sentence> text : data.raw()) {
        read("raw text", text, sentence -> counter.count(first.analyzeKeepingTokens(sentence)));
      }
      model = lattice.fit(counter.statistics(), labelled, epochs, seed, devScores);
    }
    if (counter.commonestLemmas().isEmpty()) {
      return model;
    }
    ContextExamples examples =
        new ContextExamples(model, counter.commonestLemmas(), counter.commonestClosings());
    taught.forEach(text -> read("contexts", text, sentence -> examples.add(sentence, false)));
    data.raw().forEach(text -> read("contexts", text, sentence -> examples.add(sentence, false)));
    data.treebanks()
        .forEach(treebank -> treebank.forEach(sentence -> examples.add(sentence, true)));
    data.headwords().forEach(text -> read("headwords", text, examples::add));
    model =
        new MorphModel(
            model.lexicons, model.weights, new ContextTrainer(examples, seed).fit(progress));
    progress.report(("context model " + devScores.apply(model)).strip());
    return model;
  }

  private static TrainingData.Corpus<Sentence> checked(TrainingData.Corpus<Sentence> text) {
    return action -> text.forEach(sentence -> action.accept(CommonNouns.restored(sentence)));
  }

  private <T> void read(String phase, TrainingData.Corpus<T> corpus, Consumer<T> action) {
    progress.begin(phase, -1);
    corpus.forEach(action.andThen(unused -> progress.advance(1)));
  }
}
