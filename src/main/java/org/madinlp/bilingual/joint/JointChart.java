package org.madinlp.bilingual.joint;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.madinlp.bilingual.chart.Derivation;
import org.madinlp.bilingual.chart.Forest;

/**
 * The dynamic program of the factored multitext grammar (section 2), over two forests. For each
 * English node and Korean node it holds their <em>gain</em>: the most that the two subtrees and the
 * links between them can score, less what the two score apart. A pair is made by
 *
 * <ul>
 *   <li>linking two words;
 *   <li>an edge on one side, whose other child is aligned to nothing; or
 *   <li>an edge on each side, with the children paired straight or inverted.
 * </ul>
 *
 * <p>Time is the product of the forests' edges, and memory that of their nodes.
 */
final class JointChart {
  /** A word that is aligned to nothing. */
  static final int UNLINKED = -1;

  /** Gains that differ by less are the same but for rounding. */
  static final float TOLERANCE = 1e-3f;

  /**
   * Two trees and a one-to-one alignment.
   *
   * @param links the Korean leaf of each English word, or {@link #UNLINKED}
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Parse(Derivation english, Derivation korean, int[] links, float gain) {}

  private final Forest english;
  private final Forest korean;
  private final LinkWeights weights;
  private final float[][] gains;

  /** The row that all English nodes without a possible link share. */
  private final float[] zeros;

  /** The Korean edges whose children may both have links. Pairing others gains nothing. */
  private final int[] koreanForks;

  private final int[] englishChoices;
  private final int[] koreanChoices;
  private final int[] links;

  private JointChart(Forest english, Forest korean, LinkWeights weights) {
    this.english = english;
    this.korean = korean;
    this.weights = weights;
    gains = new float[english.nodes()][];
    zeros = new float[korean.nodes()];
    koreanForks =
        IntStream.range(0, korean.edges())
            .filter(edge -> korean.right[edge] != Forest.NONE)
            .filter(edge -> weights.touchesKorean(korean.spans[korean.left[edge]]))
            .filter(edge -> weights.touchesKorean(korean.spans[korean.right[edge]]))
            .toArray();
    englishChoices = english.firstEdge.clone();
    koreanChoices = korean.firstEdge.clone();
    links = new int[english.spans[english.root()].end()];
    Arrays.fill(links, UNLINKED);
  }

  /** The best parse that the two forests hold. */
  static Parse parse(Forest english, Forest korean, LinkWeights weights) {
    JointChart chart = new JointChart(english, korean, weights);
    for (int node = 0; node < english.nodes(); node++) {
      chart.gains[node] =
          weights.touchesEnglish(english.spans[node]) ? chart.row(node) : chart.zeros;
    }
    chart.trace(english.root(), korean.root());
    return new Parse(
        english.derivation(chart.englishChoices),
        korean.derivation(chart.koreanChoices),
        chart.links,
        chart.gains[english.root()][korean.root()]);
  }

  private float[] row(int node) {
    float[] row = new float[korean.nodes()];
    for (int other = 0; english.isWord(node) && other < row.length; other++) {
      if (korean.isWord(other)) {
        row[other] = weights.get(english.spans[node].begin(), korean.spans[other].begin());
      }
    }
    for (int edge = english.firstEdge[node]; edge < english.firstEdge[node + 1]; edge++) {
      float[] left = gains[english.left[edge]];
      float[] right = english.right[edge] == Forest.NONE ? zeros : gains[english.right[edge]];
      inherit(row, left, english.loss[edge]);
      inherit(row, right, english.loss[edge]);
      if (left != zeros && right != zeros) {
        pairChildren(row, left, right, english.loss[edge]);
      }
    }
    for (int edge = 0; edge < korean.edges(); edge++) {
      raise(row, korean.parent[edge], row[korean.left[edge]] - korean.loss[edge]);
      if (korean.right[edge] != Forest.NONE) {
        raise(row, korean.parent[edge], row[korean.right[edge]] - korean.loss[edge]);
      }
    }
    return row;
  }

  private void inherit(float[] row, float[] child, float loss) {
    if (child != zeros) {
      for (int other = 0; other < row.length; other++) {
        row[other] = Math.max(row[other], child[other] - loss);
      }
    }
  }

  private void pairChildren(float[] row, float[] left, float[] right, float englishLoss) {
    for (int edge : koreanForks) {
      int first = korean.left[edge];
      int second = korean.right[edge];
      float loss = englishLoss + korean.loss[edge];
      raise(row, korean.parent[edge], left[first] + right[second] - loss);
      raise(row, korean.parent[edge], left[second] + right[first] - loss);
    }
  }

  private static void raise(float[] row, int node, float gain) {
    if (gain > row[node]) {
      row[node] = gain;
    }
  }

  /**
   * Finds again how a pair got its gain. Of equal ways it prefers to split both sides, which sinks
   * unlinked words as low as the two models allow.
   */
  private void trace(int e, int k) {
    float wanted = gains[e][k] - TOLERANCE;
    if (wanted <= 0) {
      return;
    }
    if (english.isWord(e) && korean.isWord(k)) {
      links[english.spans[e].begin()] = korean.spans[k].begin();
    } else if (!traceBoth(e, k, wanted) && !traceEnglish(e, k, wanted)) {
      traceKorean(e, k, wanted);
    }
  }

  private boolean traceBoth(int e, int k, float wanted) {
    for (int one = english.firstEdge[e]; one < english.firstEdge[e + 1]; one++) {
      for (int other = korean.firstEdge[k]; other < korean.firstEdge[k + 1]; other++) {
        if (english.right[one] == Forest.NONE || korean.right[other] == Forest.NONE) {
          continue;
        }
        float needed = wanted + english.loss[one] + korean.loss[other];
        if (tracePairs(one, korean.left[other], korean.right[other], needed)
            || tracePairs(one, korean.right[other], korean.left[other], needed)) {
          englishChoices[e] = one;
          koreanChoices[k] = other;
          return true;
        }
      }
    }
    return false;
  }

  private boolean tracePairs(int englishEdge, int withLeft, int withRight, float needed) {
    float left = gains[english.left[englishEdge]][withLeft];
    float right = gains[english.right[englishEdge]][withRight];
    if (left <= 0 || right <= 0 || left + right < needed) {
      return false;
    }
    trace(english.left[englishEdge], withLeft);
    trace(english.right[englishEdge], withRight);
    return true;
  }

  private boolean traceEnglish(int e, int k, float wanted) {
    for (int edge = english.firstEdge[e]; edge < english.firstEdge[e + 1]; edge++) {
      for (int child : new int[] {english.left[edge], english.right[edge]}) {
        if (child != Forest.NONE && gains[child][k] - english.loss[edge] >= wanted) {
          englishChoices[e] = edge;
          trace(child, k);
          return true;
        }
      }
    }
    return false;
  }

  private void traceKorean(int e, int k, float wanted) {
    for (int edge = korean.firstEdge[k]; edge < korean.firstEdge[k + 1]; edge++) {
      for (int child : new int[] {korean.left[edge], korean.right[edge]}) {
        if (child != Forest.NONE && gains[e][child] - korean.loss[edge] >= wanted) {
          koreanChoices[k] = edge;
          trace(e, child);
          return;
        }
      }
    }
    throw new AssertionError("a gain has no derivation");
  }
}
