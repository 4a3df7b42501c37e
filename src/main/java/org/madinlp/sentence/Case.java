package org.madinlp.sentence;

import org.madinlp.text.Internal;

/** The case of an argument: the particle that it has, or would have if it were spelled out. */
public enum Case {
  /** Nominative, 이/가: the subject. */
  NOM,
  /** Accusative, 을/를: the object. */
  ACC,
  /** The complement of 되다 and 아니다, also marked 이/가. */
  CMP,
  /** Locative, 에: a place, a goal or a time. */
  LOC,
  /** Dative, 에게. */
  DAT,
  /** Ablative, 에서 and 로부터: a source, or the place of an action. */
  ABL,
  /** Instrumental, 로: a means, a direction or a role. */
  INS,
  /** Comitative, 와/과. */
  COM,
  /** Comparative, 보다. */
  CPR,
  /** Equative, 처럼 and 만큼. */
  EQU,
  /** Quotative, 라고. */
  QUO,
  /** Vocative, 아/야. */
  VOC,
  /** Any other adverbial, with or without a particle: 오늘 in 오늘 왔다. */
  OBL;

  /** A small number for table look-ups. Stored models depend on it, so new cases go last. */
  @Internal
  @SuppressWarnings("EnumOrdinal")
  public int id() {
    return ordinal();
  }
}
