package org.madinlp.morph.lattice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.FeatureVector;
import org.madinlp.morph.lexicon.CharTrie;
import org.madinlp.morph.lexicon.Edition;
import org.madinlp.morph.lexicon.StemClass;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.morph.user.UserEntry;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Hangul;

/** Fills a word's lattice from the lexicons and the unknown-word model. Not thread-safe. */
public final class LatticeBuilder {
  private static final long NOUNS = TagSets.parse("NNG NNP");
  private static final long STEMS = TagSets.parse("VV VA");
  private static final long FULL_STEMS = TagSets.parse("VV VA VX");
  private static final long CONTRACTING = TagSets.PREDICATES | TagSets.ENDINGS;
  static final int LONGEST_UNKNOWN = 12;
  private static final int LONGEST_INNER_UNKNOWN = 4;

  /** A run of syllables this long has probably lost its spaces, so names may start anywhere. */
  private static final int UNSPACED_RUN = 8;

  /** The adverb that is often written on to the noun that it governs. */
  static final String WITHOUT = "없이";

  final ScoredTrie prefixes;
  private final UserDictionary user;
  private final FeatureVector features = new FeatureVector(Long.SIZE);
  private final boolean isFirstEdition;

  private final Lexeme lostCopula = Lexeme.of("이", Tag.VCP);

  private boolean isWide;
  private float leastScore;
  private int runBegin;
  private int runEnd;

  public LatticeBuilder(ScoredTrie prefixes, UserDictionary user) {
    this.prefixes = prefixes;
    this.user = user;
    this.isFirstEdition = prefixes.lexicons.edition() == Edition.FIRST;
    lostCopula.length = 0;
  }

  /** The lattice of a normalised word, without the readings that {@link SearchWidth} leaves out. */
  WordLattice buildNarrow(String text, float leastScore) {
    return build(text, false, leastScore);
  }

  /**
   * The lattice that also guesses stems, and nouns that start inside the word, and allows for a
   * lost space. It is three times as large, and few words need it.
   */
  WordLattice buildWide(String text) {
    return build(text, true, Float.NEGATIVE_INFINITY);
  }

  private WordLattice build(String text, boolean isWide, float leastScore) {
    this.isWide = isWide;
    this.leastScore = leastScore;
    WordLattice lattice = new WordLattice(text, prefixes.lexicons, isWide, lostCopula);
    runBegin = 0;
    runEnd = 0;
    for (int at = 0; at <= text.length(); at++) {
      expand(lattice, lattice.boundary(at));
      LatticeNode juncture = at < text.length() ? lattice.junctures(at) : null;
      for (; juncture != null; juncture = juncture.sibling) {
        expand(lattice, juncture);
      }
    }

    score(lattice.unscored);
    return lattice;
  }

  private void score(List<Edge> edges) {
    for (Edge edge : edges) {
      MorphemeFeatures.unigram(edge.lexeme(), features);
      features.endItem();
    }
    features.weigh(prefixes.weights);
    for (int i = 0; i < edges.size(); i++) {
      edges.get(i).score += features.score(i);
    }
  }

  private void expand(WordLattice lattice, LatticeNode from) {
    if (from.expected == 0) {
      return;
    }
    lattice.states.add(from);
    if (lattice.isEnd(from)) {
      return;
    }
    String text = lattice.text;
    boolean isSymbol = from.rule == 0 && !Hangul.isSyllable(text.charAt(from.position));
    if (isSymbol) {
      NonHangulMorphemes.propose(lattice, from);
    }
    int unknownEnd = from.rule == 0 && !isSymbol ? findRun(text, from.position) : 0;
    Prefix word = Prefix.EMPTY;
    int userNode = CharTrie.ROOT;
    if (from.head != 0) {
      word = prefixes.after(word, from.head);
      userNode = user.trie.child(userNode, from.head);
      propose(lattice, from, lattice.boundary(from.position), word, userNode, 0);
    }
    for (int at = from.position; at < text.length(); at++) {
      boolean mayGuess = at < unknownEnd;
      boolean mayFind = word.isAlive() && !isSymbol;
      if (!mayFind && !mayGuess && userNode == CharTrie.NONE) {
        break;
      }
      long stems = mayGuess && isWide && from.position == runBegin ? STEMS : 0;
      if (mayFind || stems != 0 || userNode != CharTrie.NONE) {
        proposeAtJunctures(lattice, from, at, word, userNode, stems);
      }
      char next = text.charAt(at);
      // A run of spaces in the text matches the one space of a user's entry.
      if (next == ' ' && word.last == ' ') {
        continue;
      }
      userNode = user.trie.child(userNode, next);
      Prefix longer = extend(word, next, mayGuess || userNode != CharTrie.NONE);
      if (longer == null) {
        break;
      }
      word = longer;
      if (userNode == CharTrie.NONE || NonHangulMorphemes.isBoundary(text, at + 1)) {
        long guesses = mayGuess ? stems | unknownNouns(from.position, at + 1) : 0;
        LatticeNode to = lattice.boundary(at + 1);
        if (isSymbol) {
          proposeUserEntries(lattice, from, to, userNode);
        } else {
          propose(lattice, from, to, word, userNode, guesses);
        }
      }
    }
  }

