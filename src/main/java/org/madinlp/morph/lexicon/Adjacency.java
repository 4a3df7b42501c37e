package org.madinlp.morph.lexicon;

import java.util.List;
import java.util.Set;
import org.madinlp.text.Table;

/** Which tags may meet inside a word, from {@code adjacency.tsv}. */
public final class Adjacency {
  private static final List<Table.Row> ROWS = Table.shipped("morph/adjacency.tsv");
  private static final Adjacency ANY = new Adjacency(Set.of());
  private static final Adjacency RUN_ON = new Adjacency(Set.of("NEVER"));
  private static final Adjacency ONE_WORD = new Adjacency(Set.of("NEVER", "APART"));

  private final long[] successors = new long[Long.SIZE];

  private Adjacency(Set<String> barredKinds) {
    for (Table.Row row : ROWS) {
      long tags = TagSets.parse(row.get(1));
      long added = row.get(0).equals("MAY") ? tags : 0;
      long barred = barredKinds.contains(row.get(0)) ? tags : 0;
      for (long rest = TagSets.parse(row.get(2)); rest != 0; rest &= rest - 1) {
        int before = Long.numberOfTrailingZeros(rest);
        successors[before] = (successors[before] | added) & ~barred;
      }
    }
  }

  /** The table for a word, or for one that may have lost its spaces. */
  public static Adjacency of(Edition edition, boolean mayRunOn) {
    if (edition == Edition.FIRST) {
      return ANY;
    }
    return mayRunOn ? RUN_ON : ONE_WORD;
  }

  /** The tags that may follow a tag, or {@link TagSets#EDGE}. */
  public long successors(int tag) {
    return successors[tag];
  }
}
