package org.madinlp.frames;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A hierarchy of the nouns of a text, for those that no given hierarchy lists. Spherical k-means
 * splits the nouns by their {@link NounContexts}, and each part again. The leaves are classes.
 */
final class LearnedHierarchy {
  /** The class of a noun that is too rare to place. */
  static final int NO_CLASS = 0;

  private static final int BRANCHES = 5;
  private static final int DEPTH = 4;
  private static final int ITERATIONS = 8;
  private static final int LEAST_FREQUENCY = 4;
  private static final int LEAST_TO_SPLIT = 4 * BRANCHES;

  /** First centres come from this many of the commonest nouns, whose vectors are reliable. */
  private static final int SEED_CANDIDATES = 40;

  final int[][] paths;
  final int[] classes;

  private final NounContexts contexts;
  private int lastClass = NO_CLASS;

  LearnedHierarchy(NounContexts contexts) {
    this.contexts = contexts;
    int[] frequencies = contexts.frequencies;
    paths = new int[frequencies.length][];
    Arrays.fill(paths, new int[0]);
    classes = new int[frequencies.length];
    int[] commonestFirst =
        IntStream.range(0, frequencies.length)
            .filter(noun -> frequencies[noun] >= LEAST_FREQUENCY)
            .boxed()
            .sorted(Comparator.comparingInt(noun -> -frequencies[noun]))
            .mapToInt(Integer::intValue)
            .toArray();
    place(commonestFirst, new int[0]);
  }

  private void place(int[] nouns, int[] path) {
    if (path.length == DEPTH || nouns.length < LEAST_TO_SPLIT) {
      lastClass++;
      for (int noun : nouns) {
        paths[noun] = path;
        classes[noun] = lastClass;
      }
      return;
    }
    int[] branches = split(nouns);
    for (int branch = 0; branch < BRANCHES; branch++) {
      int[] longer = Arrays.copyOf(path, path.length + 1);
      longer[path.length] = branch;
      place(
          IntStream.range(0, nouns.length)
              .filter(i -> branches[i] == longer[path.length])
              .map(i -> nouns[i])
              .toArray(),
          longer);
    }
  }

  private int[] split(int[] nouns) {
    float[][] centres = firstCentres(nouns);
    int[] branches = new int[nouns.length];
    for (int iteration = 1; ; iteration++) {
      Arrays.setAll(branches, i -> nearest(nouns[i], centres));
      if (iteration == ITERATIONS) {
        return branches;
      }
      Arrays.stream(centres).forEach(centre -> Arrays.fill(centre, 0));
      for (int i = 0; i < nouns.length; i++) {
        float weight = (float) Math.sqrt(contexts.frequencies[nouns[i]]);
        contexts.addTo(centres[branches[i]], nouns[i], weight);
      }
      Arrays.stream(centres).forEach(NounContexts::normalize);
    }
  }

  /** Each is the candidate least like the centres so far, so no random seed is needed. */
  private float[][] firstCentres(int[] nouns) {
    float[][] centres = new float[BRANCHES][contexts.columnCount];
    float[] closeness = new float[Math.min(nouns.length, SEED_CANDIDATES)];
    for (float[] centre : centres) {
      int farthest = 0;
      for (int i = 1; i < closeness.length; i++) {
        farthest = closeness[i] < closeness[farthest] ? i : farthest;
      }
      contexts.addTo(centre, nouns[farthest], 1);
      for (int i = 0; i < closeness.length; i++) {
        closeness[i] = Math.max(closeness[i], contexts.dot(nouns[i], centre));
      }
      closeness[farthest] = Float.MAX_VALUE;
    }
    return centres;
  }

  private int nearest(int noun, float[][] centres) {
    int best = 0;
    float highest = 0;
    for (int branch = 0; branch < centres.length; branch++) {
      float cosine = contexts.dot(noun, centres[branch]);
      if (cosine > highest) {
        highest = cosine;
        best = branch;
      }
    }
    return best;
  }
}
