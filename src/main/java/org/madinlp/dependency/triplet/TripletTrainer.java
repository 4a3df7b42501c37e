package org.madinlp.dependency.triplet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.madinlp.dependency.ArcLabeler;
import org.madinlp.dependency.ArcLabelerTrainer;
import org.madinlp.learn.Activations;
import org.madinlp.learn.AdaGrad;
import org.madinlp.learn.Progress;
import org.madinlp.sentence.Sentence;

/**
 * Fits a {@link TripletModel} to several corpora by maximum likelihood. With Daumé's feature
 * augmentation (section 5.3) each feature has a general weight and one for each corpus, and the
 * model keeps the sum of the general weight and the target's.
 */
public final class TripletTrainer {
  /**
   * How to train.
   *
   * @param augments false to concatenate the corpora, as if they were one
   */
  public record Settings(
      Method method, FeatureSet features, boolean augments, int epochs, long seed) {}

  private static final float DECAY = 0.001f;

  /** A choice that is got right this surely teaches too little to be worth a step. */
  private static final float LEARNED = 0.995f;

  /** A choice, its right outcome, and where the table of its corpus starts. */
  private record Event(HeadChoice choice, int outcome, int table) {}

  private final Settings settings;
  private final CandidateRules rules;
  private final Progress progress;

  /** A trainer of models that parse under the rules with which the Korean corpora were read. */
  public TripletTrainer(Settings settings, CandidateRules rules, Progress progress) {
    this.settings = settings;
    this.rules = rules;
    this.progress = progress;
  }

  /**
   * The model for the target, which is the first corpus that has sentences. If none has, the model
   * takes the nearest candidate. Labels are learned from all Korean sentences, the target's last.
   */
  public TripletModel train(List<TripletCorpus> corpora) {
    List<TripletCorpus> used = corpora.stream().filter(corpus -> corpus.size() > 0).toList();
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < used.size(); i++) {
      addEvents(used.get(i), (settings.augments ? i + 1 : 1) * HeadChoice.WEIGHTS, events);
    }
    float[] tables = new float[(1 + Math.max(used.size(), 1)) * HeadChoice.WEIGHTS];
    fit(events, tables);
    float[] weights = new float[HeadChoice.WEIGHTS];
    for (int slot = 0; slot < weights.length; slot++) {
      weights[slot] = tables[slot] + tables[HeadChoice.WEIGHTS + slot];
    }
    ArcLabeler labeler =
        ArcLabelerTrainer.train(
            korean(used.stream().limit(1)), korean(used.stream().skip(1)), settings.seed);
    return new TripletModel(settings.method, settings.features, rules, weights, labeler);
  }

  private static List<Sentence> korean(Stream<TripletCorpus> corpora) {
    return corpora
        .flatMap(corpus -> corpus.examples().stream())
        .flatMap(example -> Stream.ofNullable(example.korean))
        .toList();
  }

  /** A word that has one candidate, or whose head is not among its three, teaches nothing. */
  private void addEvents(TripletCorpus corpus, int table, List<Event> events) {
    for (AnnotatedSentence example : corpus.examples()) {
      for (HeadChoice choice :
          settings.method.choices(example.words, () -> example.candidates, settings.features)) {
        int outcome = choice.outcomeOf(example.head(choice.word()));
        if (outcome >= 0 && choice.size() > 1) {
          events.add(new Event(choice, outcome, table));
        }
      }
    }
  }

  private void fit(List<Event> events, float[] tables) {
    AdaGrad optimiser = new AdaGrad(tables, settings.method.learningRate, DECAY);
    Random random = new Random(settings.seed);
    progress.begin("training", settings.epochs);
    for (int epoch = 0; epoch < settings.epochs; epoch++) {
      Collections.shuffle(events, random);
      events.forEach(event -> learn(event, tables, optimiser));
      progress.advance(1);
    }
  }

  private static void learn(Event event, float[] tables, AdaGrad optimiser) {
    float[] scores = new float[event.choice.size()];
    event.choice.addScores(tables, 0, scores);
    event.choice.addScores(tables, event.table, scores);
    float[] slopes = Activations.softmax(scores, 0, scores.length);
    if (slopes[event.outcome] < LEARNED) {
      slopes[event.outcome] -= 1;
      event.choice.addGradient(slopes, 0, optimiser);
      event.choice.addGradient(slopes, event.table, optimiser);
      optimiser.step();
    }
  }
}
