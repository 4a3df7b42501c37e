package org.madinlp.frames;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Clusters the structures of one predicate into frames (Park et al. 2013, section 5.1). Structures
 * with the same closest case and noun form a group. From the largest down, each group joins the
 * most similar frame with its closest case, or founds a new one if none is similar enough.
 */
final class FrameClusterer {
  private static final double THRESHOLD = 0.3;
  private static final int MOST_FRAMES_PER_CASE = 16;

  /** A group founds a frame only if it has this part of the predicate's structures. */
  private static final double LEAST_SHARE = 0.002;

  /** And only if it has so many, which is more than chance. */
  private static final int LEAST_SIZE = 3;

  /** A frame's profile is made anew when it has grown by this factor. */
  private static final double STALE = 1.2;

  /** The structures of a frame, and the case that is closest to the predicate in all of them. */
  static final class Cluster {
    final int closest;
    final List<int[]> structures;
    private SlotProfile profile;
    private int profiled;

    private Cluster(int closest, List<int[]> group) {
      this.closest = closest;
      structures = group;
      profile = new SlotProfile(group);
      profiled = group.size();
    }

    private void add(List<int[]> group) {
      structures.addAll(group);
      if (structures.size() > STALE * profiled) {
        profile = new SlotProfile(structures);
        profiled = structures.size();
      }
    }
  }

  private final NounSimilarity nouns;

  FrameClusterer(NounSimilarity nouns) {
    this.nouns = nouns;
  }

  /** The frames, the largest first. */
  List<Cluster> cluster(List<int[]> structures) {
    Map<Integer, List<int[]>> byClosest = new TreeMap<>();
    for (int[] fillers : structures) {
      byClosest.computeIfAbsent(fillers[0], filler -> new ArrayList<>()).add(fillers);
    }
    List<List<int[]>> groups = new ArrayList<>(byClosest.values());
    groups.sort(Comparator.comparingInt(group -> -group.size()));
    double leastSize = Math.max(LEAST_SIZE, LEAST_SHARE * structures.size());
    Map<Integer, List<Cluster>> byCase = new TreeMap<>();
    for (List<int[]> group : groups) {
      int closest = StructureList.roleOf(group.get(0)[0]);
      List<Cluster> frames = byCase.computeIfAbsent(closest, role -> new ArrayList<>());
      boolean mayFound = group.size() >= leastSize && frames.size() < MOST_FRAMES_PER_CASE;
      Cluster home = mostSimilar(frames, group, mayFound ? THRESHOLD : -1);
      if (home == null) {
        frames.add(new Cluster(closest, group));
      } else {
        home.add(group);
      }
    }
    return byCase.values().stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(frame -> -frame.structures.size()))
        .toList();
  }

  private @Nullable Cluster mostSimilar(List<Cluster> frames, List<int[]> group, double threshold) {
    SlotProfile profile = new SlotProfile(group);
    Cluster best = null;
    double highest = threshold;
    for (Cluster frame : frames) {
      double similarity = profile.similarity(frame.profile, nouns);
      if (similarity > highest) {
        highest = similarity;
        best = frame;
      }
    }
    return best;
  }
}
