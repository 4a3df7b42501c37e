package org.madinlp.frames;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;

/**
 * Millions of structures in one array: for each its head, its number of fillers, and the fillers,
 * the closest first. A filler packs a noun and a case.
 */
final class StructureList {
  private static final int CASE_BITS = 4;
  private static final int HEADER = 2;

  private int[] data = new int[0];
  private int length;
  private int size;

  static int filler(int noun, int role) {
    return noun << CASE_BITS | role;
  }

  static int nounOf(int filler) {
    return filler >>> CASE_BITS;
  }

  static int roleOf(int filler) {
    return filler & ((1 << CASE_BITS) - 1);
  }

  void add(int head, int... fillers) {
    int needed = length + HEADER + fillers.length;
    if (needed > data.length) {
      data = Arrays.copyOf(data, Math.addExact(needed, needed / 2));
    }
    data[length] = head;
    data[length + 1] = fillers.length;
    System.arraycopy(fillers, 0, data, length + HEADER, fillers.length);
    length = needed;
    size++;
  }

  /** Adds the structures of a list that numbers its heads and nouns otherwise. */
  void addAll(StructureList other, IntUnaryOperator heads, IntUnaryOperator nouns) {
    for (int at = 0; at < other.length; at = other.next(at)) {
      int[] fillers = other.fillers(at);
      Arrays.setAll(fillers, i -> filler(nouns.applyAsInt(nounOf(fillers[i])), roleOf(fillers[i])));
      add(heads.applyAsInt(other.data[at]), fillers);
    }
  }

  int size() {
    return size;
  }

  /** The fillers of the structure at a position that {@link #byHead} gave. */
  int[] fillers(int position) {
    return Arrays.copyOfRange(data, position + HEADER, next(position));
  }

  /** For each of so many heads, the positions of its structures. */
  int[][] byHead(int heads) {
    int[] counts = new int[heads];
    for (int at = 0; at < length; at = next(at)) {
      counts[data[at]]++;
    }
    int[][] positions = new int[heads][];
    Arrays.setAll(positions, head -> new int[counts[head]]);
    for (int at = 0; at < length; at = next(at)) {
      int head = data[at];
      positions[head][positions[head].length - counts[head]--] = at;
    }
    return positions;
  }

  void write(ModelWriter out) {
    out.writeInts(Arrays.copyOf(data, length));
  }

  static StructureList read(ModelReader in, int heads, int nouns) {
    StructureList list = new StructureList();
    list.data = in.readInts();
    list.length = list.data.length;
    for (int at = 0; at < list.length; at = list.next(at), list.size++) {
      int count = list.data[at + 1];
      in.require(list.data[at] >= 0 && list.data[at] < heads, "a head is unknown");
      in.require(count > 0 && count <= CaseParticles.COUNT, "a structure has a wrong length");
      for (int i = at + HEADER; i < list.next(at); i++) {
        int filler = list.data[i];
        in.require(
            nounOf(filler) < nouns && roleOf(filler) < CaseParticles.COUNT, "a noun is unknown");
      }
    }
    return list;
  }

  private int next(int position) {
    return position + HEADER + data[position + 1];
  }
}
