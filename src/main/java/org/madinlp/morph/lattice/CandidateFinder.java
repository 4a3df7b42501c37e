package org.madinlp.morph.lattice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.FeatureVector;
import org.madinlp.learn.FeatureWeights;
import org.madinlp.morph.lexicon.Adjacency;
import org.madinlp.morph.lexicon.Edition;
import org.madinlp.morph.lexicon.FormStatistics;
import org.madinlp.morph.lexicon.Lexicons;
import org.madinlp.morph.lexicon.Spelling;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.morph.lexicon.TypoTable;
import org.madinlp.runtime.OutOfLine;
import org.madinlp.runtime.Prefetch;
import org.madinlp.sentence.Tag;

/**
 * Gives the likely analyses of a word out of context. It takes the word for one word that is spelt
 * rightly, and only if that gives nothing sound tries new stems, lost spaces and typos. Not
 * thread-safe.
 */
public final class CandidateFinder {
  private static final long NOUNS = TagSets.parse("NNG NNP");
  private static final long OPEN_CLASSES = TagSets.parse("NNG NNP NP VV VA MAG XR IC");
  private static final Comparator<WordCandidate> BEST_FIRST =
      (left, right) -> Float.compare(right.score, left.score);

  /** The level of frequency that shows a word to be no accident. */
  private static final int ATTESTED = 7;

  /** A longer guess is as likely to be words that have lost their spaces. */
  private static final int LONGEST_NAME = 5;

  /** The most that a typo may cost in what looks like a rare noun. */
  private static final float COMMON_TYPO = 3;

  private final LatticeBuilder builder;
  private final Lexicons lexicons;
  private final FeatureWeights weights;
  private final float leastScore;
  private final WordSearch narrowSearch;
  private final WordSearch wideSearch;
  private final FeatureVector features = new FeatureVector(Long.SIZE);

  public CandidateFinder(LatticeBuilder builder, SearchWidth width) {
    this.builder = builder;
    this.lexicons = builder.prefixes.lexicons;
    this.weights = builder.prefixes.weights;
    this.leastScore = width.leastScore();
    this.narrowSearch = new WordSearch(weights, Adjacency.of(lexicons.edition(), false), width);
    this.wideSearch = new WordSearch(weights, Adjacency.of(lexicons.edition(), true), width);
  }

  /** The candidates of a normalised word, the best first. */
  public List<WordCandidate> find(String word, TypoTable typos) {
    Spelling typed = Spelling.asTyped(word);
    List<WordCandidate> found = candidates(typed, false);
    boolean isOneWord = !found.isEmpty() && !hasGluedAdverb(found.get(0));
    boolean isSound = isOneWord && isSound(found.get(0));
    boolean isPlausible = isSound || (isOneWord && isRareNoun(found.get(0)));
    if (!isPlausible) {
      found = candidates(typed, true);
    }
    float dearest = isSound ? 0 : isPlausible ? COMMON_TYPO : Float.POSITIVE_INFINITY;
    WordCandidate asTyped = isPlausible ? found.get(0) : null;
    for (Spelling meant : typos.corrections(word, dearest)) {
      if (asTyped != null && meant.correctsAt(asTyped::vouchesFor)) {
        continue;
      }
      for (WordCandidate candidate : candidates(meant, false)) {
        if (isSound(candidate) && meant.fits(candidate::hasTagAt)) {
          found.add(candidate);
        }
      }
    }
    found.sort(BEST_FIRST);
    return found;
  }

  /** The best candidate whose every step a guide allows, if there is one. */
  public @Nullable WordCandidate find(String word, BiPredicate<LatticePath, Edge> guide) {
    List<WordCandidate> found =
        ranked(wideSearch.search(builder.buildWide(word), guide), Spelling.asTyped(word));
    return found.isEmpty() ? null : found.get(0);
  }

  private List<WordCandidate> candidates(Spelling spelling, boolean isWide) {
    String text = spelling.text();
    WordLattice lattice =
        OutOfLine.call(
            () -> isWide ? builder.buildWide(text) : builder.buildNarrow(text, leastScore));
    PathBeam paths =
        OutOfLine.call(() -> (isWide ? wideSearch : narrowSearch).search(lattice, null));
    return OutOfLine.call(() -> ranked(paths, spelling));
  }

