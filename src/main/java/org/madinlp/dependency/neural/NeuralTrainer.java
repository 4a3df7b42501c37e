package org.madinlp.dependency.neural;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.madinlp.dependency.Augmenter;
import org.madinlp.learn.BiLstm;
import org.madinlp.learn.Embeddings;
import org.madinlp.learn.Progress;
import org.madinlp.learn.Vocabulary;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

/** Trains a {@link NeuralModel}. The same settings and data give the same model. */
public final class NeuralTrainer {
  private static final int EMBEDDING_WIDTH = 132;

  /**
   * The size of the network and the course of its training.
   *
   * @param width that of each direction of each LSTM layer; multiples of 3 run fastest
   * @param dropout the share of values that training hides, from 0 to below 1
   */
  public record Settings(int width, int layers, int epochs, float dropout, long seed) {}

  private record Plan(Network network, List<TrainingLoop.Pool> pools) {}

  private final Settings settings;
  private final Progress progress;
  private final List<Lesson> lessons = new ArrayList<>();
  private @Nullable UnaryOperator<Sentence> analyzer;
  private @Nullable Source start;
  private @Nullable Source partner;
  private @Nullable RawText pretraining;
  private double augmentation;
  private Function<NeuralModel, String> devScores = model -> "";

  public NeuralTrainer(Settings settings, Progress progress) {
    this.settings = settings;
    this.progress = progress;
  }

  /** Trains mostly on the morphemes that the analyser gives the treebanks' own tokens. */
  public NeuralTrainer analyzingWith(UnaryOperator<Sentence> analyzer) {
    this.analyzer = analyzer;
    return this;
  }

  /** Starts from a model's embeddings, and from its LSTM too if that has the size asked for. */
  public NeuralTrainer startingFrom(Source model) {
    start = model;
    return this;
  }

  /** Keeps a model's networks, unchanged, beside the new one. It must have had the same sets. */
  public NeuralTrainer joining(Source model) {
    partner = model;
    return this;
  }

  /** Starts the embedding of each stem that has none yet from its contexts in the text. */
  public NeuralTrainer pretrainingOn(RawText text) {
    pretraining = text;
    return this;
  }

  /** Also learns a lesson, of whose scheme there must be some training set. */
  public NeuralTrainer learning(Lesson lesson) {
    lessons.add(lesson);
    return this;
  }

  /**
   * Adds a variant of this share of the sentences of a head-final scheme: see {@link Augmenter}.
   */
  public NeuralTrainer augmenting(double share) {
    augmentation = share;
    return this;
  }

  /** Ends the report of each epoch with what the function says of the model so far. */
  public NeuralTrainer reporting(Function<NeuralModel, String> devScores) {
    this.devScores = devScores;
    return this;
  }

  /** A model with each scheme of the sets, of which there must be some. */
  public NeuralModel train(List<TrainingSet> sets) {
    Random random = new Random(settings.seed());
    Plan plan = prepare(sets, random);
    NeuralModel model = withPartner(plan.network());
    new TrainingLoop(plan.network(), plan.pools(), settings, random)
        .run(() -> devScores.apply(model), progress);
    return model;
  }

  private NeuralModel withPartner(Network network) {
    List<Network> networks = new ArrayList<>();
    if (partner != null) {
      networks.addAll(NeuralModel.load(partner).networks());
      if (!network.agreesWith(networks.get(0))) {
        throw new BadInputException(
            partner.name(),
            "its schemes or labels differ; give the treebanks that it had, in that order");
      }
    }
    networks.add(network);
    return new NeuralModel(networks);
  }

