package org.madinlp.bilingual.alignment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.bilingual.Upos;
import org.madinlp.bilingual.english.EnglishTemplates;
import org.madinlp.learn.Vocabulary;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;

/**
 * The words of a sentence that translation sees: no punctuation, and of a Korean token only its
 * head morpheme (section 3.4).
 */
final class TranslationWords {
  /** Room for the Sejong tags and the universal ones, which are model 4's word classes. */
  static final int CLASSES = 48;

  /** English is cut to so many letters: a stemmer for a corpus too small to see every form. */
  private static final int STEM_LENGTH = 6;

  private static final Set<Tag> NO_HEADS = Set.of(Tag.XPN, Tag.VCP, Tag.SW);

  /**
   * A word.
   *
   * @param token its place among the sentence's tokens
   * @param spelling its whole form in lower case, which the other language may share
   * @param id its number in the language's vocabulary, from 1; negative if it is unknown
   */
  record Term(int token, String spelling, int id, int wordClass) {}

  private TranslationWords() {}

  static List<Term> korean(Sentence sentence, ToIntFunction<String> vocabulary) {
    List<Term> terms = new ArrayList<>();
    for (int token = 0; token < sentence.tokens().size(); token++) {
      List<Morpheme> morphemes = sentence.tokens().get(token).morphemes();
      int head = headOf(morphemes);
      if (head >= 0) {
        Tag tag = morphemes.get(head).tag();
        String form = morphemes.get(head).form().toLowerCase(Locale.ROOT);
        int id = vocabulary.applyAsInt(tag.isPredicate() ? form + "다" : form);
        terms.add(term(token, form, id, Math.min(tag.id(), CLASSES - 1)));
      }
    }
    return terms;
  }

  static List<Term> english(List<EnglishWord> words, ToIntFunction<String> vocabulary) {
    List<Term> terms = new ArrayList<>();
    for (int token = 0; token < words.size(); token++) {
      EnglishWord word = words.get(token);
      if (word.text().codePoints().anyMatch(Character::isLetterOrDigit)) {
        String form = EnglishTemplates.spelling(word);
        int id = vocabulary.applyAsInt(form.substring(0, Math.min(form.length(), STEM_LENGTH)));
        terms.add(term(token, form, id, Upos.of(word)));
      }
    }
    return terms;
  }

  /**
   * The first morpheme that is no prefix, copula, particle, ending or mark; -1 if there is none.
   */
  private static int headOf(List<Morpheme> morphemes) {
    for (int i = 0; i < morphemes.size(); i++) {
      Tag tag = morphemes.get(i).tag();
      if (!tag.isFunctional() && !tag.isPunctuation() && !NO_HEADS.contains(tag)) {
        return i;
      }
    }
    return -1;
  }

  private static Term term(int token, String spelling, int id, int wordClass) {
    return new Term(token, spelling, id == Vocabulary.ABSENT ? -1 : id + 1, wordClass);
  }
}
