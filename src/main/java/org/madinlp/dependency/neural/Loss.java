package org.madinlp.dependency.neural;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.madinlp.learn.Activations;
import org.madinlp.learn.Signal;
import org.madinlp.learn.Tape;

/** The cross-entropy of each word's head, and of its relation and tag given the right head. */
final class Loss {
  /** Below this, an arc's gradient is not worth its time. Most arcs are soon below it. */
  private static final float NEGLIGIBLE = 1e-4f;

  private final SchemeModel scheme;
  private final Scorer.Scores scores;
  private double sum;

  private Loss(SchemeModel scheme, Signal encoded) {
    this.scheme = scheme;
    this.scores = scheme.scorer().apply(encoded);
  }

  /**
   * Returns the loss of a batch, and leaves its gradient on the tape.
   *
   * @param features those of each word of the batch, in order
   */
  static double differentiate(
      Network network, List<EncodedSentence> batch, int[][] features, Tape tape) {
    int[] lengths = batch.stream().mapToInt(EncodedSentence::size).toArray();
    Signal encoded = network.encoder().encode(features, lengths, tape);
    double sum = 0;
    for (SchemeModel scheme : network.schemes()) {
      List<EncodedSentence> examples = new ArrayList<>();
      IntStream.Builder words = IntStream.builder();
      int start = 0;
      for (EncodedSentence example : batch) {
        if (example.scheme.equals(scheme.name())) {
          examples.add(example);
          IntStream.range(start, start + example.size()).forEach(words);
        }
        start += example.size();
      }
      if (!examples.isEmpty()) {
        sum += new Loss(scheme, encoded.rows(words.build().toArray())).of(examples);
      }
    }
    tape.backward();
    return sum;
  }

  private double of(List<EncodedSentence> examples) {
    IntStream.Builder heads = IntStream.builder();
    int start = 0;
    for (EncodedSentence example : examples) {
      for (int word = 0; word < example.size(); word++) {
        addHead(example, start, word);
        heads.add(start + example.heads[word]);
      }
      start += example.size();
    }
    Signal labels = scores.labels(heads.build().toArray());
    int firstTag = scheme.labels().relations().size();
    int row = 0;
    for (EncodedSentence example : examples) {
      for (int word = 0; word < example.size(); word++, row++) {
        addLabel(labels, row, 0, firstTag, example.relations[word]);
        addLabel(labels, row, firstTag, scheme.labels().size(), firstTag + example.tags[word]);
      }
    }
    return sum;
  }

  private void addHead(EncodedSentence example, int start, int word) {
    int size = example.size();
    int first = scheme.firstCandidate(word, size);
    float[] arcs = new float[size];
    for (int head = first; head < size; head++) {
      arcs[head] = scores.arc(start + word, start + head);
    }
    float[] probabilities = Activations.softmax(arcs, first, size);
    count(probabilities[example.heads[word]]);
    for (int head = first; head < size; head++) {
      float slope = probabilities[head] - example.target(word, head);
      if (Math.abs(slope) > NEGLIGIBLE) {
        scores.addArcSlope(start + word, start + head, slope);
      }
    }
  }

  private void addLabel(Signal labels, int row, int from, int to, int right) {
    float[] probabilities = Activations.softmax(labels.values()[row], from, to);
    count(probabilities[right]);
    probabilities[right] -= 1;
    System.arraycopy(probabilities, from, labels.gradient()[row], from, to - from);
  }

  private void count(float probability) {
    sum -= Math.log(Math.max(probability, 1e-9));
  }
}