  private Plan prepare(List<TrainingSet> sets, Random random) {
    Encoder old = start == null ? null : NeuralModel.load(start).networks().get(0).encoder();
    progress.begin("reading", sets.stream().mapToLong(set -> set.sentences().size()).sum());
    Augmenter augmenter = augmentation > 0 ? new Augmenter(augmentation, random) : null;
    List<PreparedTreebank> corpora =
        sets.stream().map(set -> new PreparedTreebank(set, analyzer, augmenter, progress)).toList();
    int width = old == null ? EMBEDDING_WIDTH : old.embeddings().width();
    Map<Long, float[]> known = knownVectors(old, width, random);
    FeatureTable features = features(known.keySet(), corpora);
    Map<String, EncodedSentence.Origin> origins = new LinkedHashMap<>();
    Map<String, List<EncodedSentence>> defining = new LinkedHashMap<>();
    List<TrainingLoop.Pool> pools = new ArrayList<>();
    for (int i = 0; i < sets.size(); i++) {
      String scheme = sets.get(i).scheme();
      int treebank = features.idOf(EmbeddingFeatures.treebank(i));
      origins.putIfAbsent(
          scheme, new EncodedSentence.Origin(scheme, treebank, new Vocabulary(), new Vocabulary()));
      List<EncodedSentence> examples =
          corpora.get(i).examples(originOf(origins, scheme).ofTreebank(treebank), features);
      defining.putIfAbsent(scheme, examples);
      pools.add(new TrainingLoop.Pool(examples, sets.get(i).weight()));
    }
    for (Lesson lesson : lessons) {
      List<EncodedSentence> taught =
          PreparedTreebank.taught(lesson, augmenter, originOf(origins, lesson.scheme), features);
      if (!taught.isEmpty()) {
        pools.add(new TrainingLoop.Pool(taught, lesson.weight));
      }
    }
    Encoder encoder =
        new Encoder(features, embeddings(features, known, width), layers(old, width, random));
    List<SchemeModel> schemes = new ArrayList<>();
    defining.forEach(
        (scheme, examples) -> {
          EncodedSentence.Origin origin = originOf(origins, scheme);
          Labels labels = Labels.allowing(origin.relations(), origin.tags(), examples);
          Scorer scorer = Scorer.random(encoder.outputs(), labels.size(), random);
          schemes.add(new SchemeModel(scheme, origin.treebank(), labels, scorer));
        });
    return new Plan(new Network(encoder, List.copyOf(schemes)), pools);
  }

  private static EncodedSentence.Origin originOf(
      Map<String, EncodedSentence.Origin> origins, String scheme) {
    EncodedSentence.Origin origin = origins.get(scheme);
    if (origin == null) {
      throw new IllegalArgumentException("no training set has the scheme " + scheme);
    }
    return origin;
  }

  private Map<Long, float[]> knownVectors(@Nullable Encoder old, int width, Random random) {
    Map<Long, float[]> known = new LinkedHashMap<>();
    for (int id = 0; old != null && id < old.features().size(); id++) {
      known.put(old.features().key(id), old.embeddings().vector(id));
    }
    if (pretraining != null) {
      StemVectors.learn(pretraining, width, random, progress).forEach(known::putIfAbsent);
    }
    return known;
  }

  private static FeatureTable features(Set<Long> known, List<PreparedTreebank> corpora) {
    FeatureTable features = new FeatureTable();
    known.forEach(features::add);
    for (int i = 0; i < corpora.size(); i++) {
      features.add(EmbeddingFeatures.treebank(i));
    }
    PreparedTreebank.addCommonFeatures(corpora, features);
    return features;
  }

  /** A new feature starts at zero, which is also what an unknown one adds. */
  private static Embeddings embeddings(FeatureTable features, Map<Long, float[]> known, int width) {
    float[][] vectors = new float[features.size()][];
    for (int id = 0; id < vectors.length; id++) {
      vectors[id] = known.getOrDefault(features.key(id), new float[width]);
    }
    return new Embeddings(vectors);
  }

  private List<BiLstm> layers(@Nullable Encoder old, int inputs, Random random) {
    if (old != null
        && old.layers().size() == settings.layers()
        && old.outputs() == 2 * settings.width()) {
      return old.layers();
    }
    List<BiLstm> layers = new ArrayList<>();
    while (layers.size() < settings.layers()) {
      int width = settings.width();
      layers.add(BiLstm.random(layers.isEmpty() ? inputs : 2 * width, width, random));
    }
    return List.copyOf(layers);
  }
}
