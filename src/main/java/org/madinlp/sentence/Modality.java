package org.madinlp.sentence;

/** What the text says of an {@link Event} other than that it happens. */
public enum Modality {
  /** 내야 한다, 낼 의무가 있다. */
  OBLIGATION,
  /** 내면 안 된다, 내서는 아니 된다, 내지 마세요. */
  PROHIBITION,
  /** Ability or permission: 낼 수 있다, 내도 된다. */
  POSSIBILITY,
  /** 내려고 한다, 내기로 했다, 낼게요. */
  INTENTION,
  /** 내고 싶다, 냈으면 좋겠다. */
  DESIRE,
  /** 내 주세요, 내십시오, 내시기 바랍니다. */
  REQUEST
}
