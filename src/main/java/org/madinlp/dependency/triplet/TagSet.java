package org.madinlp.dependency.triplet;

import org.madinlp.learn.Vocabulary;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Table;

/** A language's parts of speech. There are at most 64, so that a set of them is one long. */
final class TagSet {
  static final TagSet KOREAN = korean();
  static final TagSet JAPANESE = japanese();

  private final Vocabulary names = new Vocabulary();
  private long marks;

  private TagSet() {}

  /** The tag's number, or {@link Vocabulary#ABSENT}. */
  int idOf(String name) {
    return names.idOf(name);
  }

  boolean isMark(int tag) {
    return (marks >>> tag & 1) != 0;
  }

  /** The tag of this name; or, if the pattern ends in *, all that begin like it. */
  long matching(String pattern) {
    String prefix = pattern.substring(0, Math.max(pattern.length() - 1, 0));
    long tags = 0;
    for (int tag = 0; tag < names.size(); tag++) {
      String name = names.get(tag);
      if (pattern.endsWith("*") ? name.startsWith(prefix) : name.equals(pattern)) {
        tags |= 1L << tag;
      }
    }
    return tags;
  }

  private void add(String name, boolean isMark) {
    int tag = names.add(name);
    marks |= isMark ? 1L << tag : 0;
  }

  private static TagSet korean() {
    TagSet tags = new TagSet();
    for (Tag tag : Tag.values()) {
      tags.add(tag.name(), tag.isPunctuation());
    }
    return tags;
  }

  private static TagSet japanese() {
    TagSet tags = new TagSet();
    for (Table.Row row : Table.shipped("dependency/triplet/juman-tags.tsv")) {
      row.words(1).forEach(name -> tags.add(name, row.get(0).equals("mark")));
    }
    return tags;
  }
}
