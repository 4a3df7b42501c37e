package org.madinlp.entity;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.FeatureHash;
import org.madinlp.segment.MaskedWords;
import org.madinlp.sentence.Entity;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.NormalizedText;
import org.madinlp.text.Normalizer;

/**
 * A sentence as the recogniser reads it: one normalised letter for each grapheme, and one space for
 * each run of them. The letters are grouped into words. A word is a content morpheme, its head,
 * with the particles and endings after it, its tail.
 */
final class Letters {
  final Sentence sentence;
  final String text;
  private final int[] begins;
  private final int[] ends;

  /** The morpheme of each letter. A space has none, and shared letters go to the first. */
  private final @Nullable Morpheme[] morphemes;

  /** For each word in turn: where it begins, where its tail begins, and where it ends. */
  private final int[] words;

  private int wordCount;

  Letters(Sentence sentence) {
    this.sentence = sentence;
    NormalizedText clean = Normalizer.normalize(new MaskedWords(sentence).masked().text());
    int most = clean.text().length();
    begins = new int[most];
    ends = new int[most];
    char[] letters = new char[most];
    int count = 0;
    for (int i = 0; i < most; i++) {
      char letter = clean.text().charAt(i);
      letter = letter <= ' ' ? ' ' : letter;
      if (clean.isBoundary(i) && (letter != ' ' || (count > 0 && letters[count - 1] != ' '))) {
        begins[count] = sentence.begin() + clean.begin(i);
        ends[count] = sentence.begin() + clean.end(i);
        letters[count++] = letter;
      }
    }
    text = new String(letters, 0, count);
    morphemes = new Morpheme[count];
    words = new int[3 * count];
    int next = 0;
    for (Token token : sentence.tokens()) {
      boolean isFirst = true;
      for (Morpheme morpheme : PhraseTree.morphemesOf(token)) {
        int first = next;
        while (next < count && begins[next] < morpheme.end()) {
          next++;
        }
        isFirst &= !add(morpheme, first, next, isFirst);
      }
    }
  }

  /** Tells whether the morpheme has a letter of its own. */
  private boolean add(Morpheme morpheme, int from, int end, boolean startsToken) {
    int begin = from;
    while (begin < end && (text.charAt(begin) == ' ' || ends[begin] <= morpheme.begin())) {
      begin++;
    }
    if (begin == end) {
      return false;
    }
    for (int i = begin; i < end; i++) {
      morphemes[i] = text.charAt(i) == ' ' ? null : morpheme;
    }
    if (startsToken || !isTail(morpheme.tag())) {
      words[3 * wordCount] = begin;
      words[3 * wordCount + 1] = end;
      wordCount++;
    }
    words[3 * wordCount - 1] = end;
    return true;
  }

  private static boolean isTail(Tag tag) {
    return tag.isFunctional()
        || tag == Tag.VCP
        || tag == Tag.XSV
        || tag == Tag.XSA
        || tag == Tag.VX;
  }

  int length() {
    return text.length();
  }

  /** The letter at any index; a space outside the sentence. */
  char at(int index) {
    return index < 0 || index >= text.length() ? ' ' : text.charAt(index);
  }

  /** The tag of the letter at any index; null for a space and for what is in no token. */
  @Nullable Tag tag(int index) {
    Morpheme morpheme = morpheme(index);
    return morpheme == null ? null : morpheme.tag();
  }

  private @Nullable Morpheme morpheme(int index) {
    return index < 0 || index >= morphemes.length ? null : morphemes[index];
  }

  /** Whether a cut before this index leaves every morpheme whole. */
  boolean isBoundary(int index) {
    Morpheme before = morpheme(index - 1);
    Morpheme after = morpheme(index);
    return before == null || after == null || before.end() != after.end();
  }

  /** Whether a particle, an ending or the like begins at this index. */
  boolean startsTail(int index) {
    Tag tag = tag(index);
    return tag != null && isTail(tag) && isBoundary(index);
  }

  int words() {
    return wordCount;
  }

  int wordBegin(int word) {
    return words[3 * word];
  }

  int headEnd(int word) {
    return words[3 * word + 1];
  }

  int wordEnd(int word) {
    return words[3 * word + 2];
  }

  /** The key of some letters without their spaces. All digits are one, and so are both cases. */
  long key(int begin, int end) {
    return key(text, begin, end);
  }

  static long key(String text, int begin, int end) {
    long key = 0;
    for (int i = begin; i < end; i++) {
      key = text.charAt(i) == ' ' ? key : FeatureHash.of(key, fold(text.charAt(i)));
    }
    return key;
  }

  static char fold(char c) {
    if (c >= '0' && c <= '9') {
      return '0';
    }
    return c >= 'A' && c <= 'Z' ? Character.toLowerCase(c) : c;
  }

  /** The entity that a span stands for, at the offsets of the document. */
  Entity entity(Mention mention) {
    int begin = begins[mention.begin()];
    int end = ends[mention.end() - 1];
    return new Entity(
        sentence.text().substring(begin - sentence.begin(), end - sentence.begin()),
        mention.type(),
        begin,
        end,
        Optional.ofNullable(mention.value()),
        Optional.ofNullable(mention.unit()));
  }

  /** The letters of an entity, without spaces at its ends; null if it has none. */
  @Nullable Mention mention(Entity entity) {
    int found = Arrays.binarySearch(begins, 0, length(), entity.begin());
    int begin = found < 0 ? -found - 1 : found;
    while (begin < length() && tag(begin) == null) {
      begin++;
    }
    int end = begin;
    for (int i = begin; i < length() && begins[i] < entity.end(); i++) {
      end = tag(i) == null ? end : i + 1;
    }
    return begin == end ? null : new Mention(begin, end, entity.type());
  }
}
