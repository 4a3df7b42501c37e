package org.madinlp.bilingual.alignment;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.madinlp.text.Hangul;
import org.madinlp.text.Table;

/** Compares Hangul with Latin letters by sound: an edit distance with the costs of a table. */
final class Transliteration {
  private static final int MISMATCH = 10;
  private static final char NOTHING = '_';
  private static final Pattern NO_LETTERS = Pattern.compile("[\\p{M}'.-]");
  private static final Pattern LATIN = Pattern.compile("[a-z]{2,40}");
  private static final Pattern HANGUL = Pattern.compile("[가-힣]{1,20}");

  private record Spelling(String latin, int cost) {}

  private static final Map<Character, List<Spelling>> SPELLINGS = spellings();

  private Transliteration() {}

  static boolean isHangul(String word) {
    return HANGUL.matcher(word).matches();
  }

  /** The letters of a word, with ㄹㄹ as one; empty unless it is all Hangul. */
  static String ofHangul(String word) {
    StringBuilder letters = new StringBuilder();
    for (char syllable : isHangul(word) ? word.toCharArray() : new char[0]) {
      char onset = Hangul.onset(syllable);
      boolean repeats = !letters.isEmpty() && letters.charAt(letters.length() - 1) == onset;
      if (onset != 'ㅇ' && !repeats) {
        letters.append(onset);
      }
      letters.append(Hangul.vowel(syllable));
      if (Hangul.coda(syllable) != Hangul.NO_CODA) {
        letters.append(Hangul.coda(syllable));
      }
    }
    return letters.toString();
  }

  /** The letters of a lower-case word without accents; empty unless it is all Latin. */
  static String ofLatin(String word) {
    String bare =
        NO_LETTERS.matcher(Normalizer.normalize(word, Normalizer.Form.NFD)).replaceAll("");
    return LATIN.matcher(bare).matches() ? bare : "";
  }

  /** The mismatches between two words' letters, for each letter of the shorter. */
  static double distance(String hangul, String latin) {
    int shorter = Math.min(hangul.length(), latin.length());
    if (2 * shorter < Math.max(hangul.length(), latin.length()) || shorter == 0) {
      return 1;
    }
    int[][] costs = new int[hangul.length() + 1][latin.length() + 1];
    Arrays.stream(costs).forEach(row -> Arrays.fill(row, Short.MAX_VALUE));
    costs[0][0] = 0;
    for (int h = 0; h <= hangul.length(); h++) {
      for (int l = 0; l <= latin.length(); l++) {
        int cost = costs[h][l];
        if (l < latin.length()) {
          boolean isDoubled = l > 0 && latin.charAt(l) == latin.charAt(l - 1);
          lower(costs[h], l + 1, cost + (isDoubled ? 0 : MISMATCH));
        }
        spell(NOTHING, latin, l, cost, costs[h]);
        if (h < hangul.length()) {
          lower(costs[h + 1], l, cost + MISMATCH);
          lower(costs[h + 1], Math.min(l + 1, latin.length()), cost + MISMATCH);
          spell(hangul.charAt(h), latin, l, cost, costs[h + 1]);
        }
      }
    }
    return (double) costs[hangul.length()][latin.length()] / (MISMATCH * shorter);
  }

  private static void spell(char letter, String latin, int from, int cost, int[] row) {
    for (Spelling spelling : SPELLINGS.getOrDefault(letter, List.of())) {
      if (latin.startsWith(spelling.latin(), from)) {
        lower(row, from + spelling.latin().length(), cost + spelling.cost());
      }
    }
  }

  private static void lower(int[] row, int column, int cost) {
    row[column] = Math.min(row[column], cost);
  }

  private static Map<Character, List<Spelling>> spellings() {
    Map<Character, List<Spelling>> spellings = new HashMap<>();
    for (Table.Row row : Table.shipped("bilingual/sounds.tsv")) {
      for (char letter : row.get(0).toCharArray()) {
        for (String latin : row.words(2)) {
          spellings
              .computeIfAbsent(letter, key -> new ArrayList<>())
              .add(new Spelling(latin.replace("_", ""), Integer.parseInt(row.get(1))));
        }
      }
    }
    return Map.copyOf(spellings);
  }
}
