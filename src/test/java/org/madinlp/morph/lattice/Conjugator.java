package org.madinlp.morph.lattice;

import static org.madinlp.text.Hangul.NO_CODA;
import static org.madinlp.text.Hangul.coda;
import static org.madinlp.text.Hangul.vowel;
import static org.madinlp.text.Hangul.withCoda;
import static org.madinlp.text.Hangul.withVowel;

import org.madinlp.text.Hangul;

/** Conjugates forwards, as a school grammar does, and shares nothing with the analyser's rules. */
final class Conjugator {
  enum Kind {
    REGULAR,
    DIGEUT,
    SIOT,
    BIEUP,
    HIEUT,
    REU,
    REO,
    U
  }

  private Conjugator() {}

  /** An ending starts with 어 or 었, with 으 where that may drop (은 for ㄴ), or with neither. */
  static String conjugate(String stem, Kind kind, String ending) {
    String front = stem.substring(0, stem.length() - 1);
    char last = stem.charAt(stem.length() - 1);
    char first = ending.charAt(0);
    if (withCoda(first, NO_CODA) == '어') {
      String base = infinitive(front, last, kind);
      return close(base, coda(first)) + ending.substring(1);
    }
    if (withCoda(first, NO_CODA) == '으') {
      boolean dropsLieul =
          coda(last) == 'ㄹ' && (first != '으' || "ㄴㅅ".indexOf(Hangul.onset(ending.charAt(1))) >= 0);
      if (coda(last) == 'ㄹ' && first == '음') {
        return close(stem, 'ㄻ') + ending.substring(1);
      }
      String open = front + withCoda(last, NO_CODA);
      String base =
          switch (kind) {
            case DIGEUT -> front + withCoda(last, 'ㄹ') + '으';
            case SIOT -> open + '으';
            case BIEUP -> open + '우';
            case HIEUT -> open;
            default ->
                dropsLieul ? open : coda(last) == NO_CODA || coda(last) == 'ㄹ' ? stem : stem + '으';
          };
      return (first == '으' ? base : close(base, coda(first))) + ending.substring(1);
    }
    boolean isOpen = coda(last) == NO_CODA || coda(last) == 'ㄹ';
    if (first == '습' && isOpen) {
      return close(stem, 'ㅂ') + ending.substring(1);
    }
    return (isOpen && Hangul.onset(first) == 'ㄴ' ? close(stem, NO_CODA) : stem) + ending;
  }

  private static String infinitive(String front, char last, Kind kind) {
    char harmonic =
        vowel(last) == 'ㅡ' && coda(last) == NO_CODA && !front.isEmpty()
            ? front.charAt(front.length() - 1)
            : last;
    char vowel = "ㅏㅗㅑ".indexOf(vowel(harmonic)) >= 0 ? 'ㅏ' : 'ㅓ';
    char syllable = withVowel('아', vowel);
    char open = withCoda(last, NO_CODA);
    return switch (kind) {
      case DIGEUT -> front + withCoda(last, 'ㄹ') + syllable;
      case SIOT -> front + open + syllable;
      case BIEUP -> front + open + (front.isEmpty() && vowel(last) == 'ㅗ' ? '와' : '워');
      case HIEUT -> front + withVowel(open, "ㅐㅔㅒㅖ".charAt("ㅏㅓㅑㅕ".indexOf(vowel(last))));
      case REU -> close(front, 'ㄹ') + withVowel('라', vowel);
      case REO -> front + last + '러';
      case U -> front + '퍼';
      case REGULAR -> front + (last == open ? contracted(last, vowel) : "" + last + syllable);
    };
  }

  private static String contracted(char last, char vowel) {
    int glide = "ㅗㅜㅣㅚ".indexOf(vowel(last));
    if (last == '하' || glide >= 0) {
      return String.valueOf(last == '하' ? '해' : withVowel(last, "ㅘㅝㅕㅙ".charAt(glide)));
    }
    if (vowel(last) == 'ㅡ') {
      return String.valueOf(withVowel(last, vowel));
    }
    return "ㅏㅓㅐㅔㅕ".indexOf(vowel(last)) >= 0 ? String.valueOf(last) : last + "어";
  }

  private static String close(String text, char coda) {
    return text.substring(0, text.length() - 1) + withCoda(text.charAt(text.length() - 1), coda);
  }
}
