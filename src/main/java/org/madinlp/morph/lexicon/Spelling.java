package org.madinlp.morph.lexicon;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A word as it was perhaps meant, with the way back to the characters that were typed. */
public final class Spelling {
  /** Asks whether an analysis has a morpheme with one of some tags at an index. */
  public interface TagTest {
    boolean hasTagAt(int index, long tags);
  }

  private final String text;
  private final float cost;

  /** The spelling before the last correction, or null if this is what was typed. */
  private final @Nullable Spelling source;

  private final int at;
  private final int typedLength;
  private final int meantLength;
  private final long tags;

  private Spelling(
      String text, float cost, @Nullable Spelling source, int at, int typedLength, long tags) {
    this.text = text;
    this.cost = cost;
    this.source = source;
    this.at = at;
    this.typedLength = typedLength;
    this.meantLength = source == null ? 0 : typedLength + text.length() - source.text.length();
    this.tags = tags;
  }

  public static Spelling asTyped(String word) {
    return new Spelling(word, 0, null, 0, 0, 0);
  }

  /** This with some characters replaced, the first by one of a morpheme with one of some tags. */
  Spelling corrected(int begin, int length, String meant, float price, long wantedTags) {
    String corrected = text.substring(0, begin) + meant + text.substring(begin + length);
    return new Spelling(corrected, cost + price, this, begin, length, wantedTags);
  }

  public String text() {
    return text;
  }

  /** The sum of its typos' costs. */
  public float cost() {
    return cost;
  }

  /** The index after the last correction. */
  int correctedUpTo() {
    return at + meantLength;
  }

  /** Whether an analysis has the tags that each correction needs. They run from left to right. */
  public boolean fits(TagTest analysis) {
    return source == null || (analysis.hasTagAt(at, tags) && source.fits(analysis));
  }

  /** Whether some correction begins at such an index of what was typed. */
  public boolean correctsAt(IntPredicate index) {
    return source != null && (index.test(source.typedBegin(at)) || source.correctsAt(index));
  }

  public boolean isAsTyped(int begin, int end) {
    return source == null
        || ((end <= at || begin >= correctedUpTo())
            && source.isAsTyped(before(begin), before(end - 1) + 1));
  }

  public int typedBegin(int begin) {
    return source == null ? begin : source.typedBegin(before(begin));
  }

  public int typedEnd(int end) {
    if (source == null) {
      return end;
    }
    return source.typedEnd(end == correctedUpTo() ? at + typedLength : before(end - 1) + 1);
  }

  /** The index of a character before the last correction. Added ones share the last typed. */
  private int before(int index) {
    return index >= correctedUpTo()
        ? index - meantLength + typedLength
        : Math.min(index, at + typedLength - 1);
  }
}
