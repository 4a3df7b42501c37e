package org.madinlp.morph.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.madinlp.morph.lattice.AnalysisPacker;
import org.madinlp.morph.lattice.Shortlist;
import org.madinlp.morph.lattice.WordAnalysis;

/** Gathers words with their analyses, the commonest first, into {@link CommonWords}. */
public final class CommonWordsBuilder {
  private static final int WORDS_A_BUCKET = 4;

  /** A word's length and its morphemes' numbers must fit a byte, and longer words are rare. */
  private static final int LONGEST = 16;

  private final int model;
  private final List<String> records = new ArrayList<>();
  private final Map<List<Integer>, Integer> paradigmNumbers = new HashMap<>();
  private final IntStream.Builder paradigmStarts = IntStream.builder().add(0);
  private final StringBuilder paradigmCells = new StringBuilder();
  private final Map<Integer, Integer> valueNumbers = new LinkedHashMap<>();

  /** A builder for the weights with a checksum. */
  public CommonWordsBuilder(int model) {
    this.model = model;
  }

  /**
   * Adds a word with the array of its {@link Shortlist}. It is left out if it is very long, or
   * needs a new paradigm when their numbers have run out.
   */
  public void add(String word, int[] packed) {
    if (word.length() > LONGEST) {
      return;
    }
    WordAnalysis[] readings = WordAnalysis.unpack(packed, word);
    StringBuilder record = new StringBuilder();
    record.append((char) (readings.length << Byte.SIZE | word.length())).append(word);
    for (int rank = 0; rank < readings.length; rank++) {
      int number = number(Paradigms.of(readings[rank], AnalysisPacker.cellsOf(packed, rank, word)));
      if (number < 0) {
        return;
      }
      if (rank > 0) {
        record.append((char) (-readings[rank].score() * Shortlist.STEPS_A_UNIT));
      }
      record.append((char) number);
    }
    records.add(record.toString());
  }

  /** The number of words so far. */
  public int size() {
    return records.size();
  }

  public CommonWords build() {
    List<StringBuilder> buckets = new ArrayList<>();
    while (buckets.size() <= records.size() / WORDS_A_BUCKET) {
      buckets.add(new StringBuilder());
    }
    for (String record : records) {
      String word = record.substring(1, 1 + (record.charAt(0) & 0xff));
      buckets.get(CommonWords.bucket(word, buckets.size())).append(record);
    }
    int[] starts = new int[buckets.size() + 1];
    for (int bucket = 0; bucket < buckets.size(); bucket++) {
      starts[bucket + 1] = starts[bucket] + buckets.get(bucket).length();
    }
    char[] words = String.join("", buckets).toCharArray();
    int[] values = valueNumbers.keySet().stream().mapToInt(Integer::intValue).toArray();
    Paradigms paradigms =
        new Paradigms(
            paradigmStarts.build().toArray(), paradigmCells.toString().toCharArray(), values);
    return new CommonWords(model, starts, words, paradigms);
  }

  /** The number of a paradigm, or -1 if it is new and there is no room for it. */
  private int number(int[] paradigm) {
    List<Integer> cells = Arrays.stream(paradigm).boxed().toList();
    boolean hasRoom =
        Math.max(paradigmNumbers.size(), valueNumbers.size() + cells.size()) <= Character.MAX_VALUE;
    if (hasRoom && paradigmNumbers.putIfAbsent(cells, paradigmNumbers.size()) == null) {
      for (int cell : paradigm) {
        int value = valueNumbers.computeIfAbsent(cell, unused -> valueNumbers.size());
        paradigmCells.append((char) value);
      }
      paradigmStarts.add(paradigmCells.length());
    }
    return paradigmNumbers.getOrDefault(cells, -1);
  }
}