  private void proposeAtJunctures(
      WordLattice lattice, LatticeNode from, int at, Prefix word, int userNode, long guesses) {
    for (LatticeNode to = lattice.junctures(at); to != null; to = to.sibling) {
      if ((from.expected & to.leftTags) != 0) {
        Prefix stem = word;
        int node = userNode;
        for (int i = 0; i < to.tailLength() && stem != null; i++) {
          char letter = i == 0 ? to.tail : to.secondTail;
          node = user.trie.child(node, letter);
          stem = extend(stem, letter, guesses != 0 || node != CharTrie.NONE);
        }
        if (stem != null) {
          propose(lattice, from, to, stem, node, guesses);
        }
      }
    }
  }

  private @Nullable Prefix extend(Prefix word, char next, boolean evenIfUnlisted) {
    return evenIfUnlisted ? prefixes.after(word, next) : prefixes.listedAfter(word, next);
  }

  /** Notes the run of syllables around an index, and returns how far an unknown word may reach. */
  private int findRun(String text, int position) {
    if (position >= runEnd) {
      runBegin = position;
      runEnd = position;
      while (runEnd < text.length() && Hangul.isSyllable(text.charAt(runEnd))) {
        runEnd++;
      }
    }
    if (position == runBegin) {
      return Math.min(runEnd, position + LONGEST_UNKNOWN);
    }
    boolean mayStart = (isWide && position > runBegin + 1) || runEnd - runBegin > LONGEST_UNKNOWN;
    return mayStart ? Math.min(runEnd, position + LONGEST_INNER_UNKNOWN) : 0;
  }

  private long unknownNouns(int begin, int end) {
    if (begin == runBegin) {
      return NOUNS | (isWide && end == runEnd ? TagSets.of(Tag.MAG) : 0);
    }
    if (runEnd - runBegin >= UNSPACED_RUN) {
      return NOUNS;
    }
    return end - begin > 1 ? TagSets.of(Tag.NNG) : 0;
  }

  /** Adds an edge for each tag under which a form may run between two states. */
  private void propose(
      WordLattice lattice,
      LatticeNode from,
      LatticeNode to,
      Prefix word,
      int userNode,
      long guesses) {
    long open = from.expected & to.leftTags;
    if (userNode != CharTrie.NONE) {
      open &= ~proposeUserEntries(lattice, from, to, userNode);
    }
    open &= usable(word, to) | (guesses & ~word.tags());
    if (open == 0) {
      return;
    }
    long rivals = 0;
    if (!isFirstEdition) {
      open &= ~barred(lattice.text, from, to, word, open);
      rivals = from.position == 0 ? word.headwordTags() : 0;
    }
    long safe = word.seenTags() | (from.position == 0 ? word.headwordTags() | guesses : 0);
    for (long rest = open; rest != 0; rest &= rest - 1) {
      int tag = Long.numberOfTrailingZeros(rest);
      Edge edge;
      if (TagSets.has(word.scoredTags(), tag)) {
        if (word.score(tag) < leastScore && !TagSets.has(safe, tag)) {
          continue;
        }
        edge = Edge.scored(word, tag, prefixes.lexicons.edition(), from, to);
        lattice.add(edge, word.last);
      } else {
        edge = new Edge(prefixes.guess(word, TagSets.byId(tag)), from, to);
        lattice.addUnscored(edge);
      }
      edge.isRival = TagSets.has(rivals, tag);
    }
  }

