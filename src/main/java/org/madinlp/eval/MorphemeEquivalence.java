package org.madinlp.eval;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Removes the differences between two analyses of an eojeol that a score does not count. */
final class MorphemeEquivalence {
  private static final String CONJOINING_JAMO =
      "\u11ab\u11af\u11b7\u11b8\u11bb\u1102\u1105\u1106\u1107";
  private static final String COMPATIBILITY_JAMO = "ㄴㄹㅁㅂㅆㄴㄹㅁㅂ";

  /** Starts of endings, and the allomorph that stands for each. No start begins another. */
  private static final Map<String, String> ALLOMORPHS =
      Map.of(
          "아", "어", "여", "어", "았", "었", "였", "었", "으", "", "은", "ㄴ", "을", "ㄹ", "음", "ㅁ", "습", "ㅂ",
          "는다", "ㄴ다");

  /** KLUE's and mecab-ko's finer or other names for Sejong tags. */
  private static final Map<String, String> ALIASES =
      Map.of(
          "MMA", "MM", "MMD", "MM", "MMN", "MM", "NNBC", "NNB", "SSO", "SS", "SSC", "SS", "SC",
          "SP", "SY", "SW");

  private static final Set<String> NOMINAL =
      Set.of("NNG", "NNP", "NNB", "NR", "NF", "XPN", "XSN", "XR");
  private static final Set<String> SYMBOLS = Set.of("SF", "SP", "SS", "SE", "SO", "SW");
  private static final Map<String, String> AFTER_NOUN = Map.of("N", "N", "XSV", "VV", "XSA", "VA");

  private MorphemeEquivalence() {}

  /** Folds spelling only: jamo blocks, allomorphs, names of tags, and numbers split at a mark. */
  static List<TaggedForm> strict(List<TaggedForm> morphemes) {
    List<TaggedForm> folded = new ArrayList<>();
    for (TaggedForm morpheme : morphemes) {
      String form = spelling(morpheme);
      int last = folded.size() - 1;
      if (morpheme.tag().equals("SN")
          && last > 0
          && folded.get(last - 1).tag().equals("SN")
          && folded.get(last).form().matches("[.,]")) {
        String mark = folded.remove(last).form();
        form = folded.remove(last - 1).form() + mark + form;
      }
      folded.add(new TaggedForm(form, ALIASES.getOrDefault(morpheme.tag(), morpheme.tag())));
    }
    return folded;
  }

  /** Also folds what analysers choose differently: splits of compounds, and kinds of E, J and S. */
  static List<TaggedForm> neutral(List<TaggedForm> morphemes) {
    List<TaggedForm> folded = new ArrayList<>();
    String previous = "";
    for (TaggedForm morpheme : strict(morphemes)) {
      String tag = coarse(morpheme.tag());
      String form = morpheme.form();
      if ((previous.equals("N") && AFTER_NOUN.containsKey(tag))
          || (previous.equals("S") && tag.equals("S"))) {
        form = folded.remove(folded.size() - 1).form() + form;
        tag = AFTER_NOUN.getOrDefault(tag, tag);
      }
      folded.add(new TaggedForm(form, tag));
      previous = tag;
    }
    return folded;
  }

  private static String spelling(TaggedForm morpheme) {
    String form = Normalizer.normalize(morpheme.form(), Normalizer.Form.NFC);
    for (int i = 0; i < CONJOINING_JAMO.length(); i++) {
      form = form.replace(CONJOINING_JAMO.charAt(i), COMPATIBILITY_JAMO.charAt(i));
    }
    if (morpheme.tag().startsWith("E")) {
      for (Map.Entry<String, String> allomorph : ALLOMORPHS.entrySet()) {
        if (form.startsWith(allomorph.getKey())) {
          return allomorph.getValue() + form.substring(allomorph.getKey().length());
        }
      }
    }
    return form;
  }

  private static String coarse(String tag) {
    if (NOMINAL.contains(tag)) {
      return "N";
    }
    boolean byInitial = tag.startsWith("E") || tag.startsWith("J") || SYMBOLS.contains(tag);
    return byInitial ? tag.substring(0, 1) : tag;
  }
}
