package org.madinlp.sentence;

import java.util.List;

/** Reads a token's dictionary form and universal tag off the morphemes before its inflection. */
final class Headword {
  private Headword() {}

  static String lemma(List<Morpheme> morphemes) {
    int length = length(morphemes);
    StringBuilder lemma = new StringBuilder();
    for (Morpheme morpheme : morphemes.subList(0, length)) {
      lemma.append(morpheme.form());
    }
    return (morphemes.get(length - 1).tag().isPredicate() ? lemma.append('다') : lemma).toString();
  }

  static String upos(List<Morpheme> morphemes) {
    if (morphemes.isEmpty()) {
      return "X";
    }
    int head = length(morphemes) - 1;
    while (head > 0 && isTransparent(morphemes.get(head).tag())) {
      head--;
    }
    return switch (morphemes.get(head).tag()) {
      case NNG, NNB, NF, XPN, XSN, XR, SH -> "NOUN";
      case NNP -> "PROPN";
      case NP -> "PRON";
      case NR, SN, MMN -> "NUM";
      case VV, XSV, NV -> "VERB";
      case VA, XSA, VCN, MMA -> "ADJ";
      case VX, VCP -> "AUX";
      case MM, MMD -> "DET";
      case MAG -> "ADV";
      case MAJ, JC -> "CCONJ";
      case IC -> "INTJ";
      case JKS, JKC, JKG, JKO, JKB, JKV, JKQ, JX -> "ADP";
      case EP, EF, EC, ETN, ETM -> "PART";
      case SF, SP, SS, SE, SO -> "PUNCT";
      case SW -> "SYM";
      case SL, NA -> "X";
    };
  }

  private static boolean isTransparent(Tag tag) {
    return tag == Tag.XSN || tag == Tag.SW || tag.isPunctuation();
  }

  private static int length(List<Morpheme> morphemes) {
    int length = 1;
    while (length < morphemes.size() && !isInflection(morphemes.get(length))) {
      length++;
    }
    return length;
  }

  private static boolean isInflection(Morpheme morpheme) {
    Tag tag = morpheme.tag();
    return tag.isFunctional() || tag == Tag.VCP || (tag == Tag.XSN && morpheme.form().equals("들"));
  }
}
