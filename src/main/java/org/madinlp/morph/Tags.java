package org.madinlp.morph;

import org.madinlp.sentence.Tag;

/** Sets of tags as the bits of a {@code long}. */
final class Tags {
  /** The id of an eojeol's edge, which the model treats as one more tag. */
  static final int EDGE = 63;

  /** Stands for EC at the end of a word where an auxiliary may follow it. */
  static final int LINK = 62;

  private static final Tag[] BY_ID = Tag.values();

  static final long ENDINGS = parse("E");
  static final long PREDICATES = parse("V XSV XSA");

  private Tags() {}

  /** Reads names that each stand for all tags that begin with them. */
  static long parse(String names) {
    long set = 0;
    for (String name : names.split(" ", -1)) {
      set |= name.equals("EDGE") ? 1L << EDGE : 0;
      for (Tag tag : BY_ID) {
        set |= tag.name().startsWith(name) ? of(tag) : 0;
      }
    }
    return set;
  }

  static long of(Tag tag) {
    return 1L << tag.id();
  }

  static boolean has(long set, int id) {
    return (set >>> id & 1) != 0;
  }

  static boolean has(long set, Tag tag) {
    return has(set, tag.id());
  }

  static Tag byId(int id) {
    return BY_ID[id];
  }

  /** The tag with the lowest id in a set that is not empty. */
  static Tag first(long set) {
    return BY_ID[Long.numberOfTrailingZeros(set)];
  }
}
