package org.madinlp.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;

/**
 * Which nouns each of some heads takes in each case. A noun that a head was not seen with gets the
 * liking of its class, and a class that of all heads together. Immutable.
 */
final class SelectionalPreferences {
  private final NounVocabulary nouns;

  /** In both tables the last owner is the sum of the others. */
  private final SlotTable byNoun;

  private final SlotTable byClass;

  private SelectionalPreferences(NounVocabulary nouns, SlotTable byNoun, SlotTable byClass) {
    this.nouns = nouns;
    this.byNoun = byNoun;
    this.byClass = byClass;
  }

  /** The number of heads, and the number that stands for any head. */
  int anyHead() {
    return byNoun.owners() - 1;
  }

  int total(int head, int role) {
    return byNoun.total(head, role);
  }

  /** The probability of a noun in a case of a head. */
  float probability(int head, int role, int noun) {
    return probability(head, role, noun, 0);
  }

  /** The same, had the noun been seen there so many times less. */
  float probability(int head, int role, int noun, int leftOut) {
    float general = byNoun.probability(anyHead(), role, noun, nouns.share(noun), leftOut);
    if (head == anyHead()) {
      return general;
    }
    int type = nouns.classOf(noun);
    float generalClass = byClass.probability(anyHead(), role, type, nouns.classShare(noun));
    float liking = byClass.probability(head, role, type, generalClass, leftOut) / generalClass;
    return byNoun.probability(head, role, noun, liking * general, leftOut);
  }

  int count(int head, int role, int noun, int leftOut) {
    return byNoun.count(head, role, noun, leftOut);
  }

  /**
   * These counts with another's. The heads and nouns of these keep their numbers.
   *
   * @param heads for each head of the sum, the other's number for it, or a negative one
   * @param nounIds for each of the other's nouns, its number among {@code all}
   */
  SelectionalPreferences plus(
      SelectionalPreferences other, int[] heads, NounVocabulary all, IntUnaryOperator nounIds) {
    SlotTable.Builder nounSums = new SlotTable.Builder(1);
    SlotTable.Builder classSums = new SlotTable.Builder(1);
    for (int head = 0; head <= heads.length; head++) {
      List<SlotTable.Part> nounParts = new ArrayList<>();
      List<SlotTable.Part> classParts = new ArrayList<>();
      boolean isAny = head == heads.length;
      if (isAny || head < anyHead()) {
        nounParts.add(new SlotTable.Part(byNoun, isAny ? anyHead() : head, id -> id));
        classParts.add(new SlotTable.Part(byClass, isAny ? anyHead() : head, id -> id));
      }
      int theirs = isAny ? other.anyHead() : heads[head];
      if (theirs >= 0) {
        nounParts.add(new SlotTable.Part(other.byNoun, theirs, nounIds));
        classParts.add(new SlotTable.Part(other.byNoun, theirs, nounIds.andThen(all::classOf)));
      }
      nounSums.addSum(nounParts);
      classSums.addSum(classParts);
    }
    return new SelectionalPreferences(all, nounSums.build(), classSums.build());
  }

  void write(ModelWriter out) {
    byNoun.write(out);
    byClass.write(out);
  }

  static SelectionalPreferences read(ModelReader in, NounVocabulary nouns, int heads) {
    SelectionalPreferences read =
        new SelectionalPreferences(nouns, SlotTable.read(in), SlotTable.read(in));
    in.require(read.anyHead() == heads && read.byClass.owners() == heads + 1, "heads lack nouns");
    return read;
  }

  /** Takes the heads one by one. */
  static final class Builder {
    private final NounVocabulary nouns;
    private final SlotTable.Builder byNoun;
    private final SlotTable.Builder byClass;
    private final int[][] sums;

    Builder(NounVocabulary nouns, int leastCount) {
      this.nouns = nouns;
      byNoun = new SlotTable.Builder(leastCount);
      byClass = new SlotTable.Builder(leastCount);
      sums = new int[CaseParticles.COUNT][nouns.size()];
    }

    void add(SparseCounts[] slots) {
      put(slots);
      for (int role = 0; role < slots.length; role++) {
        for (int i = 0; i < slots[role].size(); i++) {
          sums[role][slots[role].id(i)] += slots[role].count(i);
        }
      }
    }

    SelectionalPreferences build() {
      put(Arrays.stream(sums).map(SparseCounts::ofArray).toArray(SparseCounts[]::new));
      return new SelectionalPreferences(nouns, byNoun.build(), byClass.build());
    }

    private void put(SparseCounts[] slots) {
      byNoun.add(slots);
      byClass.add(
          Arrays.stream(slots)
              .map(slot -> slot.renumbered(nouns::classOf))
              .toArray(SparseCounts[]::new));
    }
  }
}
