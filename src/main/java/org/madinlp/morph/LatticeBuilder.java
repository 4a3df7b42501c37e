package org.madinlp.morph;

import java.util.List;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Hangul;

/**
 * Fills an eojeol's lattice from the three lexicons and the unknown-word model. Not thread-safe.
 */
final class LatticeBuilder {
  private static final long NOUNS = Tags.parse("NNG NNP");
  private static final long STEMS = Tags.parse("VV VA");
  private static final long CONTRACTING = Tags.PREDICATES | Tags.ENDINGS;
  private static final long FUNCTIONAL = Tags.parse("E J");
  private static final long OPEN_ENDINGS = Tags.parse("EC EF");
  private static final int LONGEST_UNKNOWN = 12;
  private static final int LONGEST_INNER_UNKNOWN = 4;

  /** A run of syllables this long has probably lost its spaces, so names may start anywhere. */
  private static final int UNSPACED_RUN = 8;

  private final Lexicon lexicon;
  private final Lexicon.Counts counts;
  private final UserDictionary user;
  private final OpenDictionary dictionary = new OpenDictionary();
  private final Prefix prefix = new Prefix();
  private final Prefix stem = new Prefix();

  private boolean guessesStems;
  private int runBegin;
  private int runEnd;

  /** The form read so far, as each lexicon sees it. */
  private static final class Prefix {
    final OpenDictionary.Place place = new OpenDictionary.Place();
    int node;
    int userNode;
    int form;
    int length;
    char first;
    char beforeLast;
    char last;
    Listing listing = Listing.NONE;

    /** The cost of all but the last character as a root, if that character is 하. */
    int rootCost;
  }

  LatticeBuilder(Lexicon lexicon, Lexicon.Counts counts, UserDictionary user) {
    this.lexicon = lexicon;
    this.counts = counts;
    this.user = user;
  }

  /** The lattice of a normalised eojeol. Unknown stems triple its size, so they are optional. */
  Lattice build(String text, boolean guessesStems) {
    this.guessesStems = guessesStems;
    Lattice lattice = new Lattice(text, lexicon);
    runEnd = 0;
    for (int at = 0; at <= text.length(); at++) {
      expand(lattice, lattice.boundary(at));
      State juncture = at < text.length() ? lattice.junctures(at) : null;
      for (; juncture != null; juncture = juncture.sibling) {
        expand(lattice, juncture);
      }
    }
    lattice.trim();
    return lattice;
  }

  private void expand(Lattice lattice, State from) {
    if (from.expected == 0) {
      return;
    }
    lattice.states.add(from);
    if (lattice.isEnd(from)) {
      return;
    }
    String text = lattice.text;
    if (from.rule == 0 && !Hangul.isSyllable(text.charAt(from.position))) {
      Atoms.propose(lattice, from);
    }
    int unknownEnd = from.rule == 0 ? findRun(text, from.position) : 0;
    reset(prefix);
    if (from.head != 0) {
      advance(prefix, from.head, prefix);
      propose(lattice, from, lattice.boundary(from.position), prefix, 0);
    }
    for (int at = from.position; at < text.length() && (isAlive(prefix) || at < unknownEnd); at++) {
      boolean mayGuess = at < unknownEnd;
      long stems = mayGuess && guessesStems && from.position == runBegin ? STEMS : 0;
      for (State to = lattice.junctures(at); to != null; to = to.sibling) {
        advance(prefix, to.tail.charAt(0), stem);
        if (to.tail.length() > 1) {
          advance(stem, to.tail.charAt(1), stem);
        }
        propose(lattice, from, to, stem, stems);
      }
      char next = text.charAt(at);
      // Only the user's entries hold anything but syllables.
      if (!Hangul.isSyllable(next)) {
        prefix.node = CharTrie.NONE;
        prefix.place.leave();
      }
      // A run of spaces in the text matches the one space of an entry.
      if (next == ' ' && prefix.last == ' ') {
        continue;
      }
      advance(prefix, next, prefix);
      if (prefix.userNode == CharTrie.NONE || Atoms.isBoundary(text, at + 1)) {
        long guesses = mayGuess ? stems | unknownNouns(from.position, at + 1) : 0;
        propose(lattice, from, lattice.boundary(at + 1), prefix, guesses);
      }
    }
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
    int longest = position == runBegin ? LONGEST_UNKNOWN : LONGEST_INNER_UNKNOWN;
    boolean mayStart = position != runBegin + 1 || runEnd - runBegin >= UNSPACED_RUN;
    return mayStart ? Math.min(runEnd, position + longest) : 0;
  }

  private long unknownNouns(int begin, int end) {
    if (begin == runBegin) {
      return NOUNS | (guessesStems && end == runEnd ? Tags.of(Tag.MAG) : 0);
    }
    if (runEnd - runBegin >= UNSPACED_RUN) {
      return NOUNS;
    }
    return end - begin > 1 ? Tags.of(Tag.NNG) : 0;
  }

