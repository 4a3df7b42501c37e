package org.madinlp.dependency.triplet;

import java.util.List;
import java.util.function.ToIntFunction;
import org.madinlp.learn.FeatureHash;

/** The feature templates, over the words of one sentence. Stored models depend on them. */
final class TripletFeatures {
  // The templates, in four sets that each count from 1. In A_AND_B, A is of the modifier and B of
  // the candidate or the arc, where the name leaves that open.
  private static final int DISTANCE = 1;

  private static final int BIAS = 1;
  private static final int MODIFIER_HEAD_TAG = 2;
  private static final int MODIFIER_LAST_TAG = 3;
  private static final int MODIFIER_FUNCTION = 4;
  private static final int MODIFIER_ADVERB = 5;

  private static final int CANDIDATE_HEAD_TAG = 1;
  private static final int CANDIDATE_HEAD_FORM = 2;
  private static final int CANDIDATE_LAST_TAG = 3;
  private static final int CANDIDATE_FUNCTION = 4;
  private static final int CANDIDATE_IS_QUOTATION = 5;
  private static final int TOPICS_BETWEEN = 6;
  private static final int COMMAS_BETWEEN = 7;
  private static final int BOTH_HEAD_TAGS = 8;
  private static final int LAST_TAG_AND_HEAD_TAG = 9;
  private static final int BOTH_LAST_TAGS = 10;
  private static final int FUNCTION_AND_HEAD_TAG = 11;
  private static final int BOTH_FUNCTIONS = 12;

