package org.madinlp.morph.lexicon;

import org.madinlp.sentence.Tag;

/** The integers that stand for forms and morphemes in features. Stored models depend on them. */
public final class MorphemeKeys {
  public static final int EMPTY_FORM = 0x811C9DC5;

  private MorphemeKeys() {}

  /** The key of a form that is one character longer. */
  public static int extend(int form, char next) {
    int mixed = (form ^ next) * 0x9E3779B1;
    return mixed ^ (mixed >>> 15);
  }

  public static int extend(int form, String text, int begin, int end) {
    int key = form;
    for (int i = begin; i < end; i++) {
      key = extend(key, text.charAt(i));
    }
    return key;
  }

  public static int form(String form) {
    return extend(EMPTY_FORM, form, 0, form.length());
  }

  public static int morpheme(int form, Tag tag) {
    return extend(form, (char) tag.id());
  }

  /** The key of a form, the same for all shapes of an ending. */
  public static int basicForm(String form, Tag tag) {
    return form(tag.isEnding() ? Grammar.basicShape(form) : form);
  }

  /** The key shared by all morphemes of a tag that the treebanks do not have. */
  public static int unseen(Tag tag) {
    return morpheme(EMPTY_FORM, tag);
  }
}
