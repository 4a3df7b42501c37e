package org.madinlp.morph.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.madinlp.learn.Progress;
import org.madinlp.morph.MorphModel;
import org.madinlp.morph.NormalizedToken;
import org.madinlp.morph.lattice.WordAnalysis;
import org.madinlp.morph.lexicon.Edition;
import org.madinlp.morph.lexicon.Lexicons;
import org.madinlp.morph.lexicon.TextStatistics;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;

/** Fits the weights of the lattice by conditional likelihood. */
final class LatticeTrainer {
  /** The shares of sentences that lose spaces or their stop, so the model learns to do without. */
  private static final double UNSPACED_SHARE = 0.15;

  private static final double UNSTOPPED_SHARE = 0.3;

  private static final int SNAPSHOTS_AN_EPOCH = 16;

  /** So many words of each labelled text are enough: each feature soon has its examples. */
  private static final int TAUGHT_WORDS = 50_000;

  private final List<List<Sentence>> treebanks;
  private final List<List<LatticeExample>> examples = new ArrayList<>();
  private final List<LatticeExample> taught = new ArrayList<>();
  private final Progress progress;
  private int words;

  LatticeTrainer(List<List<Sentence>> treebanks, Progress progress) {
    this.treebanks = treebanks;
    this.progress = progress;
    for (List<Sentence> sentences : treebanks) {
      List<LatticeExample> own = new ArrayList<>();
      int treebank = examples.size();
      GoldWord.Origin origin =
          treebank == 0 ? GoldWord.Origin.PRIMARY_TREEBANK : GoldWord.Origin.OTHER_TREEBANK;
      sentences.forEach(sentence -> add(GoldWord.of(sentence, origin), treebank, own));
      examples.add(own);
    }
    if (examples.get(0).isEmpty()) {
      throw new BadInputException("the first treebank has no sentence with Sejong morphemes");
    }
  }

  /** Takes the sentences of one labelled text, of which it keeps the first. */
  Consumer<Sentence> sampler() {
    int most = words + TAUGHT_WORDS;
    return sentence -> {
      if (words < most) {
        add(GoldWord.of(sentence, GoldWord.Origin.TEACHER), treebanks.size(), taught);
      }
    };
  }

  /**
   * A model with no context. Each epoch has the treebanks, and its share of the labelled sentences.
   * The later ones also share the words that the first left in doubt.
   */
  MorphModel fit(
      TextStatistics statistics,
      TrainingData.Corpus<Sentence> labelled,
      int epochs,
      long seed,
      Function<MorphModel, String> devScores) {
    Lexicons lexicons =
        new Lexicons(TreebankLexiconBuilder.build(treebanks), statistics, Edition.SECOND);
    TrainingWeights weights =
        new TrainingWeights(tableBits(words), treebanks.size() + (taught.isEmpty() ? 0 : 1));
    Likelihood likelihood = new Likelihood(lexicons, weights);
    Random random = new Random(seed);
    Collections.shuffle(taught, random);
    List<LatticeExample> hard = List.of();
    for (int epoch = 1; ; epoch++) {
      List<LatticeExample> order = sample(examples, random);
      order.addAll(share(taught, epoch, epochs));
      order.addAll(share(hard, epoch - 1, epochs - 1));
      Collections.shuffle(order, random);
      progress.begin("epoch " + epoch, order.size());
      int left = order.size();
      for (LatticeExample example : order) {
        boolean isTeachers = example.treebank() == treebanks.size();
        likelihood.addGradient(varied(example, isTeachers, random), isTeachers);
        weights.step();
        if (--left % (order.size() / SNAPSHOTS_AN_EPOCH + 1) == 0) {
          weights.snapshot();
        }
        progress.advance(1);
      }
      MorphModel model = new MorphModel(lexicons, weights.averaged(), null);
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
      if (epoch == 1) {
        HardWords words = new HardWords(model, treebanks.size());
        labelled.forEach(words);
        hard = words.found;
        Collections.shuffle(hard, random);
      }
    }
  }

  private void add(List<GoldWord> sentence, int treebank, List<LatticeExample> into) {
    if (sentence.stream().anyMatch(word -> !word.morphemes().isEmpty())) {
      into.add(LatticeExample.sentence(sentence, treebank));
      words += sentence.size();
    }
  }

  /** One of some equal parts, counted from 1. */
  private static List<LatticeExample> share(List<LatticeExample> all, int part, int parts) {
    return all.isEmpty()
        ? all
        : all.subList((part - 1) * all.size() / parts, part * all.size() / parts);
  }

  /** A large secondary treebank gives a sample, so that it cannot drown the primary. */
  private static List<LatticeExample> sample(List<List<LatticeExample>> treebanks, Random random) {
    List<LatticeExample> primary = treebanks.get(0);
    List<LatticeExample> order = new ArrayList<>();
    for (List<LatticeExample> treebank : treebanks.subList(1, treebanks.size())) {
      Collections.shuffle(treebank, random);
      order.addAll(
          treebank.subList(0, Math.min(treebank.size(), Math.max(3 * primary.size(), 6000))));
    }
    order.addAll(primary);
    return order;
  }

  /** The sentence as it stands, or now and then as people type it. */
  private static LatticeExample varied(LatticeExample example, boolean isTeachers, Random random) {
    if (example.after() != WordAnalysis.BORDER) {
      return example;
    }
    List<GoldWord> words = example.words();
    // Joined words have no loose analysis, and a teacher is trusted for no more.
    List<GoldWord> spaced =
        !isTeachers && random.nextDouble() < UNSPACED_SHARE ? unspaced(words, random) : words;
    List<GoldWord> typed =
        random.nextDouble() < UNSTOPPED_SHARE
            ? spaced.stream().map(GoldWord::withoutStop).toList()
            : spaced;
    return new LatticeExample(example.before(), typed, example.after(), example.treebank());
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