  private List<WordCandidate> ranked(PathBeam paths, Spelling spelling) {
    List<WordCandidate> candidates = new ArrayList<>(paths.size());
    for (int rank = 0; rank < paths.size(); rank++) {
      candidates.add(new WordCandidate(paths.get(rank), spelling, lexicons.edition()));
    }
    if (lexicons.edition() != Edition.FIRST) {
      scoreLemmas(candidates);
    }
    candidates.sort(BEST_FIRST);
    return candidates;
  }

  private void scoreLemmas(List<WordCandidate> candidates) {
    int loaded = 0;
    for (WordCandidate candidate : candidates) {
      loaded += LemmaFeatures.prefetch(candidate.lemma, lexicons.statistics());
    }
    Prefetch.keep(loaded);
    for (WordCandidate candidate : candidates) {
      LemmaFeatures.list(candidate, lexicons.statistics(), features);
      features.endItem();
    }
    features.weigh(weights);
    for (int i = 0; i < candidates.size(); i++) {
      candidates.get(i).score += features.score(i);
    }
  }

  /** Whether 없이 follows another morpheme. Only the wide lattice lets that be a noun. */
  private boolean hasGluedAdverb(WordCandidate candidate) {
    int adverb = candidate.spelling.text().indexOf(LatticeBuilder.WITHOUT);
    return adverb > 0 && lexicons.edition() != Edition.FIRST && candidate.edges[0].end <= adverb;
  }

  /** Whether each content morpheme is part of a known lemma, or is no accident by itself. */
  private boolean isSound(WordCandidate candidate) {
    if (lexicons.edition() == Edition.FIRST) {
      return isSoundInFirstEdition(candidate.edges);
    }
    Lemma lemma = candidate.lemma;
    boolean isKnown = lemma.isListed() || lexicons.statistics().frequency(lemma.key()) >= ATTESTED;
    int glued = 0;
    for (int i = 0; i < candidate.edges.length; i++) {
      Lexeme lexeme = candidate.edges[i].lexeme();
      boolean isInLemma = i >= lemma.first() && i < lemma.end();
      boolean isPlain =
          lexeme.length > 1 && (lexeme.origin == Lexeme.SEEN || lexeme.frequency >= ATTESTED);
      isPlain |= candidate.edges[i].isUsers;
      if (TagSets.has(OPEN_CLASSES, lexeme.tag) && !(isKnown && isInLemma) && !isPlain) {
        return false;
      }
      glued += TagSets.has(OPEN_CLASSES, lexeme.tag) && !isInLemma ? 1 : 0;
    }
    // A word that has lost two spaces may have lost any.
    return glued < 2;
  }

  /** Whether it is one noun with no word glued on, and a lexicon, text or its case confirms it. */
  private boolean isRareNoun(WordCandidate candidate) {
    Edge[] edges = candidate.edges;
    Lemma lemma = candidate.lemma;
    if (lemma.first() > 0 || lemma.wordClass() != Lemma.WordClass.NOUN) {
      return false;
    }
    for (int i = 0; i < edges.length; i++) {
      Lexeme lexeme = edges[i].lexeme();
      boolean isGuess = lexeme.origin == Lexeme.UNKNOWN && lexeme.frequency == 0;
      boolean isConfirmed =
          i < lemma.end()
              && lexeme.length > 1
              && (!isGuess || (hasCase(edges, i) && lexeme.length <= LONGEST_NAME));
      if (TagSets.has(OPEN_CLASSES, lexeme.tag) && !isConfirmed) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasCase(Edge[] edges, int index) {
    int after = index + 1 < edges.length ? edges[index + 1].tag : TagSets.EDGE;
    return after >= Tag.JKS.id() && after <= Tag.JKB.id();
  }

  /** Whether no noun is an unconfirmed guess, and no word is pieced together from syllables. */
  private static boolean isSoundInFirstEdition(Edge[] edges) {
    int syllables = 0;
    for (int i = 0; i < edges.length; i++) {
      Lexeme lexeme = edges[i].lexeme();
      if (lexeme.origin == Lexeme.UNKNOWN
          && FormStatistics.withParticle(lexeme.usage) < 2
          && !hasCase(edges, i)) {
        return false;
      }
      syllables += lexeme.length == 1 && TagSets.has(NOUNS, lexeme.tag) ? 1 : 0;
    }
    return syllables <= 1;
  }
}
