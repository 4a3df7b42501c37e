package org.madinlp.morph.lexicon;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.madinlp.sentence.Tag;

/** What the system dictionary says of one form. A view of the dictionary's cells. */
public final class DictionaryEntry {
  /** The cost under a tag that mecab-ko-dic does not give the form. */
  public static final int UNLISTED = Short.MAX_VALUE;

  /** The cells of an entry, from its start. A set of tags takes two. */
  private static final int COST_COUNT = 0;

  private static final int TAGS = 1;
  private static final int HEADWORD_TAGS = 3;
  private static final int STEM_CLASSES = 5;
  private static final int PARTS = 6;

  /** Each is a tag above a cost of 16 bits. */
  private static final int COSTS = 7;

  /** A reading that costs this much more than the form's cheapest is mecab-ko-dic's noise. */
  private static final int NOISE_EXCESS = 2500;

  private static final int NOISE_COST = 5000;

  public static final DictionaryEntry NONE = of(0, 0, 0, 0, Map.of());

  private final int[] cells;
  private final int start;

  DictionaryEntry(int[] cells, int start) {
    this.cells = cells;
    this.start = start;
  }

  /** A new entry. The methods of the same names say what the values are. */
  public static DictionaryEntry of(
      long tags, long headwordTags, int stemClasses, int parts, Map<Tag, Integer> costs) {
    int[] cells = new int[COSTS + costs.size()];
    cells[COST_COUNT] = costs.size();
    cells[TAGS] = (int) (tags >>> Integer.SIZE);
    cells[TAGS + 1] = (int) tags;
    cells[HEADWORD_TAGS] = (int) (headwordTags >>> Integer.SIZE);
    cells[HEADWORD_TAGS + 1] = (int) headwordTags;
    cells[STEM_CLASSES] = stemClasses;
    cells[PARTS] = parts;
    int next = COSTS;
    for (Map.Entry<Tag, Integer> cost : new TreeMap<>(costs).entrySet()) {
      cells[next++] = cost.getKey().id() << Short.SIZE | (cost.getValue() & 0xffff);
    }
    return new DictionaryEntry(cells, 0);
  }

  /** The tags under which the lattice proposes the form. */
  public long tags() {
    return tagsAt(TAGS);
  }

  /** The tags under which the national dictionary lists it, such as VV for 청소하. */
  public long headwordTags() {
    return tagsAt(HEADWORD_TAGS);
  }

  /** The bits of its {@link StemClass}es; 0 if they are not known. */
  public int stemClasses() {
    return cells[start + STEM_CLASSES];
  }

  /** How mecab-ko-dic divides a compound; 0 for a simple word. */
  public int parts() {
    return cells[start + PARTS];
  }

  /** The tags that have a cost. mecab-ko-dic's endings stand as EC and EF, its particles as JX. */
  public long costedTags() {
    long tags = 0;
    for (int i = 0; i < cells[start + COST_COUNT]; i++) {
      tags |= 1L << (cells[start + COSTS + i] >>> Short.SIZE);
    }
    return tags;
  }

  /** mecab-ko-dic's cost, which falls with frequency. */
  public int cost(Tag tag) {
    for (int i = 0; i < cells[start + COST_COUNT]; i++) {
      if (cells[start + COSTS + i] >>> Short.SIZE == tag.id()) {
        return (short) cells[start + COSTS + i];
      }
    }
    return UNLISTED;
  }

  public int lowestCost() {
    int lowest = UNLISTED;
    for (int i = 0; i < cells[start + COST_COUNT]; i++) {
      lowest = Math.min(lowest, (short) cells[start + COSTS + i]);
    }
    return lowest;
  }

  /** Whether a reading of this cost is too unlikely to propose. A longer noun never is. */
  public boolean isNoise(Tag tag, int cost, int length) {
    boolean isLongNoun = length > 1 && (tag == Tag.NNG || tag == Tag.NNP);
    return !isLongNoun && cost > NOISE_COST && cost > lowestCost() + NOISE_EXCESS;
  }

  int size() {
    return COSTS + cells[start + COST_COUNT];
  }

  List<Integer> cells() {
    return Arrays.stream(cells, start, start + size()).boxed().toList();
  }

  private long tagsAt(int cell) {
    return (long) cells[start + cell] << Integer.SIZE | (cells[start + cell + 1] & 0xffffffffL);
  }
}
