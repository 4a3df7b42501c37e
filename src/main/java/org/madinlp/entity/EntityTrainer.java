package org.madinlp.entity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.madinlp.learn.Adam;
import org.madinlp.learn.BiLstm;
import org.madinlp.learn.JitWarmUp;
import org.madinlp.learn.Linear;
import org.madinlp.learn.Matrices;
import org.madinlp.learn.Progress;
import org.madinlp.learn.Signal;
import org.madinlp.learn.Tape;
import org.madinlp.learn.VectorAdaGrad;
import org.madinlp.sentence.Entity;
import org.madinlp.sentence.Sentence;

/** Trains an {@link EntityModel}. The same settings and data give the same model. */
public final class EntityTrainer {
  private static final int EMBEDDING_WIDTH = 48;
  private static final int LSTM_WIDTH = 57;
  private static final int MOST_WORD_FEATURES = 40_000;
  private static final int MOST_LETTER_FEATURES = 120_000;
  private static final int BATCH_WORDS = 300;
  private static final float PEAK_RATE = 0.006f;
  private static final double WARM_UP = 0.02;
  private static final float LETTER_RATE = 0.03f;

  /** A word's features are dropped at this multiple of the rate for single values. */
  private static final float FEATURE_DROPOUT = 0.7f;

  /** A letter's feature counts this little, towards being kept, away from any entity. */
  private static final float FAR_COUNT = 0.05f;

  /** A letter whose squared gradient is below this is right already, as most are. */
  private static final float NEGLIGIBLE = 1e-5f;

  /**
   * The course of training.
   *
   * @param dropout the share of values that training hides, from 0 to below 1
   */
  public record Settings(int epochs, float dropout, long seed) {}

  /**
   * Sentences that have morphemes and entities. They say nothing of a type that none of them has.
   *
   * @param weight how often an epoch goes through them
   */
  public record Corpus(List<Sentence> sentences, double weight) {
    Stream<String> types() {
      return sentences.stream().flatMap(s -> s.entities().orElseThrow().stream()).map(Entity::type);
    }
  }

  private static final class Example {
    final Letters letters;
    final List<Mention> gold = new ArrayList<>();
    final int[] labelled;
    final int[][] vectors;

    /** These two hold keys until the model's features are chosen, and then ids. */
    final int[][] wordFeatures;

    final int[][] letterFeatures;

    Example(Sentence sentence, int[] labelled, Gazetteer gazetteer, KeyedVectors pretrained) {
      this.labelled = labelled;
      letters = new Letters(sentence);
      for (Entity entity : sentence.entities().orElseThrow()) {
        Optional.ofNullable(letters.mention(entity)).ifPresent(gold::add);
      }
      EntityFeatures features = new EntityFeatures(letters, Expressions.find(letters), gazetteer);
      vectors = pretrained.index.idsOf(features.ofVectors());
      wordFeatures = features.ofWords();
      letterFeatures = features.ofLetters(word -> true);
    }
  }

  private final Settings settings;
  private final Progress progress;
  private final Random random;
  private final SplittableRandom noise;

  public EntityTrainer(Settings settings, Progress progress) {
    this.settings = settings;
    this.progress = progress;
    this.random = new Random(settings.seed());
    this.noise = new SplittableRandom(settings.seed());
  }

  /** A model that knows no type yet, to {@link #train} from. */
  public EntityModel blank(Gazetteer gazetteer, KeyedVectors pretrained) {
    return new EntityModel(
        List.of(),
        gazetteer,
        pretrained,
        KeyedVectors.empty(EMBEDDING_WIDTH),
        BiLstm.random(EMBEDDING_WIDTH + pretrained.vectors.width(), LSTM_WIDTH, random),
        List.of(),
        KeyedVectors.empty(0));
  }

  /**
   * A model with the types of the start and of the corpora, of which each must have some entity.
   *
   * @param start whose layers are taken over and changed
   * @param devScores what the report of each epoch says of the model so far
   */
  public EntityModel train(
      EntityModel start, List<Corpus> corpora, Function<EntityModel, String> devScores) {
    List<String> types =
        Stream.concat(start.types().stream(), corpora.stream().flatMap(Corpus::types).sorted())
            .distinct()
            .toList();
    progress.begin("features", corpora.size());
    List<List<Example>> pools = corpora.stream().map(c -> examples(c, types, start)).toList();
    EntityModel model = extended(start, types, pools.stream().flatMap(List::stream).toList());
    float[][] weights = new float[model.letters().index.size()][];
    Arrays.setAll(weights, model.letters().vectors::view);
    VectorAdaGrad letterOptimiser = new VectorAdaGrad(weights, LETTER_RATE, 0.05f);
    Tape tape = new Tape(settings.dropout(), random);
    Adam adam = new Adam();
    JitWarmUp.run();
    for (int epoch = 0; epoch < settings.epochs(); epoch++) {
      List<Example> examples = new ArrayList<>();
      for (int i = 0; i < pools.size(); i++) {
        draw(pools.get(i), corpora.get(i).weight(), epoch, examples);
      }
      Collections.shuffle(examples, random);
      String name = "epoch " + (epoch + 1) + "/" + settings.epochs();
      progress.begin(name, examples.size());
      double loss = 0;
      for (int first = 0, end = 0; first < examples.size(); first = end) {
        for (int words = 0; end < examples.size() && words < BATCH_WORDS; end++) {
          words += examples.get(end).letters.words();
        }
        loss += learn(model, examples.subList(first, end), tape, letterOptimiser);
        double done = (epoch + (first + end) / 2.0 / examples.size()) / settings.epochs();
        adam.step(tape, (float) (PEAK_RATE * Math.min(done / WARM_UP, 1 - done)));
        progress.advance(end - first);
      }
      progress.report(
          String.format(
              Locale.ROOT,
              "%s: loss %.3f%s",
              name,
              loss / examples.size(),
              devScores.apply(model)));
    }
    return model;
  }

