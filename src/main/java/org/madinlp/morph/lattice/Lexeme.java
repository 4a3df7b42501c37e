package org.madinlp.morph.lattice;

import org.jspecify.annotations.Nullable;
import org.madinlp.learn.Trie;
import org.madinlp.morph.lexicon.DictionaryEntry;
import org.madinlp.morph.lexicon.Edition;
import org.madinlp.morph.lexicon.FormStatistics;
import org.madinlp.morph.lexicon.MorphemeKeys;
import org.madinlp.morph.lexicon.SystemDictionary;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.sentence.Tag;

/** A form under one tag, with all that {@link MorphemeFeatures} asks about it. */
public final class Lexeme {
  /** The treebanks have it. */
  static final int SEEN = 0;

  /** Only the dictionary has it. */
  static final int LISTED = 1;

  static final int UNKNOWN = 2;

  /** It is not Hangul. */
  public static final int SYMBOL = 3;

  /** Stands for the space on either side of a word. */
  static final Lexeme SPACE = new Lexeme(TagSets.EDGE);

  /** Where the fields of a packed lexeme begin. The score is in the highest bits. */
  private static final int SCORE = 41;

  private static final int COST = 25;
  private static final int STATISTIC = 10;
  private static final int COUNTS = 4;
  private static final int ORIGIN = 2;
  private static final long IS_VARIANT = 2;
  private static final long HAS_OWN_KEY = 1;
  private static final float STEPS_A_UNIT = 4096;

  final int tag;

  public int origin = UNKNOWN;

  /** The key of its form; of the basic shape, for an ending. */
  public int formKey;

  /** The key of the morpheme if it is seen or common, and else {@link MorphemeKeys#unseen}. */
  int key;

  /** Its form, unless that is to be read off the text. */
  @Nullable String form;

  int length;
  char first;
  char beforeLast;
  char last;

  /** The magnitudes of its counts in the primary treebank and in the others, from 0 to 7. */
  int primary;

  int secondary;
  int cost = DictionaryEntry.UNLISTED;
  int dictionaryNode = Trie.NONE;

  /** Which of the next two the model has. */
  Edition edition = Edition.FIRST;

  /** What raw text shows of the form: see {@link FormStatistics}. */
  int usage;

  /** The {@link TextStatistics#level} of the morpheme. */
  int frequency;

  Lexeme(int tag) {
    this.tag = tag;
  }

  /** A lexeme whose form is given and not spelt by the text. */
  static Lexeme of(String form, Tag tag) {
    Lexeme lexeme = new Lexeme(tag.id());
    lexeme.form = form;
    lexeme.formKey = MorphemeKeys.basicForm(form, tag);
    lexeme.key = MorphemeKeys.morpheme(lexeme.formKey, tag);
    lexeme.origin = SEEN;
    lexeme.length = form.length();
    lexeme.first = form.charAt(0);
    lexeme.last = form.charAt(form.length() - 1);
    return lexeme;
  }

  DictionaryEntry entry() {
    return SystemDictionary.shipped().entry(dictionaryNode);
  }

  void setCounts(int inPrimary, int inOthers) {
    primary = magnitude(inPrimary);
    secondary = magnitude(inOthers);
  }

  /** Its score and all that its {@link Prefix} does not say, in one number. */
  long pack(float score, int spelledKey) {
    return (long) Math.round(score * STEPS_A_UNIT) << SCORE
        | (cost & 0xffffL) << COST
        | (long) (usage | frequency) << STATISTIC
        | (long) (primary << 3 | secondary) << COUNTS
        | (long) origin << ORIGIN
        | (formKey == spelledKey ? 0 : IS_VARIANT)
        | (key == MorphemeKeys.unseen(TagSets.byId(tag)) ? 0 : HAS_OWN_KEY);
  }

  /** Fills a bare lexeme in. */
  void unpack(long packed, int basicForm) {
    formKey = (packed & IS_VARIANT) == 0 ? formKey : basicForm;
    cost = (short) (packed >>> COST);
    int statistic = (int) (packed >>> STATISTIC) & 0x7fff;
    usage = edition == Edition.FIRST ? statistic : 0;
    frequency = statistic - usage;
    primary = (int) (packed >>> (COUNTS + 3)) & 7;
    secondary = (int) (packed >>> COUNTS) & 7;
    origin = (int) (packed >>> ORIGIN) & 3;
    key =
        MorphemeKeys.extend(
            (packed & HAS_OWN_KEY) == 0 ? MorphemeKeys.EMPTY_FORM : formKey, (char) tag);
  }

  static float score(long packed) {
    return (int) (packed >> SCORE) / STEPS_A_UNIT;
  }

  /** 0 for 0, and then one more for each doubling. */
  private static int magnitude(int count) {
    return Math.min(Integer.SIZE - Integer.numberOfLeadingZeros(count), 7);
  }
}
