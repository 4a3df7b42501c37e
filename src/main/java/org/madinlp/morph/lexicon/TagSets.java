package org.madinlp.morph.lexicon;

import org.madinlp.sentence.Tag;

/** Sets of tags as the bits of a {@code long}. */
public final class TagSets {
  /** The id of an eojeol's edge, which the model treats as one more tag. */
  public static final int EDGE = 63;

  /** Stands for EC at the end of a word where an auxiliary may follow it. */
  public static final int LINK = 62;

  private static final Tag[] BY_ID = Tag.values();

  public static final long ENDINGS = parse("E");
  public static final long PREDICATES = parse("V XSV XSA");

  private TagSets() {}

  /** Reads names that each stand for all tags that begin with them. */
  public static long parse(String names) {
    long set = 0;
    for (String name : names.split(" ", -1)) {
      set |= name.equals("EDGE") ? 1L << EDGE : 0;
      for (Tag tag : BY_ID) {
        set |= tag.name().startsWith(name) ? of(tag) : 0;
      }
    }
    return set;
  }

  public static long of(Tag tag) {
    return 1L << tag.id();
  }

  public static boolean has(long set, int id) {
    return (set >>> id & 1) != 0;
  }

  public static boolean has(long set, Tag tag) {
    return has(set, tag.id());
  }

  public static Tag byId(int id) {
    return BY_ID[id];
  }

  /** The tag with the lowest id in a set that is not empty. */
  public static Tag first(long set) {
    return BY_ID[Long.numberOfTrailingZeros(set)];
  }
}
