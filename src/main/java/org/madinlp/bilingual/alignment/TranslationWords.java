package org.madinlp.bilingual.alignment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.bilingual.Upos;
import org.madinlp.bilingual.english.EnglishLemmas;
import org.madinlp.bilingual.english.EnglishTemplates;
import org.madinlp.learn.Vocabulary;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;

/** The words of a sentence that translation sees. Each version of the model file has its own. */
enum TranslationWords {
  /** Version 1: a Korean token's head morpheme (section 3.4), and six letters of English. */
  HEADS(1),
  /** Version 2: every content morpheme, and English lemmas. */
  LEMMAS(2);

  /** Room for the Sejong tags and the universal ones, which are model 4's word classes. */
  static final int CLASSES = 48;

  private static final int STEM_LENGTH = 6;
  private static final Set<Tag> NO_HEADS = Set.of(Tag.XPN, Tag.VCP, Tag.SW);
  private static final Set<Tag> SUFFIXES = Set.of(Tag.XSN, Tag.XSV, Tag.XSA);

  /** The marks that the other language may write as words. */
  private static final Pattern UNIT = Pattern.compile("[%\\p{Sc}]");

  /** What is left out of a number, so that 1,000th is 1000. */
  private static final Pattern NUMBER_TRIM =
      Pattern.compile("(?<=\\d)(?:,(?=\\d{3})|(?:st|nd|rd|th|s)$)");

  /**
   * A word.
   *
   * @param token its place among the sentence's tokens
   * @param spelling its whole form in lower case, which the other language may share
   * @param key what the vocabulary calls it
   * @param id its number in the language's vocabulary, from 1; negative if it is unknown
   * @param isContent whether a translation is likely to have a word for it
   */
  record Term(int token, String spelling, String key, int id, int wordClass, boolean isContent) {}

  final int version;

  TranslationWords(int version) {
    this.version = version;
  }

  List<Term> korean(Sentence sentence, ToIntFunction<String> vocabulary) {
    List<Term> terms = new ArrayList<>();
    for (int token = 0; token < sentence.tokens().size(); token++) {
      for (Morpheme word : words(sentence.tokens().get(token).morphemes())) {
        Tag tag = word.tag();
        String form = word.form().toLowerCase(Locale.ROOT);
        String key = tag.isPredicate() ? form + "다" : this == HEADS ? form : trimNumber(form);
        int wordClass = Math.min(tag.id(), CLASSES - 1);
        terms.add(
            new Term(token, form, key, id(key, vocabulary), wordClass, ContentWords.has(word)));
      }
    }
    return terms;
  }

  List<Term> english(List<EnglishWord> words, ToIntFunction<String> vocabulary) {
    List<Term> terms = new ArrayList<>();
    for (int token = 0; token < words.size(); token++) {
      EnglishWord word = words.get(token);
      if (word.text().codePoints().anyMatch(Character::isLetterOrDigit) || isUnit(word.text())) {
        String form = EnglishTemplates.spelling(word);
        String key =
            this == HEADS
                ? form.substring(0, Math.min(form.length(), STEM_LENGTH))
                : trimNumber(EnglishLemmas.of(word));
        terms.add(
            new Term(token, form, key, id(key, vocabulary), Upos.of(word), ContentWords.has(word)));
      }
    }
    return terms;
  }

  private List<Morpheme> words(List<Morpheme> morphemes) {
    List<Morpheme> words = new ArrayList<>();
    for (Morpheme morpheme : morphemes) {
      Tag tag = morpheme.tag();
      boolean mayBeHead = !tag.isFunctional() && !tag.isPunctuation() && !NO_HEADS.contains(tag);
      if (words.isEmpty() ? mayBeHead || isUnit(morpheme.form()) : isFurther(morpheme, mayBeHead)) {
        Morpheme last = words.isEmpty() ? null : words.get(words.size() - 1);
        if (last != null && last.tag() == Tag.SN && morpheme.form().equals("월")) {
          // English has one word for a month.
          Morpheme month = new Morpheme(last.form() + "월", Tag.NNG, last.begin(), morpheme.end());
          words.set(words.size() - 1, month);
        } else {
          words.add(morpheme);
        }
      }
    }
    return words;
  }

  private boolean isFurther(Morpheme morpheme, boolean mayBeHead) {
    return this == LEMMAS
        && ((mayBeHead && !SUFFIXES.contains(morpheme.tag())) || isUnit(morpheme.form()));
  }

  private boolean isUnit(String form) {
    return this == LEMMAS && UNIT.matcher(form).matches();
  }

  private static String trimNumber(String form) {
    return NUMBER_TRIM.matcher(form).replaceAll("");
  }

  private static int id(String key, ToIntFunction<String> vocabulary) {
    int id = vocabulary.applyAsInt(key);
    return id == Vocabulary.ABSENT ? -1 : id + 1;
  }
}
