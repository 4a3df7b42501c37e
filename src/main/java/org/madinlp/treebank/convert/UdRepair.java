package org.madinlp.treebank.convert;

import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Changes what level 3 of the UD validator rejects in a tree, and nothing else. It is the last step
 * both in updating a treebank and in parsing.
 */
public final class UdRepair {
  /** The relations that a repair may bring into a tree, besides those that every treebank has. */
  public static final Set<String> RELATIONS = Set.of("dep", "nsubj:outer", "csubj:outer");

  private static final Set<String> NOMINAL_TAGS = Set.of("NOUN", "PROPN", "PRON");
  private static final Set<String> NOMINAL_RELATIONS =
      Set.of("nsubj", "obj", "iobj", "obl", "vocative", "dislocated", "expl", "nmod");
  private static final Set<String> SUBJECTS = Set.of("nsubj", "csubj");

  private final int[] heads;
  private final String[] relations;
  private final String[] tags;

  private UdRepair(int[] heads, String[] relations, String[] tags) {
    this.heads = heads;
    this.relations = relations;
    this.tags = tags;
  }

  /**
   * Mends a tree in place. Each array has a cell for each word, from index 0.
   *
   * @param heads a tree, with words counted from 1 and 0 for the root
   * @param tags the universal tags
   * @param hasEnding whether the word with an index has a verbal ending, as the noun 가기를 has
   */
  public static void mend(int[] heads, String[] relations, String[] tags, IntPredicate hasEnding) {
    UdRepair repair = new UdRepair(heads, relations, tags);
    IntStream.range(0, heads.length).forEach(repair::fitRelation);
    repair.liftFromFunctionWords();
    repair.keepOneSubjectAndObject();
    repair.mendObliquesOfNouns(hasEnding);
    PunctuationArcs.uncross(heads, relations);
  }

  private void fitRelation(int word) {
    if (relation(word).equals("cop") && tags[word].equals("ADP")) {
      tags[word] = "AUX";
    } else if (relation(word).equals("fixed") && isName(word) && heads[word] <= word) {
      relations[word] = "flat";
    }
    if (!UdRules.allows(relations[word], tags[word], heads[word] > word + 1)) {
      relations[word] = substitute(relation(word), tags[word]);
    }
  }

  private boolean isName(int word) {
    return tags[word].equals("PROPN") || (heads[word] != 0 && tags[head(word)].equals("PROPN"));
  }

  private static String substitute(String relation, String tag) {
    if (tag.equals("PUNCT")) {
      return UdRules.PUNCT;
    }
    return switch (relation) {
      case "flat" -> "compound";
      case "advmod", "mark" -> NOMINAL_TAGS.contains(tag) || tag.equals("NUM") ? "obl" : "advcl";
      default -> UdRules.UNSPECIFIED;
    };
  }

  /** Gives a dependent of a function word or mark to the nearest word above that may have it. */
  private void liftFromFunctionWords() {
    for (int word = 0; word < heads.length; word++) {
      while (heads[word] != 0
          && heads[head(word)] != 0
          && !UdRules.mayGovern(relations[head(word)], relations[word])) {
        heads[word] = heads[head(word)];
        fitRelation(word);
      }
    }
  }

  /**
   * The last of each is the predicate's own. An earlier subject is that of the whole clause after
   * it, as in 코끼리가 코가 길다.
   */
  private void keepOneSubjectAndObject() {
    boolean[] hasSubject = new boolean[heads.length + 1];
    boolean[] hasObject = new boolean[heads.length + 1];
    for (int word = heads.length - 1; word >= 0; word--) {
      int head = heads[word];
      if (SUBJECTS.contains(relation(word)) && !relations[word].endsWith(":outer")) {
        relations[word] = hasSubject[head] ? relation(word) + ":outer" : relations[word];
        hasSubject[head] = true;
      } else if (relation(word).equals("obj")) {
        relations[word] = hasObject[head] ? UdRules.UNSPECIFIED : relations[word];
        hasObject[head] = true;
      }
    }
  }

  /** Only a noun that is a predicate has obliques. A verb that was made a noun keeps them. */
  private void mendObliquesOfNouns(IntPredicate hasEnding) {
    boolean[] isPredicate = new boolean[heads.length + 1];
    for (int word = 0; word < heads.length; word++) {
      isPredicate[heads[word]] |= SUBJECTS.contains(relation(word)) || relation(word).equals("cop");
    }
    for (int word = 0; word < heads.length; word++) {
      if (relation(word).equals("obl")
          && heads[word] != 0
          && !isPredicate[heads[word]]
          && NOMINAL_TAGS.contains(tags[head(word)])
          && NOMINAL_RELATIONS.contains(relation(head(word)))) {
        if (hasEnding.test(head(word))) {
          tags[head(word)] = "VERB";
        } else {
          relations[word] = "nmod";
        }
      }
    }
  }

  private String relation(int word) {
    return UdRules.universal(relations[word]);
  }

  /** The index of a word's head. */
  private int head(int word) {
    return heads[word] - 1;
  }
}
