package org.madinlp.dependency.neural;

import java.util.Arrays;
import java.util.List;
import org.madinlp.learn.FeatureHash;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;

/**
 * The features of a word, as keys. Stored models depend on every key: a change here needs a new
 * model format. The examples are for 공부하시었지만, with its comma.
 */
final class EmbeddingFeatures {
  /** 공부하, as a predicate. This is the kind that is pretrained. */
  private static final int STEM = 1;

  /** 부, the last letter of the stem without its suffix. */
  private static final int STEM_END = 2;

  /** 공부/NNG, where the word has further content morphemes. */
  private static final int FIRST_MORPHEME = 3;

  /** 하/XSV, the last content morpheme where that is not the stem's root. */
  private static final int SUFFIX = 4;

  /** VV EC, the tags of the refined morphemes. */
  private static final int REFINED_TAGS = 5;

  /** 시었지만, the last refined morpheme if it is functional. */
  private static final int INFLECTION = 6;

  /** 지만/EC, or the last tag alone of a word without particle or ending. */
  private static final int ENDING = 7;

  /** NNG XSV EP EP EC. */
  private static final int TAGS = 8;

  private static final int ROOT_TAG = 9;
  private static final int LAST_TAG = 10;
  private static final int OPENING_MARK = 11;
  private static final int CLOSING_MARK = 12;

  /** 만 and 지만 from the text, which stand in for morphemes that are wrong or missing. */
  private static final int LAST_LETTER = 13;

  private static final int LAST_LETTERS = 14;
  private static final int TOUCHES = 15;
  private static final int TREEBANK = 16;

  /** 공, which tells something of an unknown name. */
  private static final int FIRST_LETTER = 17;

  private static final int LENGTH = 18;

  /** 공부하시었지만, since a treebank may treat one whole word in its own way. */
  private static final int WHOLE_TEXT = 19;

  /** The most marks that are read on each side. */
  private static final int MARKS = 2;

  private static final int LONGEST = 8;

  private final List<Morpheme> morphemes;
  private final long[] keys = new long[WHOLE_TEXT + 2 * MARKS];
  private int count;

  /** The morphemes without the marks around them run from here to {@link #last}. */
  private int first;

  private int last;

  private EmbeddingFeatures(List<Morpheme> morphemes) {
    this.morphemes = morphemes;
    last = morphemes.size() - 1;
    while (last > 0 && tag(last).isPunctuation()) {
      last--;
    }
    while (first < last && tag(first).isPunctuation()) {
      first++;
    }
  }

  static long[] of(ParserWord word) {
    EmbeddingFeatures features = new EmbeddingFeatures(word.morphemes());
    features.addText(word);
    if (!word.morphemes().isEmpty()) {
      features.addContent();
      features.addGrammar(word.refined());
      features.addMarks();
    }
    return Arrays.copyOf(features.keys, features.count);
  }

  /** The feature that every word of a training set has, by the number of the set. */
  static long treebank(int number) {
    return FeatureHash.of(TREEBANK, number);
  }

  /** The stem's feature, for a word that has morphemes. */
  static long stem(List<Morpheme> morphemes) {
    EmbeddingFeatures features = new EmbeddingFeatures(morphemes);
    return FeatureHash.of(STEM, features.stemAt(features.root()));
  }

  /** The ending's feature, for a word that has morphemes. */
  static long ending(List<Morpheme> morphemes) {
    return FeatureHash.of(ENDING, new EmbeddingFeatures(morphemes).ending());
  }

  private void addText(ParserWord word) {
    String text = word.text();
    int end = text.length();
    while (end > 1 && !Character.isLetterOrDigit(text.charAt(end - 1))) {
      end--;
    }
    char letter = fold(text.charAt(end - 1));
    add(LAST_LETTER, letter);
    add(LAST_LETTERS, FeatureHash.of(end > 1 ? fold(text.charAt(end - 2)) : ' ', letter));
    add(FIRST_LETTER, fold(text.charAt(0)));
    add(LENGTH, Math.min(end, LONGEST));
    add(WHOLE_TEXT, letters(0, text.substring(0, end)));
    if (word.touches() != 0) {
      add(TOUCHES, word.touches());
    }
  }

