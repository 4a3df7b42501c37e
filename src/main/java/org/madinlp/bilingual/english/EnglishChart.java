package org.madinlp.bilingual.english;

import static org.madinlp.bilingual.english.EnglishTemplates.LEFT;
import static org.madinlp.bilingual.english.EnglishTemplates.RIGHT;
import static org.madinlp.bilingual.english.EnglishTemplates.START;
import static org.madinlp.bilingual.english.EnglishTemplates.STATES;

import java.util.Arrays;
import org.madinlp.bilingual.WordSpan;
import org.madinlp.bilingual.chart.Chart;
import org.madinlp.bilingual.chart.Derivation;

/**
 * The dependency trees of an English sentence, as binary derivations in which a head takes its left
 * and right children in any order. The joint parser needs all those orders, and there are O(n⁵)
 * such edges. But a head's two sides are independent, so the best score of any item is the sum of
 * two halves from Eisner and Satta's cubic chart, and edges are only listed on demand.
 */
public final class EnglishChart implements Chart {
  private static final long ROOT = -1;

  /** In place of both states, for a head that has stopped: its maximal span. */
  private static final int STOPPED = STATES;

  private final EnglishTemplates sentence;
  private final int size;
  private final float[] scores;

  /** The best score of a head's children on one side, up to a word, by the state reached. */
  private final float[] open;

  /** The same after stopping. */
  private final float[] closed;

  public EnglishChart(EnglishTemplates sentence, float[] scores) {
    this.sentence = sentence;
    this.size = sentence.size();
    this.scores = scores;
    open = new float[2 * size * size * STATES];
    closed = new float[2 * size * size];
    Arrays.fill(open, IMPOSSIBLE);
    float[] arcs = new float[size * size];
    for (int width = 0; width < size; width++) {
      for (int first = 0; first + width < size; first++) {
        fill(RIGHT, first, first + width, arcs);
        fill(LEFT, first + width, first, arcs);
      }
    }
  }

  /** An arc's score holds the head's nearer children, and the child's half that faces it. */
  private void fill(int side, int head, int last, float[] arcs) {
    int outward = 2 * side - 1;
    int half = half(side, head, last);
    float arc = IMPOSSIBLE;
    for (int split = head; split != last; split += outward) {
      float step = bestStep(half(side, head, split), sentence.attach(head, last));
      arc = Math.max(arc, step + closed[half(1 - side, last, split + outward)]);
    }
    arcs[head * size + last] = arc;
    open[half * STATES + START] = head == last ? 0 : IMPOSSIBLE;
    for (int child = last; child != head; child -= outward) {
      int item = half * STATES + sentence.tag(child);
      open[item] =
          Math.max(open[item], arcs[head * size + child] + closed[half(side, child, last)]);
    }
    closed[half] = bestStep(half, sentence.stop(head, side));
  }

  private float bestStep(int half, int event) {
    float best = IMPOSSIBLE;
    for (int state = 0; state < STATES; state++) {
      float score = open[half * STATES + state] + scores[event * STATES + state];
      best = score > best ? score : best;
    }
    return best;
  }

  private int half(int side, int head, int last) {
    return (side * size + head) * size + last;
  }

  @Override
  public long root() {
    return ROOT;
  }

  @Override
  public WordSpan span(long item) {
    return item == ROOT ? new WordSpan(0, size) : new WordSpan(field(item, 0), field(item, 1) + 1);
  }

  @Override
  public void edges(long item, Edges edges) {
    if (item == ROOT) {
      for (int head = 0; head < size; head++) {
        float score = phrase(0, size - 1, head) + scores[sentence.root(head) * STATES + START];
        edges.add(item(0, size - 1, head, STOPPED, STOPPED), NONE, score);
      }
    } else if (field(item, 3) == STOPPED) {
      stops(field(item, 0), field(item, 1), field(item, 2), edges);
    } else {
      attachments(item, LEFT, edges);
      attachments(item, RIGHT, edges);
    }
  }

  private void stops(int first, int last, int head, Edges edges) {
    for (int left = 0; left < STATES; left++) {
      float leftScore = step(LEFT, head, first, left, sentence.stop(head, LEFT));
      for (int right = 0; leftScore > IMPOSSIBLE && right < STATES; right++) {
        float rightScore = step(RIGHT, head, last, right, sentence.stop(head, RIGHT));
        edges.add(item(first, last, head, left, right), NONE, leftScore + rightScore);
      }
    }
  }

  /** The ways in which the outermost child on one side was the last to be taken. */
  private void attachments(long item, int side, Edges edges) {
    int head = field(item, 2);
    int outermost = field(item, side);
    int outward = 2 * side - 1;
    float otherSide =
        open[half(1 - side, head, field(item, 1 - side)) * STATES + field(item, 4 - side)];
    for (int child = outermost; child != head; child -= outward) {
      if (sentence.tag(child) != field(item, 3 + side)) {
        continue;
      }
      for (int split = head; split != child; split += outward) {
        int first = Math.min(split + outward, outermost);
        int last = Math.max(split + outward, outermost);
        long taken = item(first, last, child, STOPPED, STOPPED);
        float rest = otherSide + phrase(first, last, child);
        for (int state = 0; state < STATES; state++) {
          float score = rest + step(side, head, split, state, sentence.attach(head, child));
          long taker = with(with(item, side, split), 3 + side, state);
          edges.add(side == LEFT ? taken : taker, side == LEFT ? taker : taken, score);
        }
      }
    }
  }

  private float step(int side, int head, int last, int state, int event) {
    return open[half(side, head, last) * STATES + state] + scores[event * STATES + state];
  }

  private float phrase(int first, int last, int head) {
    return closed[half(LEFT, head, first)] + closed[half(RIGHT, head, last)];
  }

  /** Each word's head in a derivation, from 0; the root has -1. */
  public int[] heads(Derivation derivation) {
    int[] heads = new int[size];
    Arrays.fill(heads, -1);
    collectHeads(derivation.children().get(0), heads);
    return heads;
  }

  private static void collectHeads(Derivation parent, int[] heads) {
    int head = field(parent.item(), 2);
    for (Derivation child : parent.children()) {
      if (field(child.item(), 2) != head) {
        heads[field(child.item(), 2)] = head;
      }
      collectHeads(child, heads);
    }
  }

  /** An item has a byte for each of these, which is enough for {@link EnglishParser#MAX_WORDS}. */
  private static long item(long first, long last, long head, long leftState, long rightState) {
    return first | last << 8 | head << 16 | leftState << 24 | rightState << 32;
  }

  private static int field(long item, int index) {
    return (int) (item >> (8 * index)) & 0xff;
  }

  private static long with(long item, int index, long value) {
    return (item & ~(0xffL << (8 * index))) | value << (8 * index);
  }
}
