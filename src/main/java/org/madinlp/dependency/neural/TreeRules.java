package org.madinlp.dependency.neural;

import org.madinlp.treebank.convert.UdRules;

/** Which rules a scheme's trees keep, whatever the network's scores. */
enum TreeRules {
  /** Heads follow their dependents, and what a pair of marks encloses is one subtree. */
  HEAD_FINAL,

  /** Those of the UD validator, and what a pair of marks encloses is one subtree. */
  UD,

  /**
   * The same, but only for a pair that holds a clause. UD Korean-GSD runs a chain of nouns through
   * any mark: in 영화 '봄 여름', it makes both 봄 and 여름 dependents of 영화.
   */
  UD_GSD,

  /** None, since the relations are a user's own. */
  NONE;

  static TreeRules of(SchemeModel scheme) {
    if (SchemeModel.isHeadFinal(scheme.name())) {
      return HEAD_FINAL;
    } else if (!scheme.labels().allowedRelations().stream().allMatch(UdRules::isRelation)) {
      return NONE;
    }
    return scheme.name().equals("ud-gsd") ? UD_GSD : UD;
  }

  boolean isUniversal() {
    return this == UD || this == UD_GSD;
  }

  boolean enclosesOnlyClauses() {
    return this == UD_GSD;
  }
}
