package org.madinlp.bilingual.alignment;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.madinlp.bilingual.alignment.TranslationWords.Term;

/** Finds the names and loanwords of a pair of sentences by their sound. */
final class SoundAlikes {
  /** Unrelated words come nearer than this less than once in a thousand times. */
  private static final double NEAR = 0.2;

  /** English words that Korean may write as one: Papua New Guinea. */
  private static final int MOST_WORDS = 3;

  /** Suffixes of peoples, languages and places, which are translated and not transcribed. */
  private static final Pattern KOREAN_SUFFIX = Pattern.compile("(?<=..)(?:[인어족군교파령주섬강산시제식]|주의)$");

  private static final Pattern ENGLISH_SUFFIX =
      Pattern.compile("(?<=....)(?:i?ans?|ic|ish|ese|ites?|is[mt]s?|s)$");

  private SoundAlikes() {}

  /** Whether they sound alike, for each Korean word and each English word. */
  static boolean[][] of(List<Term> korean, List<Term> english) {
    List<List<String>> latins =
        english.stream()
            .map(term -> variants(term, ENGLISH_SUFFIX).map(Transliteration::ofLatin).toList())
            .toList();
    boolean[][] alike = new boolean[korean.size()][english.size()];
    for (int k = 0; k < korean.size(); k++) {
      // A predicate is never a transcription, and its key differs from its spelling.
      if (korean.get(k).isContent() && korean.get(k).key().equals(korean.get(k).spelling())) {
        List<String> hanguls =
            variants(korean.get(k), KOREAN_SUFFIX).map(Transliteration::ofHangul).toList();
        mark(hanguls, english, latins, alike[k]);
      }
    }
    return alike;
  }

  /** Marks the nearest English words or runs of words, if they are near. */
  private static void mark(
      List<String> hanguls, List<Term> english, List<List<String>> latins, boolean[] alike) {
    double nearest = NEAR;
    for (int first = 0; first < english.size(); first++) {
      String before = "";
      for (int last = first; last < Math.min(first + MOST_WORDS, english.size()); last++) {
        if (!english.get(last).isContent() || latins.get(last).get(0).isEmpty()) {
          break;
        }
        double distance = distance(hanguls, before, latins.get(last));
        if (distance < nearest) {
          Arrays.fill(alike, false);
          nearest = distance;
        }
        if (distance == nearest) {
          Arrays.fill(alike, first, last + 1, true);
        }
        before += latins.get(last).get(0);
      }
    }
  }

  private static double distance(List<String> hanguls, String before, List<String> latins) {
    double least = 1;
    for (String hangul : hanguls) {
      for (String latin : latins) {
        least = Math.min(least, Transliteration.distance(hangul, before + latin));
      }
    }
    return least;
  }

  private static Stream<String> variants(Term term, Pattern suffix) {
    return Stream.of(term.spelling(), suffix.matcher(term.spelling()).replaceFirst("")).distinct();
  }
}
