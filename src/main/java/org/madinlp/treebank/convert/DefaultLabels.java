package org.madinlp.treebank.convert;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.sentence.Eojeol;

/** Sejong labels for a tree that has no relations, by the rules that label converted UD trees. */
public final class DefaultLabels {
  private DefaultLabels() {}

  /** A label for each eojeol. Heads count from 1, and the root's is 0. */
  public static List<String> of(List<Eojeol> eojeols, int[] heads) {
    List<EojeolProfile> words = eojeols.stream().map(EojeolProfile::of).toList();
    List<String> labels = new ArrayList<>(heads.length);
    for (int i = 0; i < heads.length; i++) {
      EojeolProfile word = words.get(i);
      if (heads[i] == 0) {
        labels.add(word.phrase());
      } else {
        EojeolProfile head = words.get(heads[i] - 1);
        labels.add(SejongRules.label(word, likelyRelation(word, head), head));
      }
    }
    return labels;
  }

  /** Most rules go by the ending alone; a relation is needed only for nouns that have no case. */
  private static String likelyRelation(EojeolProfile word, EojeolProfile head) {
    if (head.phrase().equals("VP")) {
      return "advcl";
    }
    if (word.isBareNoun()) {
      return "compound";
    }
    return head.phrase().equals("NP") || word.ending().equals(",") ? "conj" : "advcl";
  }
}
