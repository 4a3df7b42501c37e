package org.madinlp.morph.lexicon;

import java.util.Map;
import java.util.TreeMap;
import org.madinlp.learn.FeatureHash;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;

/**
 * An immutable map from keys to 15-bit values that keeps only a fingerprint of each key. About one
 * absent key in 30,000 gets another's value, which as a feature does no harm.
 */
public final class FingerprintTable {
  public static final FingerprintTable EMPTY = of(Map.of());

  private static final int VALUE_BITS = 15;
  private static final int VALUE_MASK = (1 << VALUE_BITS) - 1;

  private final int[] cells;

  private FingerprintTable(int[] cells) {
    this.cells = cells;
  }

  /** A table of values above 0. */
  public static FingerprintTable of(Map<Long, Integer> values) {
    FingerprintTable table = new FingerprintTable(new int[values.size() * 3 / 2 + 1]);
    new TreeMap<>(values)
        .forEach((key, value) -> table.cells[table.find(key)] = fingerprint(key) | value);
    return table;
  }

  /** The value of a key, or 0. */
  public int get(long key) {
    return cells[find(key)] & VALUE_MASK;
  }

  /** Starts to load the value of a key. See {@link org.madinlp.runtime.Prefetch}. */
  public int prefetch(long key) {
    return cells[home(key)];
  }

  public void write(ModelWriter out) {
    out.writeInts(cells);
  }

  public static FingerprintTable read(ModelReader in) {
    int[] cells = in.readInts();
    int free = 0;
    while (free < cells.length && cells[free] != 0) {
      free++;
    }
    in.require(free < cells.length, "a table has no free cell");
    return new FingerprintTable(cells);
  }

  private int find(long key) {
    int fingerprint = fingerprint(key);
    int slot = home(key);
    while (cells[slot] != 0 && (cells[slot] & ~VALUE_MASK) != fingerprint) {
      slot = slot + 1 == cells.length ? 0 : slot + 1;
    }
    return slot;
  }

  private int home(long key) {
    return (int) (((long) FeatureHash.slot(key, 31) * cells.length) >>> 31);
  }

  private static int fingerprint(long key) {
    return (int) FeatureHash.of(key, 0) & ~VALUE_MASK;
  }
}
