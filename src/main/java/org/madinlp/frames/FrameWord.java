package org.madinlp.frames;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Case;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Headword;

/**
 * An eojeol as case frames see it. It may be both noun and predicate: 학생이다, 먹기를.
 *
 * @param noun the head of its compound; ~ and the ending for a clause with a particle; or empty
 * @param predicate the name of its frames: {@link Headword#lemmaWithVoice}, 이다 for the copula, or
 *     empty
 * @param lemma its {@link Headword#lemma}, or 이다
 * @param isAuxiliary whether the predicate is an auxiliary
 * @param ending the kind of its verbal ending
 * @param particle the kind of its particles
 * @param role the case that they mark, if they do
 * @param last the form of its last morpheme, punctuation aside
 */
public record FrameWord(
    String noun,
    String predicate,
    String lemma,
    boolean isAuxiliary,
    Ending ending,
    Particle particle,
    @Nullable Case role,
    String last) {
  static final String COPULA = "이다";
  static final String CLAUSE = "~";

  /** What a verbal ending makes of its clause. */
  public enum Ending {
    NONE,
    /** Final or conjunctive: EF or EC. */
    CLOSING,
    ADNOMINAL,
    NOMINAL,
    /** 게 after an adjective, which the MERG level makes an adverb. */
    ADVERBIAL
  }

  /** What the particles of a word tell. */
  public enum Particle {
    NONE,
    CASE,
    /** Only auxiliary particles (JX), which hide the case. */
    TOPIC,
    GENITIVE,
    CONJUNCTIVE
  }

  public static List<FrameWord> of(List<Eojeol> eojeols) {
    return eojeols.stream().map(FrameWordReader::read).toList();
  }

  /** Whether it starts as a noun, and so can head a relative clause or a genitive. */
  public boolean isNoun() {
    return !noun.isEmpty() && !noun.startsWith(CLAUSE);
  }

  /** Whether the two can be N1 의 N2. */
  public boolean isGenitiveOf(FrameWord head) {
    return particle == Particle.GENITIVE && isNoun() && head.isNoun();
  }

  public boolean isPredicate() {
    return !predicate.isEmpty();
  }

  /** Whether it is a noun with no particle, or with one that does not tell its case. */
  public boolean hidesCase() {
    return particle == Particle.TOPIC
        ? ending == Ending.NOMINAL || (isNoun() && !isPredicate())
        : particle == Particle.NONE && isNoun() && !isPredicate();
  }

  FrameWord inCase(Case resolved) {
    return new FrameWord(noun, predicate, lemma, isAuxiliary, ending, particle, resolved, last);
  }

  /** The noun that it gives a frame as an argument: 학생임을 gives the ending, not 학생. */
  public String filler() {
    return isPredicate() && isNoun() ? CLAUSE + COPULA : noun;
  }
}
