package org.madinlp.bilingual.english;

import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.madinlp.bilingual.EnglishTree;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.bilingual.Upos;
import org.madinlp.learn.Vocabulary;

/**
 * The features of one sentence, by the templates of the paper's Table 2. A head automaton's state
 * is the tag of the last child on its side, and every template has it. So a key leaves the state
 * out, and names a row of weights with one for each state.
 *
 * <p>An <em>event</em> is an automaton's step: taking a child, or stopping.
 */
public final class EnglishTemplates {
  static final int LEFT = 0;
  static final int RIGHT = 1;

  /** The state before the first child. */
  static final int START = Upos.COUNT;

  public static final int STATES = Upos.COUNT + 1;

  /** The most templates that fire on one event. */
  static final int PER_EVENT = 4;

  // A template's number is the sum of the words that it has.
  private static final int WITH_PARENT_WORD = 1;
  private static final int WITH_CHILD_WORD = 2;

  /** The key of a template that does not apply. */
  static final long NO_KEY = -1;

  /** The tag of the root's parent, and of the child in a stop. */
  private static final int NO_TAG = Upos.COUNT;

  private static final int NO_WORD = 0;
  private static final int WALL = 1;
  private static final int FIRST_WORD = 3;

  private final int size;
  private final int[] tags;
  private final int[] words;

  public EnglishTemplates(List<EnglishWord> sentence, Vocabulary vocabulary) {
    size = sentence.size();
    tags = new int[size + 1];
    words = new int[size + 1];
    for (int i = 0; i < size; i++) {
      tags[i] = Upos.of(sentence.get(i));
      // Unknown words share the id before the first.
      words[i] = FIRST_WORD + vocabulary.idOf(spelling(sentence.get(i)));
    }
    tags[size] = NO_TAG;
    words[size] = WALL;
  }

  public static String spelling(EnglishWord word) {
    return word.text().toLowerCase(Locale.ROOT).replace('’', '\'');
  }

  /** The keys of the two templates without words, for all tags. */
  static LongStream unlexicalisedKeys() {
    LongStream.Builder keys = LongStream.builder();
    for (int parent = 0; parent <= NO_TAG; parent++) {
      for (int child = 0; child <= NO_TAG; child++) {
        keys.add(key(parent, NO_WORD, child, NO_WORD, LEFT));
        keys.add(key(parent, NO_WORD, child, NO_WORD, RIGHT));
      }
    }
    return keys.build();
  }

  int size() {
    return size;
  }

  int tag(int word) {
    return tags[word];
  }

  public int events() {
    return size * (size + 3);
  }

  int attach(int head, int child) {
    return head * size + child;
  }

  int root(int child) {
    return attach(size, child);
  }

  int stop(int head, int side) {
    return (size + 1 + side) * size + head;
  }

  /** The key of one of an event's templates. The first has no words. */
  long key(int event, int template) {
    int row = event / size;
    int word = event % size;
    boolean withParent = (template & WITH_PARENT_WORD) != 0;
    boolean withChild = (template & WITH_CHILD_WORD) != 0;
    if (row > size) {
      return withChild
          ? NO_KEY
          : key(tags[word], withParent ? words[word] : NO_WORD, NO_TAG, NO_WORD, row - size - 1);
    }
    return key(
        tags[row],
        withParent ? words[row] : NO_WORD,
        tags[word],
        withChild ? words[word] : NO_WORD,
        word < row ? LEFT : RIGHT);
  }

  private static long key(int parentTag, long parent, int childTag, long child, int side) {
    return parent << 37 | child << 11 | parentTag << 6 | childTag << 1 | side;
  }

  /** The steps that make a tree, each as {@code event * STATES + state}. */
  public int[] steps(EnglishTree tree) {
    int[] steps = new int[3 * size];
    int count = 0;
    for (int head = 0; head < size; head++) {
      if (tree.head(head) < 0) {
        steps[count++] = root(head) * STATES + START;
      }
      for (int side = LEFT; side <= RIGHT; side++) {
        int outward = 2 * side - 1;
        int state = START;
        for (int child = head + outward; child >= 0 && child < size; child += outward) {
          if (tree.head(child) == head) {
            steps[count++] = attach(head, child) * STATES + state;
            state = tags[child];
          }
        }
        steps[count++] = stop(head, side) * STATES + state;
      }
    }
    return steps;
  }
}
