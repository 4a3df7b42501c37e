package org.madinlp.morph.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.Progress;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.NormalizedToken;
import org.madinlp.morph.lexicon.TextStatistics;
import org.madinlp.morph.lexicon.TreebankLexicon;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;

/** Trains a {@link MorphModel} by conditional likelihood. The same input gives the same model. */
public final class MorphTrainer {
  /** The shares of sentences that lose spaces or their stop, so the model learns to do without. */
  private static final double UNSPACED_SHARE = 0.15;

  private static final double UNSTOPPED_SHARE = 0.3;

  private static final int SNAPSHOT_INTERVAL = 1000;

  private final int epochs;
  private final long seed;
  private final Progress progress;

  private record Example(List<GoldWord> words, int treebank) {}

  public MorphTrainer(int epochs, long seed, Progress progress) {
    this.epochs = epochs;
    this.seed = seed;
    this.progress = progress;
  }

  /**
   * Trains a model.
   *
   * @param treebanks the model follows the conventions of the first, and learns from all
   * @param rawText gives sentences of plain text to the consumer, or is null to do without
   * @param devScores describes each epoch's model, for the progress report
   */
  public MorphModel train(
      List<List<Sentence>> treebanks,
      @Nullable Consumer<Consumer<Sentence>> rawText,
      Function<MorphModel, String> devScores) {
    TextStatistics statistics = TextStatistics.NONE;
    if (rawText != null) {
      TextCounter counter = new TextCounter(fit(treebanks, statistics, devScores));
      progress.begin("raw text", -1);
      rawText.accept(
          sentence -> {
            counter.count(sentence);
            progress.advance(1);
          });
      statistics = counter.statistics();
    }
    return fit(treebanks, statistics, devScores);
  }

  private MorphModel fit(
      List<List<Sentence>> treebanks,
      TextStatistics statistics,
      Function<MorphModel, String> devScores) {
    List<List<Example>> examples = new ArrayList<>();
    int words = 0;
    for (int treebank = 0; treebank < treebanks.size(); treebank++) {
      examples.add(examples(treebanks.get(treebank), treebank));
      words += examples.get(treebank).stream().mapToInt(example -> example.words.size()).sum();
    }
    if (examples.get(0).isEmpty()) {
      throw new BadInputException("the first treebank has no sentence with Sejong morphemes");
    }
    TreebankLexicon lexicon = LexiconBuilder.build(treebanks);
    TrainingWeights weights = new TrainingWeights(tableBits(words), treebanks.size());
    Likelihood likelihood = new Likelihood(lexicon, statistics, weights);
    Random random = new Random(seed);
    for (int epoch = 1; ; epoch++) {
      List<Example> order = order(examples, random);
      progress.begin("epoch " + epoch, order.size());
      int left = order.size();
      for (Example example : order) {
        likelihood.addGradient(varied(example.words, random), example.treebank);
        weights.step();
        if (--left % SNAPSHOT_INTERVAL == 0) {
          weights.snapshot();
        }
        progress.advance(1);
      }
      MorphModel model = new MorphModel(lexicon, statistics, weights.averaged());
      progress.report(
          String.format(
                  Locale.ROOT,
                  "epoch %d: lattice coverage %.2f %s",
                  epoch,
                  100 * likelihood.coverage(),
                  devScores.apply(model))
              .strip());
      if (epoch >= epochs) {
        return model;
      }
    }
  }

  private static List<Example> examples(List<Sentence> sentences, int treebank) {
    List<Example> examples = new ArrayList<>();
    for (Sentence sentence : sentences) {
      List<GoldWord> words = GoldWord.of(sentence, treebank == 0);
      if (words.stream().anyMatch(word -> !word.morphemes().isEmpty())) {
        examples.add(new Example(words, treebank));
      }
    }
    return examples;
  }

  /** One epoch. A large secondary treebank gives a sample, so that it cannot drown the primary. */
  private static List<Example> order(List<List<Example>> treebanks, Random random) {
    List<Example> primary = treebanks.get(0);
    List<Example> order = new ArrayList<>();
    for (List<Example> treebank : treebanks.subList(1, treebanks.size())) {
      Collections.shuffle(treebank, random);
      order.addAll(
          treebank.subList(0, Math.min(treebank.size(), Math.max(3 * primary.size(), 6000))));
    }
    order.addAll(primary);
    Collections.shuffle(order, random);
    return order;
  }

  /** The sentence as it stands, or now and then as people type it. */
  private static List<GoldWord> varied(List<GoldWord> words, Random random) {
    List<GoldWord> spaced = random.nextDouble() < UNSPACED_SHARE ? unspaced(words, random) : words;
    return random.nextDouble() < UNSTOPPED_SHARE
        ? spaced.stream().map(GoldWord::withoutStop).toList()
        : spaced;
  }

  private static List<GoldWord> unspaced(List<GoldWord> words, Random random) {
    List<GoldWord> joined = new ArrayList<>();
    GoldWord current = words.get(0);
    for (GoldWord next : words.subList(1, words.size())) {
      String text = current.text();
      if (next.gapBefore() == NormalizedToken.SPACE
          && text.length() < 20
          && random.nextInt(4) > 0) {
        current = current.joinedTo(next);
      } else {
        joined.add(current);
        current = next;
      }
    }
    joined.add(current);
    return joined;
  }

  /** About sixteen weights for each word of training text. */
  private static int tableBits(int words) {
    return Math.min(22, Math.max(14, Integer.SIZE - Integer.numberOfLeadingZeros(words) + 4));
  }
}
