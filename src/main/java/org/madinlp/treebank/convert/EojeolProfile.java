package org.madinlp.treebank.convert;

import java.util.List;
import java.util.stream.Collectors;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;

/**
 * What the rules of the Sejong scheme see of an eojeol. Punctuation is left out.
 *
 * @param phrase its phrase type, such as NP
 * @param morphemes all of them, as {@code 학교/NNG+에/JKB+는/JX}
 * @param ending the particles and endings at its end; a comma or "-" if there are none
 */
record EojeolProfile(String phrase, String morphemes, String ending) {
  static EojeolProfile of(Eojeol eojeol) {
    List<Morpheme> morphemes =
        eojeol.morphemes().stream().filter(morpheme -> !morpheme.tag().isPunctuation()).toList();
    int stem = morphemes.size();
    while (stem > 0 && morphemes.get(stem - 1).tag().isFunctional()) {
      stem--;
    }
    String ending = join(morphemes.subList(stem, morphemes.size()));
    return new EojeolProfile(
        stem > 0 ? phrase(morphemes.get(stem - 1).tag()) : unanalysedPhrase(eojeol),
        join(morphemes),
        !ending.isEmpty() ? ending : eojeol.text().endsWith(",") ? "," : "-");
  }

  /** Whether this is a noun without a particle. */
  boolean isBareNoun() {
    return phrase.equals("NP") && ending.equals("-");
  }

  private static String phrase(Tag tag) {
    return switch (tag) {
      case VCP -> "VNP";
      case MAG, MAJ -> "AP";
      case MM, MMA, MMD, MMN -> "DP";
      case IC -> "IP";
      default -> tag.isPredicate() ? "VP" : "NP";
    };
  }

  private static String unanalysedPhrase(Eojeol eojeol) {
    if (!eojeol.tokens().get(0).morphemes().isEmpty()) {
      return "X";
    }
    return switch (eojeol.tokens().get(0).upos()) {
      case "VERB", "ADJ", "AUX" -> "VP";
      case "ADV", "CCONJ" -> "AP";
      case "DET" -> "DP";
      case "PUNCT" -> "X";
      default -> "NP";
    };
  }

  private static String join(List<Morpheme> morphemes) {
    return morphemes.stream().map(Morpheme::toString).collect(Collectors.joining("+"));
  }
}
