package org.madinlp.segment;

import java.util.HashMap;
import java.util.Map;
import org.madinlp.text.Table;

/** The classes of {@code words.tsv}, which explains them. */
enum WordClass {
  ABBREVIATION,
  BOUND,
  QUOTATIVE,
  SUFFIX_START,
  ORDINAL,
  DIVISION,
  REFERENCE,
  COMPANY;

  private static final int LONGEST_WORD = 8;
  private static final Map<String, Integer> CLASSES_OF_WORD = read();

  /** Whether the characters between two indexes are a word of this class. */
  boolean has(String text, int begin, int end) {
    return end - begin <= LONGEST_WORD
        && (CLASSES_OF_WORD.getOrDefault(text.substring(begin, end), 0) & bit()) != 0;
  }

  @SuppressWarnings("EnumOrdinal") // Never stored.
  private int bit() {
    return 1 << ordinal();
  }

  private static Map<String, Integer> read() {
    Map<String, Integer> classes = new HashMap<>();
    for (Table.Row row : Table.shipped("segment/words.tsv")) {
      for (String word : row.words(1)) {
        if (word.length() > LONGEST_WORD) {
          throw row.error(word + " is longer than " + LONGEST_WORD + " characters");
        }
        classes.merge(word, valueOf(row.get(0)).bit(), (some, more) -> some | more);
      }
    }
    return classes;
  }
}
