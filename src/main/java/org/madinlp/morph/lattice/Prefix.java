package org.madinlp.morph.lattice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.FeatureHash;
import org.madinlp.learn.FeatureVector;
import org.madinlp.learn.Trie;
import org.madinlp.morph.lexicon.DictionaryEntry;
import org.madinlp.morph.lexicon.Edition;
import org.madinlp.morph.lexicon.MorphemeKeys;
import org.madinlp.morph.lexicon.TagSets;

/**
 * A form that the lattice has spelt so far, with what the lexicons say of it. That is one array, so
 * that it takes one wait for memory and a fifth of the room that objects would. Immutable.
 */
final class Prefix {
  /** The cells of the array. */
  private static final int ID = 0;

  private static final int TAGS = 1;
  private static final int SEEN_TAGS = 2;
  private static final int HEADWORD_TAGS = 3;

  /** The treebanks' node above the dictionary's. */
  private static final int NODES = 4;

  /** The classes of its stem above the key of its basic shape. */
  private static final int CLASSES_AND_BASIC_FORM = 5;

  /**
   * The packed lexemes in the order of their tags. After them comes a Bloom filter of the
   * characters that may follow, since most questions are about forms that no lexicon has.
   */
  private static final int LEXEMES = 6;

  private static final int CHILDREN_A_CELL = 4;

  /** Any form may be guessed as one of these, so a listed one has their scores ready. */
  static final long ALWAYS_SCORED = TagSets.parse("NNG NNP");

  /** The array of a form that no lexicon has, or begins a word with. */
  static final long[] UNLISTED = {0, 0, 0, 0, nodes(Trie.NONE, Trie.NONE), 0};

  static final Prefix EMPTY = new Prefix();

  final long id;
  final int formKey;
  final int length;
  final char first;
  final char last;
  private final @Nullable Prefix parent;
  private final long[] cells;

  private Prefix() {
    id = 0;
    formKey = MorphemeKeys.EMPTY_FORM;
    length = 0;
    first = 0;
    last = 0;
    parent = null;
    cells = new long[] {0, 0, 0, 0, nodes(Trie.ROOT, Trie.ROOT), 0, 0, 0, -1};
  }

  /** The form that is one character longer than another. */
  Prefix(Prefix parent, char next, long[] cells) {
    this.id = FeatureHash.of(parent.id, next);
    this.formKey = MorphemeKeys.extend(parent.formKey, next);
    this.length = parent.length + 1;
    this.first = parent.length == 0 ? next : parent.first;
    this.last = next;
    this.parent = parent;
    this.cells = cells;
  }

  /**
   * The array of this form.
   *
   * @param lexemes its readings, with a guess for each of {@link #ALWAYS_SCORED} that it lacks
   * @param scores has an item for each
   * @param children the characters that may follow, or null if they are not worth listing
   */
  long[] pack(int node, List<Lexeme> lexemes, FeatureVector scores, char @Nullable [] children) {
    int filterSize =
        children == null ? 1 : (children.length + CHILDREN_A_CELL - 1) / CHILDREN_A_CELL;
    long[] packed = new long[LEXEMES + lexemes.size() + filterSize];
    DictionaryEntry entry = lexemes.get(0).entry();
    int basicForm = formKey;
    for (Lexeme lexeme : lexemes) {
      packed[TAGS] |= lexeme.origin == Lexeme.UNKNOWN ? 0 : 1L << lexeme.tag;
      packed[SEEN_TAGS] |= lexeme.origin == Lexeme.SEEN ? 1L << lexeme.tag : 0;
      basicForm = lexeme.formKey == formKey ? basicForm : lexeme.formKey;
    }
    packed[ID] = id;
    packed[HEADWORD_TAGS] = entry.headwordTags();
    packed[NODES] = nodes(node, lexemes.get(0).dictionaryNode);
    packed[CLASSES_AND_BASIC_FORM] = MorphemeFeatures.pair(entry.stemClasses(), basicForm);
    for (int i = 0; i < lexemes.size(); i++) {
      packed[place(packed, lexemes.get(i).tag)] = lexemes.get(i).pack(scores.score(i), formKey);
    }
    if (children == null) {
      packed[packed.length - 1] = -1;
    } else {
      for (char child : children) {
        packed[filterCell(packed, child)] |= filterBits(child);
      }
    }
    return packed;
  }

  /** Whether an array is that of the form with an id. */
  static boolean isOf(long[] cells, long id) {
    return cells[ID] == id;
  }

  /** The tags of its readings in either lexicon. */
  long tags() {
    return cells[TAGS];
  }

  /** The tags under which the treebanks have it. */
  long seenTags() {
    return cells[SEEN_TAGS];
  }

  /** The tags for which it has a {@link #score} and a {@link #lexeme}. */
  long scoredTags() {
    return cells.length == LEXEMES ? 0 : cells[TAGS] | ALWAYS_SCORED;
  }

  long headwordTags() {
    return cells[HEADWORD_TAGS];
  }

  int stemClasses() {
    return (int) (cells[CLASSES_AND_BASIC_FORM] >>> Integer.SIZE);
  }

  int treebankNode() {
    return (int) (cells[NODES] >> Integer.SIZE);
  }

  int dictionaryNode() {
    return (int) cells[NODES];
  }

  /** False if no longer word begins with it. In training, it is true of every listed form. */
  boolean isAlive() {
    return cells.length > filterStart(cells);
  }

  /** False if no word goes on with a character, and now and then true although none does. */
  boolean mayGoOn(char next) {
    return isAlive() && (~cells[filterCell(cells, next)] & filterBits(next)) == 0;
  }

  float score(int tag) {
    return Lexeme.score(cells[place(cells, tag)]);
  }

  Lexeme lexeme(int tag, Edition edition) {
    Lexeme lexeme = bareLexeme(tag, edition);
    lexeme.unpack(cells[place(cells, tag)], (int) cells[CLASSES_AND_BASIC_FORM]);
    return lexeme;
  }

  /** This form as an unknown word, with nothing but its spelling. */
  Lexeme bareLexeme(int tag, Edition edition) {
    Lexeme lexeme = new Lexeme(tag);
    lexeme.formKey = formKey;
    lexeme.length = length;
    lexeme.first = first;
    lexeme.beforeLast = parent == null ? 0 : parent.last;
    lexeme.last = last;
    lexeme.dictionaryNode = dictionaryNode();
    lexeme.edition = edition;
    return lexeme;
  }

  String form() {
    return parent == null ? "" : parent.form() + last;
  }

  private static long nodes(int treebank, int dictionary) {
    return MorphemeFeatures.pair(treebank, dictionary);
  }

  private static int place(long[] cells, int tag) {
    return LEXEMES + Long.bitCount((cells[TAGS] | ALWAYS_SCORED) & ((1L << tag) - 1));
  }

  private static int filterStart(long[] cells) {
    return LEXEMES + Long.bitCount(cells[TAGS] | ALWAYS_SCORED);
  }

  private static int filterCell(long[] cells, char next) {
    int start = filterStart(cells);
    int share = FeatureHash.slot(next, Integer.SIZE) & 0x3fff;
    return start + ((share * (cells.length - start)) >> 14);
  }

  /** A shift looks only at the six lowest bits of its distance. */
  private static long filterBits(char next) {
    int hash = FeatureHash.slot(next, 18);
    return 1L << hash | 1L << (hash >>> 6) | 1L << (hash >>> 12);
  }
}