  private void addContent() {
    int root = root();
    String form = morphemes.get(root).form();
    add(STEM, stemAt(root));
    add(ROOT_TAG, tag(root).id());
    if (!form.isEmpty()) {
      add(STEM_END, FeatureHash.of(wordClass(tag(root)), fold(form.charAt(form.length() - 1))));
    }
    if (first < root) {
      add(FIRST_MORPHEME, FeatureHash.of(letters(0, first), wordClass(tag(first))));
    }
    int suffix = last;
    while (suffix > root && tag(suffix).isFunctional()) {
      suffix--;
    }
    if (suffix > root) {
      add(SUFFIX, tagged(morphemes.get(suffix)));
    }
  }

  private void addGrammar(List<Morpheme> refined) {
    add(ENDING, ending());
    add(LAST_TAG, tag(last).id());
    add(TAGS, tags(morphemes));
    add(REFINED_TAGS, tags(refined));
    int end = refined.size() - 1;
    while (end > 0 && refined.get(end).tag().isPunctuation()) {
      end--;
    }
    if (end >= 0 && refined.get(end).tag().isFunctional()) {
      add(INFLECTION, tagged(refined.get(end)));
    }
  }

  private void addMarks() {
    for (int i = 0; i < Math.min(first, MARKS); i++) {
      add(OPENING_MARK, letters(0, i));
    }
    for (int i = Math.max(last + 1, morphemes.size() - MARKS); i < morphemes.size(); i++) {
      add(CLOSING_MARK, letters(0, i));
    }
  }

  /** The last content morpheme that is no suffix, before any inflection or bracketed gloss. */
  private int root() {
    int root = first;
    for (int i = first + 1; i <= last; i++) {
      Tag tag = tag(i);
      if (tag.isEnding() || (tag == Tag.SS && morphemes.get(i).form().equals("("))) {
        break;
      }
      boolean isSuffix = tag == Tag.XSN || tag == Tag.VCP || formsPredicate(tag);
      root = isSuffix || tag.isParticle() || tag.isPunctuation() ? root : i;
    }
    return root;
  }

  /** The same for 공부/NNG + 하/XSV and 공부하/VV, since treebanks differ in that. */
  private long stemAt(int root) {
    long letters = letters(0, root);
    return root < last && formsPredicate(tag(root + 1))
        ? FeatureHash.of(letters(letters, root + 1), Tag.VV.id())
        : FeatureHash.of(letters, wordClass(tag(root)));
  }

  private long ending() {
    return tag(last).isFunctional() ? tagged(morphemes.get(last)) : wordClass(tag(last));
  }

  private static boolean formsPredicate(Tag tag) {
    return tag == Tag.XSV || tag == Tag.XSA;
  }

  /** Leaves out the distinctions in which analysers and treebanks most often differ. */
  private static int wordClass(Tag tag) {
    Tag coarse =
        switch (tag) {
          case NNP, NF, XR -> Tag.NNG;
          case VA, NV -> Tag.VV;
          case MMA, MMD, MMN -> Tag.MM;
          case MAJ -> Tag.MAG;
          default -> tag;
        };
    return coarse.id();
  }

  /** The sequence of tags, without marks and with each run of one tag counted once. */
  private static long tags(List<Morpheme> morphemes) {
    long key = 0;
    int previous = -1;
    for (int i = 0; i < morphemes.size(); i++) {
      Tag tag = morphemes.get(i).tag();
      if (!tag.isPunctuation() && tag.id() != previous) {
        previous = tag.id();
        key = FeatureHash.of(key, previous);
      }
    }
    return key;
  }

  private static long tagged(Morpheme morpheme) {
    return letters(morpheme.tag().id(), morpheme.form());
  }

  private long letters(long start, int morpheme) {
    return letters(start, morphemes.get(morpheme).form());
  }

  private static long letters(long start, String form) {
    long key = start;
    for (int i = 0; i < form.length(); i++) {
      key = FeatureHash.of(key, fold(form.charAt(i)));
    }
    return key;
  }

  /** All digits are one, and so are the cases of a Latin letter. */
  private static char fold(char c) {
    if (c >= '0' && c <= '9') {
      return '0';
    }
    return c >= 'A' && c <= 'Z' ? Character.toLowerCase(c) : c;
  }

  private Tag tag(int morpheme) {
    return morphemes.get(morpheme).tag();
  }

  private void add(int kind, long value) {
    keys[count++] = FeatureHash.of(kind, value);
  }
}
