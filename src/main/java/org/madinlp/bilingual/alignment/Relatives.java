package org.madinlp.bilingual.alignment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.madinlp.bilingual.alignment.TranslationWords.Term;
import org.madinlp.learn.Vocabulary;

/**
 * The known words whose translations a word may borrow, because a small corpus lacks most derived
 * words and compounds. Immutable.
 */
final class Relatives {
  /** English relatives share at least so many first letters. */
  private static final int STEM = 4;

  /** The shorter of two English relatives has at most so many letters of its own. */
  private static final int ENDING = 2;

  private static final int LONGEST_COMPOUND = 12;

  private final Vocabulary korean;
  private final Vocabulary english;
  private final Map<String, List<Integer>> byStem = new HashMap<>();

  Relatives(Vocabulary korean, Vocabulary english) {
    this.korean = korean;
    this.english = english;
    for (int id = 0; id < english.size(); id++) {
      String key = english.get(id);
      if (isWord(key)) {
        byStem.computeIfAbsent(key.substring(0, STEM), stem -> new ArrayList<>()).add(id);
      }
    }
  }

  /** The ids of the word and of the words that it starts or ends with: 경찰 for 경찰서. */
  int[] ofKorean(Term term) {
    IntStream.Builder ids = IntStream.builder().add(term.id());
    String form = term.spelling();
    if (term.isContent() && form.length() <= LONGEST_COMPOUND && Transliteration.isHangul(form)) {
      for (int part = 2; part < form.length(); part++) {
        ids.add(korean.idOf(form.substring(0, part)) + 1);
        ids.add(korean.idOf(term.key().substring(form.length() - part)) + 1);
      }
    }
    return ids.build().filter(id -> id > 0).toArray();
  }

  /** The ids of the word and of those with its stem: educate for education. */
  int[] ofEnglish(Term term) {
    String key = term.key();
    if (!term.isContent() || !isWord(key)) {
      return IntStream.of(term.id()).filter(id -> id > 0).toArray();
    }
    return byStem.getOrDefault(key.substring(0, STEM), List.of()).stream()
        .filter(id -> shareStem(key, english.get(id)))
        .mapToInt(id -> id + 1)
        .toArray();
  }

  private static boolean isWord(String key) {
    return key.length() >= STEM && key.chars().allMatch(Character::isLetter);
  }

  private static boolean shareStem(String one, String other) {
    int shorter = Math.min(one.length(), other.length());
    int shared = Math.max(shorter - ENDING, Math.min(shorter, STEM + 1));
    return one.regionMatches(0, other, 0, shared);
  }
}
