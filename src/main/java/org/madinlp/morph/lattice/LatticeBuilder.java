package org.madinlp.morph.lattice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.morph.lattice.ScoredTrie.Prefix;
import org.madinlp.morph.lexicon.CharTrie;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.morph.lexicon.UserDictionary;
import org.madinlp.morph.lexicon.UserEntry;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Hangul;

/** Fills a word's lattice from the lexicons and the unknown-word model. Not thread-safe. */
public final class LatticeBuilder {
  private static final long NOUNS = TagSets.parse("NNG NNP");
  private static final long STEMS = TagSets.parse("VV VA");
  private static final long CONTRACTING = TagSets.PREDICATES | TagSets.ENDINGS;
  private static final int LONGEST_UNKNOWN = 12;
  private static final int LONGEST_INNER_UNKNOWN = 4;

  /** A run of syllables this long has probably lost its spaces, so names may start anywhere. */
  private static final int UNSPACED_RUN = 8;

  private final ScoredTrie prefixes;
  private final UserDictionary user;

  private final Lexeme lostCopula = Lexeme.of("이", Tag.VCP);

  private boolean isWide;
  private int runBegin;
  private int runEnd;

  public LatticeBuilder(ScoredTrie prefixes, UserDictionary user) {
    this.prefixes = prefixes;
    this.user = user;
    lostCopula.length = 0;
  }

  /**
   * The lattice of a normalised word.
   *
   * @param isWide whether to guess stems, and nouns that start inside the word. That triples the
   *     lattice, and few words need it.
   */
  public WordLattice build(String text, boolean isWide) {
    this.isWide = isWide;
    WordLattice lattice =
        new WordLattice(text, prefixes.lexicon, lostCopula.scored(prefixes.weights));
    runEnd = 0;
    for (int at = 0; at <= text.length(); at++) {
      expand(lattice, lattice.boundary(at));
      LatticeNode juncture = at < text.length() ? lattice.junctures(at) : null;
      for (; juncture != null; juncture = juncture.sibling) {
        expand(lattice, juncture);
      }
    }

    return lattice;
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
    boolean isAtom = from.rule == 0 && !Hangul.isSyllable(text.charAt(from.position));
    if (isAtom) {
      NonHangulMorphemes.propose(lattice, from, prefixes.weights);
    }
    int unknownEnd = from.rule == 0 && !isAtom ? findRun(text, from.position) : 0;
    Prefix word = prefixes.empty;
    int userNode = CharTrie.ROOT;
    if (from.head != 0) {
      word = prefixes.after(word, from.head);
      userNode = user.trie.child(userNode, from.head);
      propose(lattice, from, lattice.boundary(from.position), word, userNode, 0);
    }
    for (int at = from.position; at < text.length(); at++) {
      boolean mayGuess = at < unknownEnd;
      boolean mayFind = word.isAlive && !isAtom;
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
        if (isAtom) {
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
        for (int i = 0; i < to.tail.length() && stem != null; i++) {
          node = user.trie.child(node, to.tail.charAt(i));
          stem = extend(stem, to.tail.charAt(i), guesses != 0 || node != CharTrie.NONE);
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
    for (long rest = open & usable(word, to); rest != 0; rest &= rest - 1) {
      int tag = Long.numberOfTrailingZeros(rest);
      int rank = word.rank(tag);
      lattice.add(new Edge(word.lexemes[rank], tag, word.scores[rank], from, to), word.last);
    }
    for (long rest = guesses & open & ~word.tags; rest != 0; rest &= rest - 1) {
      lattice.add(new Edge(prefixes.guess(word, TagSets.first(rest)), from, to), word.last);
    }
  }

  /** A noun contracts with its particle only if it is common enough for the treebanks. */
  private static long usable(Prefix word, LatticeNode to) {
    return to.rule == 0 ? word.tags : word.seenTags | (word.tags & CONTRACTING);
  }

  /** Adds the user's readings of a form, and returns the tags whose readings they replace. */
  private long proposeUserEntries(
      WordLattice lattice, LatticeNode from, LatticeNode to, int userNode) {
    long replaced = 0;
    for (UserEntry entry : user.entriesAt(userNode)) {
      List<UserEntry.Piece> pieces = entry.pieces();
      Tag lastTag = pieces.get(pieces.size() - 1).tag();
      if (TagSets.has(from.expected, pieces.get(0).tag()) && TagSets.has(to.leftTags, lastTag)) {
        UserEdges.add(lattice, entry, from, to, prefixes);
        replaced |= entry.replacedTags();
      }
    }
    return replaced;
  }
}
