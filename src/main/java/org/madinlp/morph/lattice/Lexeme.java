package org.madinlp.morph.lattice;

import org.jspecify.annotations.Nullable;
import org.madinlp.morph.lexicon.DictionaryEntry;
import org.madinlp.morph.lexicon.Edition;
import org.madinlp.morph.lexicon.FormStatistics;
import org.madinlp.morph.lexicon.MorphemeKeys;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.sentence.Tag;

/**
 * A form under one tag, with all that {@link MorphemeFeatures} asks about it. Nothing changes it
 * once it is cached.
 */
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

  int primaryCount;
  int secondaryCount;
  int cost = DictionaryEntry.UNLISTED;
  DictionaryEntry entry = DictionaryEntry.NONE;

  /** Which of the next two the model has. */
  Edition edition = Edition.FIRST;

  /** What raw text shows of the form: see {@link FormStatistics}. */
  int usage;

  /** The {@link TextStatistics#level} of the morpheme. */
  int frequency;

  /** The sum of its unigram features. */
  float score;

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

  Lexeme scored(FeatureWeights weights) {
    score = MorphemeFeatures.unigram(this, weights);
    return this;
  }
}
