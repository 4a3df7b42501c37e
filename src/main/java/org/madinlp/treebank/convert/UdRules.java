package org.madinlp.treebank.convert;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.madinlp.sentence.Morpheme;
import org.madinlp.treebank.format.WordLine;

/** What the guidelines of Universal Dependencies ask of one arc, as level 3 of its validator. */
public final class UdRules {
  /** The relation of a punctuation mark. */
  public static final String PUNCT = "punct";

  /** The relation of an arc of unknown kind. */
  public static final String UNSPECIFIED = "dep";

  private static final Set<String> RELATIONS =
      words(
          "acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det"
              + " discourse dislocated expl fixed flat goeswith iobj list mark nmod nsubj nummod"
              + " obj obl orphan parataxis punct reparandum root vocative xcomp");

  private static final Set<String> HEAD_FIRST =
      Set.of("conj", "fixed", "flat", "goeswith", "appos");

  private static final Map<String, Set<String>> ONLY_TAGS =
      Map.of(
          "det", words("DET PRON"),
          "nummod", words("NUM NOUN SYM"),
          "advmod", words("ADV ADJ CCONJ DET PART SYM"),
          "expl", words("PRON DET PART"),
          "aux", words("AUX"),
          "cop", words("AUX PRON DET SYM"),
          "punct", words("PUNCT"));

  private static final Map<String, Set<String>> BARRED_TAGS =
      Map.of(
          "case", words("PROPN ADJ PRON DET NUM AUX"),
          "mark", words("NOUN PROPN ADJ PRON DET NUM AUX INTJ"),
          "cc", words("NOUN PROPN ADJ PRON DET NUM VERB AUX INTJ"),
          "fixed", words("PROPN"));

  private static final String OF_FUNCTION_WORD = "goeswith fixed reparandum conj punct";

  private static final Map<String, Set<String>> ONLY_DEPENDENTS =
      Map.of(
          "case", words(OF_FUNCTION_WORD + " cc advmod obl"),
          "mark", words(OF_FUNCTION_WORD + " cc advmod obl"),
          "clf", words(OF_FUNCTION_WORD + " cc advmod obl"),
          "det",
              words(
                  OF_FUNCTION_WORD
                      + " cc advmod obl det case clf flat compound discourse parataxis"),
          "aux", words(OF_FUNCTION_WORD + " cc"),
          "cop", words(OF_FUNCTION_WORD + " cc"),
          "cc", words(OF_FUNCTION_WORD),
          "fixed", words("goeswith reparandum conj punct"),
          "goeswith", Set.of(),
          "punct", Set.of());

  private UdRules() {}

  /** A relation without its subtype: {@code nsubj} for {@code nsubj:pass}. */
  public static String universal(String relation) {
    int colon = relation.indexOf(':');
    return colon < 0 ? relation : relation.substring(0, colon);
  }

  /** Whether this is one of UD's relations, or a subtype of one. */
  public static boolean isRelation(String relation) {
    return RELATIONS.contains(universal(relation));
  }

  /** Whether a word with this universal tag may have the relation to a head on that side. */
  public static boolean allows(String relation, String upos, boolean headFollows) {
    String universal = universal(relation);
    if (headFollows && HEAD_FIRST.contains(universal)) {
      return false;
    } else if (upos.equals(WordLine.BLANK)) {
      return true;
    } else if (upos.equals("PUNCT")) {
      return universal.equals(PUNCT) || universal.equals("root");
    }
    Set<String> only = ONLY_TAGS.get(universal);
    return (only == null || only.contains(upos))
        && !BARRED_TAGS.getOrDefault(universal, Set.of()).contains(upos);
  }

  /** Whether a word with the first relation may have a dependent with the second. */
  public static boolean mayGovern(String relation, String dependent) {
    Set<String> only = ONLY_DEPENDENTS.get(universal(relation));
    return only == null || only.contains(universal(dependent));
  }

  /** Whether a word has a verbal ending, and so can head a clause whatever its tag. */
  public static boolean hasEnding(List<Morpheme> morphemes) {
    return morphemes.stream().anyMatch(morpheme -> morpheme.tag().isEnding());
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }
}
