package org.madinlp.frames;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;

/**
 * For each owner (a frame, say) and each of its cases, the counts of what fills that slot. Rare
 * fillers are pruned, but still count in the slot's total. Immutable.
 *
 * <p>The stored form is a run of variable-length numbers, some three bytes a filler: for each owner
 * the bit set of its cases, and for each of those the total, the number of fillers, and each
 * filler's distance from the one before, with its count.
 */
final class SlotTable {
  /** Absolute discounting: what each filler's count gives up to those that were not seen. */
  private static final float DISCOUNT = 0.75f;

  /** Counts that every slot adds for the back-off, so that a rare slot says little. */
  private static final float PRIOR = 5;

  private final byte[] stored;
  private final int[] roles;
  private final int[] firstSlot;
  private final int[] totals;
  private final float[] reserves;
  private final int[] firstFiller;
  private final int[] ids;
  private final int[] counts;

  private SlotTable(byte[] stored, int owners, int slots, int fillers) {
    this.stored = stored;
    roles = new int[owners];
    firstSlot = new int[owners];
    totals = new int[slots];
    reserves = new float[slots];
    firstFiller = new int[slots + 1];
    ids = new int[fillers];
    counts = new int[fillers];
    Numbers numbers = new Numbers(stored);
    int slot = 0;
    for (int owner = 0; owner < owners; owner++) {
      roles[owner] = numbers.next();
      firstSlot[owner] = slot;
      for (int i = Integer.bitCount(roles[owner]); i > 0; i--) {
        readSlot(numbers, slot++);
      }
    }
  }

  private void readSlot(Numbers numbers, int slot) {
    totals[slot] = numbers.next();
    firstFiller[slot + 1] = firstFiller[slot] + numbers.next();
    double reserve = totals[slot] + PRIOR;
    for (int i = firstFiller[slot], id = 0; i < firstFiller[slot + 1]; i++) {
      id += numbers.next();
      ids[i] = id;
      counts[i] = numbers.next();
      reserve -= counts[i] - (double) DISCOUNT;
    }
    reserves[slot] = (float) reserve;
  }

  int owners() {
    return roles.length;
  }

  /** How often a slot is filled. */
  int total(int owner, int role) {
    int slot = slot(owner, role);
    return slot < 0 ? 0 : totals[slot];
  }

  /** The smoothed probability of a filler, given its probability under a coarser model. */
  float probability(int owner, int role, int id, float backOff) {
    return probability(owner, role, id, backOff, 0);
  }

  /** The same, had the filler been seen so many times less. */
  float probability(int owner, int role, int id, float backOff, int leftOut) {
    int slot = slot(owner, role);
    if (slot < 0) {
      return backOff;
    }
    float count = Math.max(count(owner, role, id, leftOut) - DISCOUNT, 0);
    return (count + reserves[slot] * backOff) / (totals[slot] - leftOut + PRIOR);
  }

  /** A filler's count, less so many. What that leaves once counts as pruned. */
  int count(int owner, int role, int id, int leftOut) {
    int slot = slot(owner, role);
    int found =
        slot < 0 ? -1 : Arrays.binarySearch(ids, firstFiller[slot], firstFiller[slot + 1], id);
    int count = found < 0 ? 0 : counts[found] - leftOut;
    return count > leftOut ? count : 0;
  }

  /** Receives a filler and its count. */
  interface Visitor {
    void visit(int id, int count);
  }

  void forEach(int owner, int role, Visitor visitor) {
    int slot = slot(owner, role);
    if (slot >= 0) {
      for (int i = firstFiller[slot]; i < firstFiller[slot + 1]; i++) {
        visitor.visit(ids[i], counts[i]);
      }
    }
  }

  boolean hasIdsBelow(int limit) {
    return Arrays.stream(ids).allMatch(id -> id >= 0 && id < limit);
  }

  void write(ModelWriter out) {
    out.writeInts(new int[] {roles.length, totals.length, ids.length});
    out.writeBytes(stored);
  }

  static SlotTable read(ModelReader in) {
    int[] sizes = in.readInts();
    byte[] stored = in.readBytes();
    in.require(Arrays.stream(sizes).allMatch(size -> size <= stored.length), "it ends early");
    return new SlotTable(stored, sizes[0], sizes[1], sizes[2]);
  }

  private int slot(int owner, int role) {
    int bit = 1 << role;
    return (roles[owner] & bit) == 0
        ? -1
        : firstSlot[owner] + Integer.bitCount(roles[owner] & (bit - 1));
  }

  /** An owner of a table, and the numbers that its fillers are to have in another. */
  record Part(SlotTable table, int owner, IntUnaryOperator ids) {}

  /** Takes the owners one by one. */
  static final class Builder {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final int leastCount;
    private int owners;
    private int slots;
    private int fillers;

    Builder(int leastCount) {
      this.leastCount = leastCount;
    }

    void add(SparseCounts[] byCase) {
      add(byCase, Arrays.stream(byCase).mapToInt(SparseCounts::total).toArray());
    }

    /** Adds an owner that has the counts of all the parts, with what was pruned from them. */
    void addSum(List<Part> parts) {
      SparseCounts[] byCase = new SparseCounts[CaseParticles.COUNT];
      int[] totals = new int[byCase.length];
      for (int role = 0; role < byCase.length; role++) {
        LongStream.Builder pairs = LongStream.builder();
        for (Part part : parts) {
          totals[role] += part.table.total(part.owner, role);
          part.table.forEach(
              part.owner,
              role,
              (id, count) -> pairs.add(SparseCounts.pair(part.ids.applyAsInt(id), count)));
        }
        byCase[role] = SparseCounts.sum(pairs.build().toArray());
      }
      add(byCase, totals);
    }

    private void add(SparseCounts[] byCase, int[] totals) {
      int roles = 0;
      for (int role = 0; role < byCase.length; role++) {
        roles |= totals[role] > 0 ? 1 << role : 0;
      }
      put(roles);
      for (int role = 0; role < byCase.length; role++) {
        if (totals[role] > 0) {
          addSlot(byCase[role], totals[role]);
        }
      }
      owners++;
    }

    SlotTable build() {
      return new SlotTable(bytes.toByteArray(), owners, slots, fillers);
    }

    private void addSlot(SparseCounts slot, int total) {
      int kept = 0;
      for (int i = 0; i < slot.size(); i++) {
        kept += slot.count(i) >= leastCount ? 1 : 0;
      }
      put(total);
      put(kept);
      for (int i = 0, previous = 0; i < slot.size(); i++) {
        if (slot.count(i) >= leastCount) {
          put(slot.id(i) - previous);
          put(slot.count(i));
          previous = slot.id(i);
        }
      }
      slots++;
      fillers += kept;
    }

    private void put(int number) {
      int rest = number;
      for (; rest >= 0x80; rest >>>= 7) {
        bytes.write(rest | 0x80);
      }
      bytes.write(rest);
    }
  }

  private static final class Numbers {
    private final byte[] bytes;
    private int position;

    Numbers(byte[] bytes) {
      this.bytes = bytes;
    }

    int next() {
      int number = 0;
      for (int shift = 0; ; shift += 7) {
        byte part = bytes[position++];
        number |= (part & 0x7f) << shift;
        if (part >= 0) {
          return number;
        }
      }
    }
  }
}
