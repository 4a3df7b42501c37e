package org.madinlp.dependency.triplet;

import java.util.List;
import java.util.function.ToIntFunction;
import org.madinlp.learn.FeatureHash;

/** The feature templates, over the words of one sentence. Stored models depend on them. */
final class TripletFeatures {
  private static final int MOST_COUNTED = 3;

  private final List<WordAttributes> words;
  private final int[] topics;
  private final int[] commas;
  private final int[] predicates;
  private final int[] quotes;

  TripletFeatures(List<WordAttributes> words) {
    this.words = words;
    topics = runningSums(word -> flag(word.isTopic()));
    commas = runningSums(word -> flag(word.hasComma()));
    predicates = runningSums(word -> flag(word.isPredicate()));
    quotes = runningSums(WordAttributes::quotes);
  }

  /** Features 1 to 4 of Table 5, and a bias. */
  void addModifier(int word, TemplateKeys keys) {
    WordAttributes modifier = words.get(word);
    keys.add(0);
    keys.add(modifier.headTag());
    keys.add(modifier.lastTag());
    keys.add(modifier.function());
    keys.add(modifier.adverb());
  }

  /** Features 5 to 11 of Table 5, and its five combinations. */
  void addCandidate(int word, int head, TemplateKeys keys) {
    WordAttributes modifier = words.get(word);
    WordAttributes candidate = words.get(head);
    keys.add(candidate.headTag());
    keys.add(candidate.headForm());
    keys.add(candidate.lastTag());
    keys.add(candidate.function());
    keys.add(flag(candidate.isQuotation()));
    keys.add(between(topics, word, head));
    keys.add(between(commas, word, head));
    keys.add(modifier.headTag(), candidate.headTag());
    keys.add(modifier.lastTag(), candidate.headTag());
    keys.add(modifier.lastTag(), candidate.lastTag());
    keys.add(modifier.function(), candidate.headTag());
    keys.add(modifier.function(), candidate.function());
  }

  /** The Distance Model's Δ: 1, 2 to 5, or more. */
  static int distanceClass(int word, int head) {
    return head - word == 1 ? 0 : head - word <= 5 ? 1 : 2;
  }

  /**
   * What {@link FeatureSet#EXTENDED} adds.
   *
   * @param position where the head stands among those that compete
   */
  void addExtended(int word, int head, int position, TemplateKeys keys) {
    WordAttributes modifier = words.get(word);
    WordAttributes candidate = words.get(head);
    WordAttributes after = at(head + 1);
    long kind = FeatureHash.of(modifier.lastTag(), flag(modifier.hasComma()));
    long ending = FeatureHash.of(kind, modifier.ending());
    long shape = FeatureHash.of(candidate.headTag(), candidate.lastTag());
    int span = Integer.SIZE - Integer.numberOfLeadingZeros(Math.min(head - word - 1, 8));

    keys.add(ending, position);
    keys.add(ending, span);
    keys.add(kind, shape, span);
    keys.add(kind, shape, position);
    keys.add(ending, candidate.ending());
    keys.add(kind, candidate.ending(), position);
    keys.add(kind, candidate.marks(), modifier.marks());
    keys.add(kind, modifier.headTag(), shape);

    keys.add(modifier.headForm(), kind, position);
    keys.add(modifier.headForm(), kind, candidate.headTag());
    keys.add(modifier.headForm(), candidate.lastTag());
    keys.add(ending, candidate.headForm());
    keys.add(kind, candidate.headForm(), candidate.lastTag());
    keys.add(modifier.headForm(), candidate.headForm());
    keys.add(kind, likeness(modifier, candidate));

    keys.add(ending, between(topics, word, head));
    keys.add(kind, between(commas, word, head), flag(candidate.hasComma()));
    keys.add(ending, between(predicates, word, head));
    keys.add(kind, flag(hasRival(word, head)), position);
    keys.add((quotes[head] - quotes[word + 1]) % 2, quotes[word + 1] % 2, candidate.marks());

    keys.add(kind, shape, FeatureHash.of(after.headTag(), after.lastTag()));
    keys.add(kind, candidate.lastTag(), after.headForm());
    keys.add(kind, candidate.lastTag(), after.ending());
    keys.add(kind, candidate.lastTag(), at(head - 1).lastTag());
    keys.add(ending, at(word + 1).lastTag(), position);
    keys.add(kind, at(word + 1).headTag(), position);
    keys.add(ending, at(word - 1).lastTag(), position);
  }

  /** Conjuncts tend to be alike. */
  private static long likeness(WordAttributes modifier, WordAttributes candidate) {
    return modifier.headForm() == WordAttributes.ABSENT
        ? WordAttributes.ABSENT
        : flag(modifier.headForm() == candidate.headForm())
            + 2 * flag(modifier.headTag() == candidate.headTag());
  }

  /** Whether a word between the two has the modifier's ending: a verb seldom has two objects. */
  private boolean hasRival(int word, int head) {
    for (int other = word + 1; other < head; other++) {
      if (words.get(other).ending() == words.get(word).ending()) {
        return true;
      }
    }
    return false;
  }

  private WordAttributes at(int word) {
    return word >= 0 && word < words.size() ? words.get(word) : WordAttributes.EDGE;
  }

  private int[] runningSums(ToIntFunction<WordAttributes> count) {
    int[] sums = new int[words.size() + 1];
    for (int word = 0; word < words.size(); word++) {
      sums[word + 1] = sums[word] + count.applyAsInt(words.get(word));
    }
    return sums;
  }

  private static int between(int[] sums, int word, int head) {
    return Math.min(sums[head] - sums[word + 1], MOST_COUNTED);
  }

  private static int flag(boolean holds) {
    return holds ? 1 : 0;
  }
}