  private static final int ENDING_AND_POSITION = 1;
  private static final int ENDING_AND_SPAN = 2;
  private static final int SHAPE_AND_SPAN = 3;
  private static final int SHAPE_AND_POSITION = 4;
  private static final int BOTH_ENDINGS = 5;
  private static final int CANDIDATE_ENDING_AND_POSITION = 6;
  private static final int BOTH_MARKS = 7;
  private static final int HEAD_TAG_AND_SHAPE = 8;
  private static final int FORM_AND_POSITION = 9;
  private static final int FORM_AND_HEAD_TAG = 10;
  private static final int FORM_AND_LAST_TAG = 11;
  private static final int ENDING_AND_FORM = 12;
  private static final int CANDIDATE_FORM_AND_LAST_TAG = 13;
  private static final int BOTH_FORMS = 14;
  private static final int LIKENESS = 15;
  private static final int ENDING_AND_TOPICS = 16;
  private static final int COMMAS_AND_CANDIDATE_COMMA = 17;
  private static final int ENDING_AND_PREDICATES = 18;
  private static final int RIVAL_AND_POSITION = 19;
  private static final int OPEN_QUOTES = 20;
  private static final int SHAPE_AFTER_CANDIDATE = 21;
  private static final int FORM_AFTER_CANDIDATE = 22;
  private static final int ENDING_AFTER_CANDIDATE = 23;
  private static final int LAST_TAG_BEFORE_CANDIDATE = 24;
  private static final int LAST_TAG_AFTER_MODIFIER = 25;
  private static final int HEAD_TAG_AFTER_MODIFIER = 26;
  private static final int LAST_TAG_BEFORE_MODIFIER = 27;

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
    keys.add(BIAS, 0);
    keys.add(MODIFIER_HEAD_TAG, modifier.headTag());
    keys.add(MODIFIER_LAST_TAG, modifier.lastTag());
    keys.add(MODIFIER_FUNCTION, modifier.function());
    keys.add(MODIFIER_ADVERB, modifier.adverb());
    keys.skip(MODIFIER_ADVERB);
  }

  /** Features 5 to 11 of Table 5, and its five combinations. */
  void addCandidate(int word, int head, TemplateKeys keys) {
    WordAttributes modifier = words.get(word);
    WordAttributes candidate = words.get(head);
    keys.add(CANDIDATE_HEAD_TAG, candidate.headTag());
    keys.add(CANDIDATE_HEAD_FORM, candidate.headForm());
    keys.add(CANDIDATE_LAST_TAG, candidate.lastTag());
    keys.add(CANDIDATE_FUNCTION, candidate.function());
    keys.add(CANDIDATE_IS_QUOTATION, flag(candidate.isQuotation()));
    keys.add(TOPICS_BETWEEN, between(topics, word, head));
    keys.add(COMMAS_BETWEEN, between(commas, word, head));
    keys.add(BOTH_HEAD_TAGS, modifier.headTag(), candidate.headTag());
    keys.add(LAST_TAG_AND_HEAD_TAG, modifier.lastTag(), candidate.headTag());
    keys.add(BOTH_LAST_TAGS, modifier.lastTag(), candidate.lastTag());
    keys.add(FUNCTION_AND_HEAD_TAG, modifier.function(), candidate.headTag());
    keys.add(BOTH_FUNCTIONS, modifier.function(), candidate.function());
    keys.skip(BOTH_FUNCTIONS);
  }

  /** The Distance Model's own feature, of a {@link #distanceClass}. */
  static void addDistance(int distance, TemplateKeys keys) {
    keys.add(DISTANCE, distance);
    keys.skip(DISTANCE);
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

    keys.add(ENDING_AND_POSITION, ending, position);
    keys.add(ENDING_AND_SPAN, ending, span);
    keys.add(SHAPE_AND_SPAN, kind, shape, span);
    keys.add(SHAPE_AND_POSITION, kind, shape, position);
    keys.add(BOTH_ENDINGS, ending, candidate.ending());
    keys.add(CANDIDATE_ENDING_AND_POSITION, kind, candidate.ending(), position);
    keys.add(BOTH_MARKS, kind, candidate.marks(), modifier.marks());
    keys.add(HEAD_TAG_AND_SHAPE, kind, modifier.headTag(), shape);

    keys.add(FORM_AND_POSITION, modifier.headForm(), kind, position);
    keys.add(FORM_AND_HEAD_TAG, modifier.headForm(), kind, candidate.headTag());
    keys.add(FORM_AND_LAST_TAG, modifier.headForm(), candidate.lastTag());
    keys.add(ENDING_AND_FORM, ending, candidate.headForm());
    keys.add(CANDIDATE_FORM_AND_LAST_TAG, kind, candidate.headForm(), candidate.lastTag());
    keys.add(BOTH_FORMS, modifier.headForm(), candidate.headForm());
    keys.add(LIKENESS, kind, likeness(modifier, candidate));

    keys.add(ENDING_AND_TOPICS, ending, between(topics, word, head));
    keys.add(
        COMMAS_AND_CANDIDATE_COMMA, kind, between(commas, word, head), flag(candidate.hasComma()));
    keys.add(ENDING_AND_PREDICATES, ending, between(predicates, word, head));
    keys.add(RIVAL_AND_POSITION, kind, flag(hasRival(word, head)), position);
    keys.add(
        OPEN_QUOTES,
        (quotes[head] - quotes[word + 1]) % 2,
        quotes[word + 1] % 2,
        candidate.marks());

    keys.add(SHAPE_AFTER_CANDIDATE, kind, shape, FeatureHash.of(after.headTag(), after.lastTag()));
    keys.add(FORM_AFTER_CANDIDATE, kind, candidate.lastTag(), after.headForm());
    keys.add(ENDING_AFTER_CANDIDATE, kind, candidate.lastTag(), after.ending());
    keys.add(LAST_TAG_BEFORE_CANDIDATE, kind, candidate.lastTag(), at(head - 1).lastTag());
    keys.add(LAST_TAG_AFTER_MODIFIER, ending, at(word + 1).lastTag(), position);
    keys.add(HEAD_TAG_AFTER_MODIFIER, kind, at(word + 1).headTag(), position);
    keys.add(LAST_TAG_BEFORE_MODIFIER, ending, at(word - 1).lastTag(), position);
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
