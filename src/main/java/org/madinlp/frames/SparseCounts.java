package org.madinlp.frames;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** How often each of some numbers occurs, in ascending order of the numbers. Immutable. */
final class SparseCounts {
  static final SparseCounts NONE = new SparseCounts(new int[0], new int[0]);

  private final int[] ids;
  private final int[] counts;

  private SparseCounts(int[] ids, int[] counts) {
    this.ids = ids;
    this.counts = counts;
  }

  /** The nouns of some structures, for each case. */
  static SparseCounts[] byCase(List<int[]> structures) {
    int[] sizes = new int[CaseParticles.COUNT];
    for (int[] fillers : structures) {
      for (int filler : fillers) {
        sizes[StructureList.roleOf(filler)]++;
      }
    }
    long[][] nouns = new long[CaseParticles.COUNT][];
    for (int[] fillers : structures) {
      for (int filler : fillers) {
        int role = StructureList.roleOf(filler);
        if (nouns[role] == null) {
          nouns[role] = new long[sizes[role]];
        }
        nouns[role][--sizes[role]] = pair(StructureList.nounOf(filler), 1);
      }
    }
    SparseCounts[] slots = new SparseCounts[CaseParticles.COUNT];
    Arrays.setAll(slots, role -> nouns[role] == null ? NONE : sum(nouns[role]));
    return slots;
  }

  /** The counts above 0 of an array. */
  static SparseCounts ofArray(int[] counts) {
    long[] pairs = new long[counts.length];
    Arrays.setAll(pairs, id -> pair(id, counts[id]));
    return sum(Arrays.stream(pairs).filter(pair -> (int) pair > 0).toArray());
  }

  int size() {
    return ids.length;
  }

  int id(int index) {
    return ids[index];
  }

  int count(int index) {
    return counts[index];
  }

  int total() {
    int total = 0;
    for (int count : counts) {
      total += count;
    }
    return total;
  }

  /** The counts under other numbers; those that get the same number add up. */
  SparseCounts renumbered(IntUnaryOperator numbers) {
    long[] pairs = new long[ids.length];
    Arrays.setAll(pairs, i -> pair(numbers.applyAsInt(ids[i]), counts[i]));
    return sum(pairs);
  }

  /** At most so many, with the highest counts. */
  SparseCounts commonest(int most) {
    if (ids.length <= most) {
      return this;
    }
    long[] ranked = new long[ids.length];
    Arrays.setAll(ranked, i -> pair(-counts[i], i));
    Arrays.sort(ranked);
    long[] pairs = new long[most];
    Arrays.setAll(pairs, i -> pair(ids[(int) ranked[i]], counts[(int) ranked[i]]));
    return sum(pairs);
  }

  static long pair(int high, int low) {
    return (long) high << Integer.SIZE | low;
  }

  /** The counts of pairs of a number and a count. It sorts them. */
  static SparseCounts sum(long[] pairs) {
    Arrays.sort(pairs);
    int[] ids = new int[pairs.length];
    int[] counts = new int[pairs.length];
    int size = 0;
    for (long pair : pairs) {
      int id = (int) (pair >>> Integer.SIZE);
      if (size == 0 || ids[size - 1] != id) {
        ids[size++] = id;
      }
      counts[size - 1] += (int) pair;
    }
    return new SparseCounts(Arrays.copyOf(ids, size), Arrays.copyOf(counts, size));
  }
}
