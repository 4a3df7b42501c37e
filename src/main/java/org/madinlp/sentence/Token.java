package org.madinlp.sentence;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An eojeol with its punctuation split off, or such a mark, as in UD. Immutable. */
public final class Token {
  private final String text;
  private final int begin;
  private final List<Morpheme> morphemes;
  private final List<Morpheme> refined;
  private final Granularity granularity;
  private final @Nullable String upos;

  /** What the morphemes imply, once asked for. Threads may race, since a string is immutable. */
  private @Nullable String impliedLemma;

  private @Nullable String impliedUpos;

  private Token(
      String text,
      int begin,
      List<Morpheme> morphemes,
      List<Morpheme> refined,
      Granularity granularity,
      @Nullable String upos) {
    this.text = text;
    this.begin = begin;
    this.morphemes = morphemes;
    this.refined = refined;
    this.granularity = granularity;
    this.upos = upos;
  }

  /** An unanalysed token whose text starts at the given offset of its document. */
  public static Token of(String text, int begin) {
    return new Token(text, begin, List.of(), List.of(), Granularity.NONE, null);
  }

  /** This token with other morphemes, and nothing that was derived from the old ones. */
  public Token withMorphemes(List<Morpheme> morphemes) {
    List<Morpheme> copy = List.copyOf(morphemes);
    return new Token(text, begin, copy, copy, Granularity.NONE, null);
  }

  /** This token with refined morphemes beside the fine ones. */
  public Token withRefined(List<Morpheme> refined, Granularity granularity) {
    return new Token(text, begin, morphemes, List.copyOf(refined), granularity, upos);
  }

  /** This token with the universal tag that a treebank or a parser gives it. */
  public Token withUpos(String upos) {
    return new Token(text, begin, morphemes, refined, granularity, upos);
  }

  /** The characters as the document has them. */
  public String text() {
    return text;
  }

  /** Where the token starts in the document, in UTF-16 units. */
  public int begin() {
    return begin;
  }

  /** Where the token ends, exclusive. */
  public int end() {
    return begin + text.length();
  }

  /** The morphemes in order; none before morphological analysis. */
  public List<Morpheme> morphemes() {
    return morphemes;
  }

  /** The morphemes merged to {@link #granularity()}. */
  public List<Morpheme> refined() {
    return refined;
  }

  /** The level of {@link #refined()}. */
  public Granularity granularity() {
    return granularity;
  }

  /** The universal part of speech: the one given, or else the one that the morphemes imply. */
  public String upos() {
    if (upos != null) {
      return upos;
    }
    String known = impliedUpos;
    return known != null ? known : morphemes.isEmpty() ? "X" : readHeadword().upos();
  }

  /**
   * The headword that the morphemes spell: 먹다 for 먹어봤다, 돌려주다 for 돌려줬다, 학생 for 학생들이. The text, if
   * there are no morphemes.
   */
  public String lemma() {
    String known = impliedLemma;
    return known != null ? known : morphemes.isEmpty() ? text : readHeadword().lemma();
  }

  /** Whoever asks for the lemma mostly asks for the tag too. */
  private Headword readHeadword() {
    Headword headword = new Headword(morphemes, text, begin);
    impliedLemma = headword.lemma();
    impliedUpos = headword.upos();
    return headword;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Token that
        && begin == that.begin
        && text.equals(that.text)
        && morphemes.equals(that.morphemes)
        && refined.equals(that.refined)
        && granularity == that.granularity
        && upos().equals(that.upos());
  }

  @Override
  public int hashCode() {
    return Objects.hash(text, begin, morphemes);
  }

  @Override
  public String toString() {
    return text + morphemes;
  }
}