  /**
   * Those of some tags that the national dictionary, an article number or 없이 rules out for a form
   * in this place.
   */
  private long barred(String text, LatticeNode from, LatticeNode to, Prefix word, long tags) {
    if (word.last == '제'
        && isDigit(text, to.position)
        && isAfterNumber(text, from.position, word)) {
      return word.length == 1 ? ~TagSets.of(Tag.XPN) : -1;
    }
    if (isItemLetter(text, from.position)) {
      return ~TagSets.of(Tag.NNG);
    }
    if (word.length > 1 && isItemLetter(text, from.position + 1)) {
      return -1;
    }
    if (word.last == '없' || word.last == '이') {
      // No noun ends in 없 or 없이, though raw text makes 허가없이 look like one with a particle.
      int stem = to.position - (word.last == '없' ? 1 : 2);
      if (to.rule == 0 && text.startsWith(WITHOUT, stem)) {
        return word.last == '이' && word.length > 1 ? ~TagSets.of(Tag.MAG) : -1;
      }
    }
    if ((tags & TagSets.PREDICATES) == 0) {
      return 0;
    }
    if (!StemClass.allows(word.stemClasses(), to.stemClass)) {
      return FULL_STEMS;
    }
    if (word.last == '하' && word.length == 1) {
      // The last noun of a compound decides, as in 품질불량하다.
      for (int begin = runBegin; begin < from.position - (begin > runBegin ? 1 : 0); begin++) {
        long listed = headwordTagsWithHa(text, begin, from.position) & STEMS;
        if (listed != 0) {
          return (TagSets.has(listed, Tag.VV) ? 0 : TagSets.of(Tag.XSV))
              | (TagSets.has(listed, Tag.VA) ? 0 : TagSets.of(Tag.XSA));
        }
      }
    }
    return 0;
  }

  private long headwordTagsWithHa(String text, int begin, int end) {
    Prefix stem = Prefix.EMPTY;
    for (int at = begin; at <= end && stem != null; at++) {
      stem = prefixes.listedAfter(stem, at < end ? text.charAt(at) : '하');
    }
    return stem == null ? 0 : stem.headwordTags();
  }

  /** Whether a form that ends in 제 stands inside an article number, as in 제5조제1항. */
  private boolean isAfterNumber(String text, int begin, Prefix word) {
    return begin + word.length - runBegin <= 2 && isDigit(text, runBegin - 1);
  }

  /** Whether a syllable numbers an item of a law, as 가 does in 제4호가목. */
  private static boolean isItemLetter(String text, int index) {
    return isDigit(text, index - 2)
        && text.startsWith("호", index - 1)
        && text.startsWith("목", index + 1);
  }

  private static boolean isDigit(String text, int index) {
    return index >= 0 && index < text.length() && Character.isDigit(text.charAt(index));
  }

  /** Of the nouns, only pronouns and those common enough for the treebanks contract. */
  private long usable(Prefix word, LatticeNode to) {
    long contracting = isFirstEdition ? CONTRACTING : CONTRACTING | TagSets.of(Tag.NP);
    return to.rule == 0 ? word.tags() : word.seenTags() | (word.tags() & contracting);
  }

  /** Adds the user's readings of a form, and returns the tags whose readings they replace. */
  private long proposeUserEntries(
      WordLattice lattice, LatticeNode from, LatticeNode to, int userNode) {
    long replaced = 0;
    for (UserEntry entry : user.entriesAt(userNode)) {
      List<UserEntry.Piece> pieces = entry.pieces();
      Tag lastTag = pieces.get(pieces.size() - 1).tag();
      if (TagSets.has(from.expected, pieces.get(0).tag()) && TagSets.has(to.leftTags, lastTag)) {
        UserEdges.add(lattice, entry, from, to, prefixes.lexicons);
        replaced |= entry.replacedTags();
      }
    }
    return replaced;
  }
}
