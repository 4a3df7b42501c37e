package org.madinlp.bilingual.english;

import static org.madinlp.bilingual.english.EnglishTemplates.LEFT;
import static org.madinlp.bilingual.english.EnglishTemplates.RIGHT;
import static org.madinlp.bilingual.english.EnglishTemplates.START;
import static org.madinlp.bilingual.english.EnglishTemplates.STATES;

/**
 * How often each event is expected in each state, over all trees of a sentence: inside and outside
 * over the half-spans of {@link EnglishChart}.
 */
final class EnglishExpectations {
  private final EnglishTemplates sentence;
  private final int size;
  private final double[] weights;
  private final double[] counts;
  private final Tables inside;
  private final Tables outside;

  private static final class Tables {
    final double[] open;
    final double[] closed;
    final double[] arcs;

    Tables(int size) {
      open = new double[2 * size * size * STATES];
      closed = new double[2 * size * size];
      arcs = new double[size * size];
    }
  }

  private EnglishExpectations(EnglishTemplates sentence, float[] scores) {
    this.sentence = sentence;
    size = sentence.size();
    weights = new double[scores.length];
    counts = new double[scores.length];
    inside = new Tables(size);
    outside = new Tables(size);
    for (int word = 0; word < size; word++) {
      exponentiate(scores, sentence.attach(0, word), size + 1);
      exponentiate(scores, sentence.stop(word, LEFT), 1);
      exponentiate(scores, sentence.stop(word, RIGHT), 1);
    }
  }

  /** The expected counts, laid out as the scores are. */
  static double[] of(EnglishTemplates sentence, float[] scores) {
    return new EnglishExpectations(sentence, scores).compute();
  }

  /** Every tree has just one of these events, so scaling them together changes no probability. */
  private void exponentiate(float[] scores, int firstEvent, int events) {
    float largest = Float.NEGATIVE_INFINITY;
    for (int i = 0; i < events; i++) {
      int from = (firstEvent + i * size) * STATES;
      for (int step = from; step < from + STATES; step++) {
        largest = scores[step] > largest ? scores[step] : largest;
      }
    }
    for (int i = 0; i < events; i++) {
      int from = (firstEvent + i * size) * STATES;
      for (int step = from; step < from + STATES; step++) {
        weights[step] = Math.exp(scores[step] - largest);
      }
    }
  }

  private double[] compute() {
    for (int width = 0; width < size; width++) {
      for (int first = 0; first + width < size; first++) {
        forward(RIGHT, first, first + width);
        forward(LEFT, first + width, first);
      }
    }
    startFromRoots();
    for (int width = size - 1; width >= 0; width--) {
      for (int first = 0; first + width < size; first++) {
        backward(RIGHT, first, first + width);
        backward(LEFT, first + width, first);
      }
    }
    for (int step = 0; step < counts.length; step++) {
      counts[step] *= weights[step];
    }
    return counts;
  }

  private void startFromRoots() {
    double total = 0;
    for (int root = 0; root < size; root++) {
      total +=
          weights[sentence.root(root) * STATES + START]
              * inside.closed[half(LEFT, root, 0)]
              * inside.closed[half(RIGHT, root, size - 1)];
    }
    for (int root = 0; root < size; root++) {
      int step = sentence.root(root) * STATES + START;
      int left = half(LEFT, root, 0);
      int right = half(RIGHT, root, size - 1);
      counts[step] = inside.closed[left] * inside.closed[right] / total;
      outside.closed[left] = weights[step] * inside.closed[right] / total;
      outside.closed[right] = weights[step] * inside.closed[left] / total;
    }
  }

  private void forward(int side, int head, int last) {
    int outward = 2 * side - 1;
    int half = half(side, head, last);
    for (int split = head; split != last; split += outward) {
      inside.arcs[head * size + last] +=
          step(half(side, head, split), sentence.attach(head, last))
              * inside.closed[half(1 - side, last, split + outward)];
    }
    inside.open[half * STATES + START] = head == last ? 1 : 0;
    for (int child = last; child != head; child -= outward) {
      inside.open[half * STATES + sentence.tag(child)] +=
          inside.arcs[head * size + child] * inside.closed[half(side, child, last)];
    }
    inside.closed[half] = step(half, sentence.stop(head, side));
  }

  private void backward(int side, int head, int last) {
    int outward = 2 * side - 1;
    int half = half(side, head, last);
    stepBack(half, sentence.stop(head, side), outside.closed[half]);
    for (int child = last; child != head; child -= outward) {
      double above = outside.open[half * STATES + sentence.tag(child)];
      outside.arcs[head * size + child] += above * inside.closed[half(side, child, last)];
      outside.closed[half(side, child, last)] += above * inside.arcs[head * size + child];
    }
    double arc = outside.arcs[head * size + last];
    for (int split = head; split != last; split += outward) {
      int nearer = half(side, head, split);
      int facing = half(1 - side, last, split + outward);
      outside.closed[facing] += arc * step(nearer, sentence.attach(head, last));
      stepBack(nearer, sentence.attach(head, last), arc * inside.closed[facing]);
    }
  }

  private double step(int half, int event) {
    double sum = 0;
    for (int state = 0; state < STATES; state++) {
      sum += inside.open[half * STATES + state] * weights[event * STATES + state];
    }
    return sum;
  }

  private void stepBack(int half, int event, double above) {
    for (int state = 0; state < STATES; state++) {
      outside.open[half * STATES + state] += above * weights[event * STATES + state];
      counts[event * STATES + state] += above * inside.open[half * STATES + state];
    }
  }

  private int half(int side, int head, int last) {
    return (side * size + head) * size + last;
  }
}
