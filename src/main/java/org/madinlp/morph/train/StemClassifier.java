package org.madinlp.morph.train;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.madinlp.morph.lexicon.StemClass;
import org.madinlp.text.Hangul;

/**
 * Settles the conjugation classes of the national dictionary's stems. It marks most irregular ones,
 * but not all compounds: 돌아눕다 must take its class from 눕다.
 */
final class StemClassifier {
  private static final Map<String, StemClass> MARKS =
      Map.of(
          "ㄷ불규칙", StemClass.DIGEUT,
          "ㅅ불규칙", StemClass.SIOT,
          "ㅂ불규칙", StemClass.BIEUP,
          "ㅎ불규칙", StemClass.HIEUT,
          "르불규칙", StemClass.REU,
          "러불규칙", StemClass.REO,
          "우불규칙", StemClass.U);

  private final Map<String, Integer> settled = new HashMap<>();
  private final Set<String> unmarked = new HashSet<>();

  /** Notes one headword of a stem, with its properties and the forms that are given for it. */
  void add(String stem, String properties, String inflectedForms) {
    int classes = 0;
    for (Map.Entry<String, StemClass> mark : MARKS.entrySet()) {
      classes |= properties.contains(mark.getKey()) ? mark.getValue().bit : 0;
    }
    if (classes == 0 && (!mayBeIrregular(stem) || showsRegularForm(stem, inflectedForms))) {
      classes = StemClass.REGULAR.bit;
    }
    if (classes == 0) {
      unmarked.add(stem);
    }
    settled.merge(stem, classes, (left, right) -> left | right);
  }

  /** The bits of a stem's classes, or 0 if some headword of it may be of any. */
  int classesOf(String stem) {
    int own = settled.getOrDefault(stem, 0);
    if (!unmarked.contains(stem)) {
      return own;
    }
    for (int begin = 1; begin < stem.length(); begin++) {
      if (settled.containsKey(stem.substring(begin))) {
        int inherited = classesOf(stem.substring(begin));
        return inherited == 0 ? 0 : own | inherited;
      }
    }
    return 0;
  }

  private static boolean mayBeIrregular(String stem) {
    char last = stem.charAt(stem.length() - 1);
    return last == '르' || (Hangul.isSyllable(last) && "ㄷㅅㅂㅎ".indexOf(Hangul.coda(last)) >= 0);
  }

  private static boolean showsRegularForm(String stem, String inflectedForms) {
    String open = stem.endsWith("르") ? stem.substring(0, stem.length() - 1) : "";
    List<String> regular =
        open.isEmpty() ? List.of(stem + "어", stem + "아") : List.of(open + "러", open + "라");
    return Arrays.stream(inflectedForms.split("\\|", -1)).anyMatch(regular::contains);
  }
}