  private List<Example> examples(Corpus corpus, List<String> types, EntityModel start) {
    int[] labelled = corpus.types().distinct().mapToInt(types::indexOf).sorted().toArray();
    List<Example> examples = new ArrayList<>();
    for (Sentence sentence : corpus.sentences()) {
      examples.add(new Example(sentence, labelled, start.gazetteer(), start.pretrained()));
    }
    examples.removeIf(example -> example.letters.words() == 0);
    Collections.shuffle(examples, random);
    progress.advance(1);
    return examples;
  }

  /** Each epoch goes on round a pool from where the last one stopped. */
  private static void draw(List<Example> pool, double weight, int epoch, List<Example> drawn) {
    long share = (long) Math.ceil(weight * pool.size());
    for (long i = epoch * share; i < (epoch + 1) * share; i++) {
      drawn.add(pool.get((int) (i % pool.size())));
    }
  }

  /** Adds the new types and the commonest features, and turns the examples' keys into ids. */
  private EntityModel extended(EntityModel start, List<String> types, List<Example> examples) {
    KeyCounts wordCounts = new KeyCounts();
    KeyCounts letterCounts = new KeyCounts();
    for (Example example : examples) {
      for (int[] keys : example.wordFeatures) {
        Arrays.stream(keys).forEach(key -> wordCounts.add(key, 1));
      }
      BitSet near = new BitSet();
      example.gold.forEach(gold -> near.set(Math.max(gold.begin() - 1, 0), gold.end() + 1));
      for (int i = 0; i < example.letterFeatures.length; i++) {
        for (int key : example.letterFeatures[i]) {
          letterCounts.add(key, near.get(i) ? 1 : FAR_COUNT);
        }
      }
    }
    KeyedVectors words =
        start
            .words()
            .extended(wordCounts.commonest(MOST_WORD_FEATURES, 2), start.words().vectors.width());
    KeyedVectors letters =
        start
            .letters()
            .extended(
                letterCounts.commonest(MOST_LETTER_FEATURES, 1 + FAR_COUNT),
                SpanLattice.PARTS * types.size());
    for (Example example : examples) {
      toIds(example.wordFeatures, words.index);
      toIds(example.letterFeatures, letters.index);
    }
    List<Linear> outputs = new ArrayList<>(start.outputs());
    int newTypes = types.size() - start.types().size();
    if (newTypes > 0) {
      outputs.add(Linear.random(start.lstm().outputs(), EntityModel.WORD_PARTS * newTypes, random));
    }
    return new EntityModel(
        types,
        start.gazetteer(),
        start.pretrained(),
        words,
        start.lstm(),
        List.copyOf(outputs),
        letters);
  }

  private static void toIds(int[][] rows, KeyIndex index) {
    System.arraycopy(index.idsOf(rows), 0, rows, 0, rows.length);
  }

  /**
   * Steps the letters' weights, leaves the network's gradients on the tape, and returns the loss.
   */
  private double learn(EntityModel model, List<Example> batch, Tape tape, VectorAdaGrad optimiser) {
    float share = FEATURE_DROPOUT * settings.dropout();
    Signal wordScores =
        model.scoreWords(
            thinned(batch.stream().flatMap(example -> Arrays.stream(example.wordFeatures)), share),
            thinned(batch.stream().flatMap(example -> Arrays.stream(example.vectors)), share / 2),
            batch.stream().mapToInt(example -> example.letters.words()).toArray(),
            tape);
    double loss = 0;
    int first = 0;
    for (Example example : batch) {
      int[][] features = thinned(Arrays.stream(example.letterFeatures), settings.dropout());
      float[][] scores = model.letters().vectors.apply(features, null).values();
      model.spread(example.letters, wordScores.values(), first, scores);
      loss +=
          new SpanLattice(example.letters, scores, model.types())
              .differentiate(example.gold, example.labelled);
      model.gather(example.letters, scores, wordScores.gradient(), first);
      step(optimiser, features, scores);
      first += example.letters.words();
    }
    tape.backward();
    return loss;
  }

  private static void step(VectorAdaGrad optimiser, int[][] features, float[][] slopes) {
    for (int i = 0; i < slopes.length; i++) {
      float squaredNorm = Matrices.dot(slopes[i], slopes[i]);
      for (int k = 0; squaredNorm > NEGLIGIBLE && k < features[i].length; k++) {
        optimiser.step(features[i][k], 1, slopes[i], squaredNorm);
      }
    }
  }

  /** The rows without a share of their features. */
  private int[][] thinned(Stream<int[]> rows, float share) {
    return rows.map(row -> thinned(row, share)).toArray(int[][]::new);
  }

  private int[] thinned(int[] row, float share) {
    int[] kept = new int[row.length];
    int count = 0;
    for (int feature : row) {
      kept[count] = feature;
      count += noise.nextFloat() < share ? 0 : 1;
    }
    return Arrays.copyOf(kept, count);
  }
}
