package org.madinlp.morph;

import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Tag;

/**
 * A form under one tag, with all that {@link WordFeatures} asks about it. Nothing changes it once
 * it is cached.
 */
final class Lexeme {
  /** The treebanks have it. */
  static final int SEEN = 0;

  /** Only the dictionary has it. */
  static final int LISTED = 1;

  static final int UNKNOWN = 2;

  /** It is not Hangul. */
  static final int SYMBOL = 3;

  /** Stands for the space on either side of a word. */
  static final Lexeme SPACE = new Lexeme(Tags.EDGE);

  final int tag;

  int origin = UNKNOWN;

  /** The key of its form; of the basic shape, for an ending. */
  int formKey;

  /** The key of the morpheme if the treebanks have it, and otherwise {@link Keys#unseen}. */
  int key;

  /** Its form, unless that is to be read off the text. */
  @Nullable String form;

  int length;
  char first;
  char beforeLast;
  char last;

  int primaryCount;
  int secondaryCount;
  int cost = Listing.UNLISTED;
  Listing listing = Listing.NONE;

  /** What raw text shows of the form: see {@link Usage}. */
  int usage;

  /** The sum of its unigram features. */
  float score;

  Lexeme(int tag) {
    this.tag = tag;
  }

  /** A lexeme whose form is given and not spelt by the text. */
  static Lexeme of(String form, Tag tag) {
    Lexeme lexeme = new Lexeme(tag.id());
    lexeme.form = form;
    lexeme.formKey = Keys.basicForm(form, tag);
    lexeme.key = Keys.morpheme(lexeme.formKey, tag);
    lexeme.origin = SEEN;
    lexeme.length = form.length();
    lexeme.first = form.charAt(0);
    lexeme.last = form.charAt(form.length() - 1);
    return lexeme;
  }

  Lexeme scored(Weights weights) {
    score = WordFeatures.unigram(this, weights);
    return this;
  }
}