  /** Adds an edge for each tag under which the form read may run between two states. */
  private void propose(Lattice lattice, State from, State to, Prefix word, long guesses) {
    long open = from.expected & to.leftTags;
    if (to.rule == 0 && lattice.isEnd(to)) {
      open &= ~Tags.PREDICATES;
    }
    open &= ~proposeUserEntries(lattice, from, to, word, open);
    long seen = 0;
    for (int entry = lexicon.trie.firstKey(word.node);
        entry < lexicon.trie.endKey(word.node);
        entry++) {
      Tag tag = lexicon.tag(entry);
      if (counts.primary(entry) + counts.secondary(entry) > 0) {
        seen |= Tags.of(tag);
        if (Tags.has(open, tag)) {
          lattice.add(seenEdge(entry, from, to, word));
        }
      }
    }
    long listed = word.listing.tags & (to.rule == 0 ? -1 : CONTRACTING);
    if ((seen & FUNCTIONAL) != 0) {
      // The dictionary's E and J are probably the very morphemes that the treebanks have.
      listed &= (seen & OPEN_ENDINGS) != 0 ? ~Tags.of(Tag.JX) : ~FUNCTIONAL;
    }
    listed |= word.rootCost == Listing.UNLISTED ? 0 : Tags.of(Tag.VA);
    for (long rest = (listed | guesses) & open & ~seen; rest != 0; rest &= rest - 1) {
      Tag tag = Tags.first(rest);
      Edge edge = edge(tag, from, to, word);
      edge.origin = Tags.has(listed, tag) ? Edge.LISTED : Edge.UNKNOWN;
      if (tag.isEnding()) {
        edge.identity = Keys.morpheme(edge.form(lattice.text), tag);
      }
      lattice.add(edge);
    }
  }

  /** Adds the user's readings of a form, and returns the tags whose readings they replace. */
  private long proposeUserEntries(Lattice lattice, State from, State to, Prefix word, long open) {
    if (word.userNode == CharTrie.NONE) {
      return 0;
    }
    long replaced = 0;
    for (UserEntry entry : user.entriesAt(word.userNode)) {
      List<UserEntry.Piece> pieces = entry.pieces();
      Tag lastTag = pieces.get(pieces.size() - 1).tag();
      if (Tags.has(from.expected, pieces.get(0).tag()) && Tags.has(to.leftTags, lastTag)) {
        UserEdges.add(lattice, entry, from, to, lexicon);
        replaced |= entry.replacedTags() & open;
      }
    }
    return replaced;
  }

  private Edge seenEdge(int entry, State from, State to, Prefix word) {
    Edge edge = edge(lexicon.tag(entry), from, to, word);
    edge.origin = Edge.SEEN;
    edge.form = lexicon.form(entry);
    edge.identity = lexicon.key(entry);
    edge.key = edge.identity;
    edge.primaryCount = counts.primary(entry);
    edge.secondaryCount = counts.secondary(entry);
    return edge;
  }

  private static Edge edge(Tag tag, State from, State to, Prefix word) {
    Edge edge = new Edge(tag.id(), from, to);
    edge.identity = Keys.morpheme(word.form, tag);
    edge.key = Keys.unseen(tag);
    edge.length = word.length;
    edge.first = word.first;
    edge.beforeLast = word.beforeLast;
    edge.last = word.last;
    edge.listing = word.listing;
    edge.cost = Math.min(word.listing.cost(tag), tag == Tag.VA ? word.rootCost : Listing.UNLISTED);
    return edge;
  }

  private void reset(Prefix word) {
    dictionary.reset(word.place);
    word.node = CharTrie.ROOT;
    word.userNode = CharTrie.ROOT;
    word.form = Keys.EMPTY_FORM;
    word.length = 0;
    word.last = 0;
    word.listing = Listing.NONE;
  }

  private void advance(Prefix from, char next, Prefix to) {
    // KLUE writes a root with 하 as one adjective (깨끗하), which the dictionary does not list.
    to.rootCost = next == '하' ? from.listing.cost(Tag.XR) : Listing.UNLISTED;
    dictionary.advance(from.place, next, to.place);
    to.listing = dictionary.listing(to.place);
    to.node = lexicon.trie.child(from.node, next);
    to.userNode = user.trie.child(from.userNode, next);
    to.form = Keys.extend(from.form, next);
    to.first = from.length == 0 ? next : from.first;
    to.beforeLast = from.last;
    to.last = next;
    to.length = from.length + 1;
  }

  private static boolean isAlive(Prefix word) {
    return word.place.exists() || word.node != CharTrie.NONE || word.userNode != CharTrie.NONE;
  }
}
