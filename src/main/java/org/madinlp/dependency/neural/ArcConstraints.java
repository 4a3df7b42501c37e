package org.madinlp.dependency.neural;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.madinlp.dependency.SpanningTree;

/**
 * Rules out arcs before the search, by lowering their scores, {@code arcs[dependent][head]}. Above
 * all, what a pair of quotation marks or brackets encloses must be one subtree.
 */
final class ArcConstraints {
  /** Far above any score of a network, but finite, so that a sentence always has a best tree. */
  static final float PENALTY = 1000;

  private ArcConstraints() {}

  /** No arc enters or leaves a pair but at the eojeol that closes it. */
  static void forHeadFinal(float[][] arcs, List<ParserWord> words) {
    if (words.stream().allMatch(word -> word.depth() == 0)) {
      return;
    }
    for (int word = 0; word < words.size(); word++) {
      int depth = words.get(word).depth();
      boolean isClosed = false;
      for (int head = word + 1; head < words.size(); head++) {
        if (isClosed || words.get(head).depth() > depth) {
          arcs[word][head] -= PENALTY;
        }
        isClosed |= words.get(head).depth() < depth;
      }
    }
  }

  /** Also, a punctuation mark or a copula heads nothing, and a copula follows its head. */
  static void forUniversal(float[][] arcs, List<ParserWord> words, boolean onlyClauses) {
    for (int word = 0; word < words.size(); word++) {
      boolean isCopula = words.get(word).isCopula();
      if (isCopula || words.get(word).isPunctuation()) {
        for (float[] ofDependent : arcs) {
          ofDependent[word] -= PENALTY;
        }
      }
      for (int head = word + 1; isCopula && head < words.size(); head++) {
        arcs[word][head] -= PENALTY;
      }
    }
    Deque<Integer> openers = new ArrayDeque<>();
    for (int word = 0; word < words.size(); word++) {
      int change = words.get(word).depth() - (word == 0 ? 0 : words.get(word - 1).depth());
      if (change > 0) {
        openers.push(word);
      } else if (change < 0 && !openers.isEmpty()) {
        int opener = openers.pop();
        if (!onlyClauses || words.subList(opener, word).stream().anyMatch(ParserWord::hasEnding)) {
          enclose(arcs, opener, word);
        }
      }
    }
  }

  /**
   * Leaves the pair's best root as the only word with arcs to the outside, and as the marks' head.
   */
  private static void enclose(float[][] arcs, int opener, int closer) {
    if (closer == opener + 1) {
      return;
    }
    int root = bestRoot(arcs, opener + 1, closer);
    for (int word = 0; word < arcs.length; word++) {
      boolean isMark = word == opener || word == closer;
      boolean isInside = word > opener && word < closer;
      for (int head = 0; head < arcs.length; head++) {
        boolean headIsInside = head >= opener && head <= closer;
        boolean isAllowed;
        if (isMark) {
          isAllowed = head == root;
        } else if (word == root) {
          isAllowed = !headIsInside || head == root;
        } else if (isInside) {
          isAllowed = headIsInside && head != word;
        } else {
          isAllowed = !headIsInside || head == root;
        }
        arcs[word][head] -= isAllowed ? 0 : PENALTY;
      }
    }
  }

  /** The root of the best tree over some words, where a root scores as with its best outer head. */
  private static int bestRoot(float[][] arcs, int from, int to) {
    float[][] inner = new float[to - from][];
    for (int word = from; word < to; word++) {
      inner[word - from] = Arrays.copyOfRange(arcs[word], from, to);
      for (int head = 0; head < arcs.length; head++) {
        if (head < from || head >= to) {
          inner[word - from][word - from] =
              Math.max(inner[word - from][word - from], arcs[word][head]);
        }
      }
    }
    int[] heads = SpanningTree.bestHeads(inner);
    int root = 0;
    while (heads[root] != 0) {
      root++;
    }
    return from + root;
  }
}
