package org.madinlp.treebank;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Hangul;

/**
 * Brings Sejong-tagged morphemes to KLUE's conventions. KLUE writes the allomorph of an ending that
 * the stem selects (먹 + 은, 잡 + 았), where KAIST writes one for all (ㄴ, 었).
 */
final class KlueSpelling {
  private static final TagMap RULES = TagMap.load("sejong-to-klue.tsv");
  private static final String CONJOINING = "\u11ab\u11af\u11b7\u11b8\u11bb\u1102\u1105\u1106\u1107";
  private static final String COMPATIBLE = "ㄴㄹㅁㅂㅆㄴㄹㅁㅂ";

  private KlueSpelling() {}

  /** The morphemes of a word respelled, without spans. */
  static List<Morpheme> apply(List<Morpheme> morphemes, String word) {
    List<String> forms = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    for (Morpheme morpheme : morphemes) {
      String form = compatible(morpheme.form());
      if (morpheme.tag().isEnding() && !forms.isEmpty()) {
        String stem = forms.get(forms.size() - 1);
        Tag stemTag = morphemes.get(forms.size() - 1).tag();
        if (stemTag.isPredicate() || stemTag == Tag.EP) {
          form = allomorph(form, stem, stemTag, word);
        }
      }
      forms.add(form);
      tags.add(morpheme.tag().name());
    }
    return RULES.apply(forms, tags);
  }

  private static String compatible(String form) {
    int letter = CONJOINING.indexOf(form.charAt(0));
    return letter < 0 ? form : COMPATIBLE.charAt(letter) + form.substring(1);
  }

  private static String allomorph(String ending, String stem, Tag stemTag, String word) {
    char last = stem.charAt(stem.length() - 1);
    char first = ending.charAt(0);
    if (!Hangul.isSyllable(last)) {
      return ending;
    }
    if ("어었아았ㅆ".indexOf(first) >= 0) {
      char vowel = last == '하' ? 'ㅕ' : stemTag != Tag.EP && isBright(stem, word) ? 'ㅏ' : 'ㅓ';
      char coda = first == 'ㅆ' ? first : Hangul.coda(first);
      return Hangul.syllable('ㅇ', vowel, coda) + ending.substring(1);
    }
    if (Hangul.coda(last) == Hangul.NO_CODA) {
      return ending;
    }
    String full = withLinkingVowel(ending);
    for (int at = word.indexOf(full.charAt(0), 1);
        at > 0;
        at = word.indexOf(full.charAt(0), at + 1)) {
      if (isShapeOf(word.charAt(at - 1), last)) {
        return full;
      }
    }
    return ending;
  }

  /** 은 for ㄴ, 습니다 for ㅂ니다, 으면 for 면. */
  private static String withLinkingVowel(String ending) {
    char first = ending.charAt(0);
    if (Hangul.isCoda(first)) {
      return (first == 'ㅂ' ? '습' : Hangul.withCoda('으', first)) + ending.substring(1);
    }
    return Hangul.isSyllable(first) && Hangul.onset(first) != 'ㅇ' ? "으" + ending : ending;
  }

  /** Whether a syllable is the stem's last, perhaps with an irregular change of coda. */
  private static boolean isShapeOf(char syllable, char last) {
    return Hangul.isSyllable(syllable)
        && ((Hangul.coda(last) == 'ㅆ' && Hangul.coda(syllable) == 'ㅆ')
            || Hangul.withCoda(syllable, Hangul.NO_CODA) == Hangul.withCoda(last, Hangul.NO_CODA));
  }

  /** Vowel harmony. A final ㅡ drops and leaves the choice to the syllable before it. */
  private static boolean isBright(String stem, String word) {
    char last = stem.charAt(stem.length() - 1);
    boolean open = Hangul.coda(last) == Hangul.NO_CODA;
    if (open && Hangul.vowel(last) == 'ㅡ' && stem.length() > 1) {
      last = stem.charAt(stem.length() - 2);
    } else if (Hangul.coda(last) == 'ㅂ' && (word.contains("워") || word.contains("웠"))) {
      return false;
    }
    return Hangul.isSyllable(last) && "ㅏㅑㅗ".indexOf(Hangul.vowel(last)) >= 0;
  }
}
