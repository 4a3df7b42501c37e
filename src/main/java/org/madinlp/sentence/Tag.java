package org.madinlp.sentence;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.madinlp.text.Internal;

/** The Sejong part-of-speech tags, with KLUE's three kinds of determiner. */
public enum Tag {
  /** Common noun. */
  NNG,
  /** Proper noun. */
  NNP,
  /** Dependent noun. */
  NNB,
  /** Pronoun. */
  NP,
  /** Numeral. */
  NR,
  /** Verb. */
  VV,
  /** Adjective. */
  VA,
  /** Auxiliary predicate. */
  VX,
  /** Copula. */
  VCP,
  /** Negative copula. */
  VCN,
  /** Determiner of unstated kind. */
  MM,
  /** Descriptive determiner. */
  MMA,
  /** Demonstrative determiner. */
  MMD,
  /** Numeral determiner. */
  MMN,
  /** Adverb. */
  MAG,
  /** Conjunctive adverb. */
  MAJ,
  /** Interjection. */
  IC,
  /** Subject particle. */
  JKS,
  /** Complement particle. */
  JKC,
  /** Genitive particle. */
  JKG,
  /** Object particle. */
  JKO,
  /** Adverbial particle. */
  JKB,
  /** Vocative particle. */
  JKV,
  /** Quotative particle. */
  JKQ,
  /** Auxiliary particle. */
  JX,
  /** Conjunctive particle. */
  JC,
  /** Pre-final ending. */
  EP,
  /** Final ending. */
  EF,
  /** Connective ending. */
  EC,
  /** Nominalising ending. */
  ETN,
  /** Adnominal ending. */
  ETM,
  /** Noun prefix. */
  XPN,
  /** Noun suffix. */
  XSN,
  /** Verb-forming suffix. */
  XSV,
  /** Adjective-forming suffix. */
  XSA,
  /** Root. */
  XR,
  /** Sentence-final mark. */
  SF,
  /** Comma or similar separator. */
  SP,
  /** Quotation mark or bracket. */
  SS,
  /** Ellipsis. */
  SE,
  /** Hyphen or tilde. */
  SO,
  /** Other symbol. */
  SW,
  /** Foreign word. */
  SL,
  /** Hanja. */
  SH,
  /** Number. */
  SN,
  /** Presumed noun. */
  NF,
  /** Presumed predicate. */
  NV,
  /** Unanalysable. */
  NA;

  private static final Map<String, Tag> BY_NAME =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Tag::name, tag -> tag));

  /** The tag of this name, if there is one. */
  public static Optional<Tag> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** A small number for table look-ups. Stored models depend on it, so new tags go last. */
  @Internal
  @SuppressWarnings("EnumOrdinal")
  public int id() {
    return ordinal();
  }

  /** Whether this is a noun, pronoun or numeral. */
  public boolean isNominal() {
    return isBetween(NNG, NR) || this == NF;
  }

  /** Whether this is a stem that takes endings, the suffixes XSV and XSA included. */
  public boolean isPredicate() {
    return isBetween(VV, VCN) || this == XSV || this == XSA || this == NV;
  }

  /** Whether this is one of the J tags. */
  public boolean isParticle() {
    return isBetween(JKS, JC);
  }

  /** Whether this is one of the E tags. */
  public boolean isEnding() {
    return isBetween(EP, ETM);
  }

  /** Whether this is a particle or an ending. */
  public boolean isFunctional() {
    return isBetween(JKS, ETM);
  }

  /** Whether this is SF, SP, SS, SE or SO. */
  public boolean isPunctuation() {
    return isBetween(SF, SO);
  }

  private boolean isBetween(Tag first, Tag last) {
    return id() >= first.id() && id() <= last.id();
  }
}
