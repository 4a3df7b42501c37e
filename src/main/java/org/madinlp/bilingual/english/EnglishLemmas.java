package org.madinlp.bilingual.english;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.text.Table;

/**
 * Undoes English inflection by spelling rules and a table of exceptions. OpenNLP's lemmatiser would
 * not do, since tagged words must be aligned without that library.
 */
public final class EnglishLemmas {
  /** By part of speech, a space and the form. */
  private static final Map<String, String> IRREGULAR = irregular();

  private static final Pattern NO_PLURAL = Pattern.compile(".?s|.*(?:ss|us|is|[^s])");
  private static final Pattern TAKES_ES = Pattern.compile(".*(?:ss|sh|ch|x|zz|o)es");
  private static final Pattern PARTICIPLE = Pattern.compile("(.*[aeiouy].*?)(?:(?<!e)ed|ing)");
  private static final Pattern DEGREE = Pattern.compile("([^aeiou]*[aeiou]+[^aeiou]+i?)(?:er|est)");

  /** Adjectives whose -er or -est is no degree. */
  private static final Pattern NO_DEGREE =
      Pattern.compile(
          "(?:oth|form|latt|upp|inn|out|und|ov|prop|sup|eag|clev|bitt|tend|silv|sob)er|(?:hon|mod)est");

  private static final Pattern DOUBLED =
      Pattern.compile(".*(?:([bdgmnprt])\\1|(?:tro|[a-z]{2}[bcdnpv]e)ll)");

  /** The stems that have lost a silent e: those of making, used and created, but not of opened. */
  private static final Pattern LACKS_E =
      Pattern.compile(
          "[^aeiou]*(?:qu)?[aeiouy][^aeiouwxy]|.*(?:[cuv]|[^s]s|[^z]z|[^n]g|(?:ch|r)ang|eng"
              + "|[bcdfgkptz]l|[^aeo]at|creat|[^aeiou](?:[aiou][bdkm]|[aiu]r|i[ln]|u[lt]|[ay]p|ot)"
              + "|u(?:ir|id|ad)|(?:st|sc|gn|pl)or|(?:pl|el|mp)et|(?:un|nv|c|wr|gn)it|[tw]ast|ced"
              + "|phon|pon|ven|interfer|adher)");

  private EnglishLemmas() {}

  /** The lemma, in lower case. */
  public static String of(EnglishWord word) {
    String form = EnglishTemplates.spelling(word);
    String pos = word.upos().equals("AUX") ? "VERB" : word.upos();
    String listed = IRREGULAR.get(pos + " " + form);
    if (listed != null) {
      return listed;
    }
    return switch (pos) {
      case "NOUN" -> withoutS(form);
      case "VERB" -> form.endsWith("s") ? withoutS(form) : stem(PARTICIPLE, form);
      case "ADJ" -> NO_DEGREE.matcher(form).matches() ? form : stem(DEGREE, form);
      default -> form.equals("n't") ? "not" : form;
    };
  }

  private static String withoutS(String form) {
    if (NO_PLURAL.matcher(form).matches()) {
      return form;
    } else if (form.endsWith("ies") && form.length() > "ties".length()) {
      return cut(form, 3) + "y";
    }
    return cut(form, TAKES_ES.matcher(form).matches() ? 2 : 1);
  }

  private static String stem(Pattern inflected, String form) {
    Matcher match = inflected.matcher(form);
    if (!match.matches()) {
      return form;
    }
    String stem = match.group(1);
    if (stem.endsWith("i") && !form.endsWith("ing")) {
      return stem.length() > 2 ? cut(stem, 1) + "y" : stem + "e";
    } else if (DOUBLED.matcher(stem).matches()) {
      return cut(stem, 1);
    }
    return LACKS_E.matcher(stem).matches() ? stem + "e" : stem;
  }

  private static String cut(String form, int letters) {
    return form.substring(0, form.length() - letters);
  }

  private static Map<String, String> irregular() {
    Map<String, String> lemmas = new HashMap<>();
    for (Table.Row row : Table.shipped("bilingual/irregular-forms.tsv")) {
      row.words(2).forEach(form -> lemmas.put(row.get(0) + " " + form, row.get(1)));
    }
    return Map.copyOf(lemmas);
  }
}
