package org.madinlp.dependency.generative;

/**
 * One step of generation: a head, whose dependents come from the nearest outwards, either takes the
 * word before those so far or stops. Everything between that word and the head is known by then, so
 * a model may look at it.
 *
 * @param words the sentence
 * @param word the word that is taken or left, counted from 0
 * @param head its possible head
 * @param sibling the last dependent so far, or the head itself if there is none
 * @param stops whether the word is left
 */
@SuppressWarnings("ArrayRecordComponent") // Steps are never compared, and share one array.
record GenerationStep(EojeolShape[] words, int word, int head, int sibling, boolean stops) {
  private static final int FARTHEST_MIDDLE = 5;

  /** What a model may ask about a step. */
  enum Trait {
    STOPS,
    PATTERN,
    CLOSED_WORD,
    FUNCTION,
    FUNCTION_TAG,
    HEAD_PATTERN,
    HEAD_CATEGORY,
    HEAD_CONTENT,
    HEAD_CLOSED_WORD,
    HEAD_FUNCTION,
    HEAD_FUNCTION_TAG,
    SIBLING_FUNCTION_TAG,
    IS_ADJACENT,
    /** The paper's three bins: 1, 2 to 5, and 6 or more. */
    DISTANCE,
    /** Whether a predicate, and whether a comma, lies between the two. */
    BETWEEN
  }

  long value(Trait trait) {
    return switch (trait) {
      case STOPS -> stops ? 1 : 0;
      case PATTERN -> words[word].pattern();
      case CLOSED_WORD -> words[word].closedWord();
      case FUNCTION -> words[word].function();
      case FUNCTION_TAG -> words[word].functionTag();
      case HEAD_PATTERN -> words[head].pattern();
      case HEAD_CATEGORY -> words[head].category();
      case HEAD_CONTENT -> words[head].content();
      case HEAD_CLOSED_WORD -> words[head].closedWord();
      case HEAD_FUNCTION -> words[head].function();
      case HEAD_FUNCTION_TAG -> words[head].functionTag();
      case SIBLING_FUNCTION_TAG -> sibling == head ? 0 : words[sibling].functionTag();
      case IS_ADJACENT -> head - word == 1 ? 1 : 0;
      case DISTANCE -> head - word == 1 ? 1 : head - word <= FARTHEST_MIDDLE ? 2 : 6;
      case BETWEEN -> between();
    };
  }

  private int between() {
    int found = 0;
    for (int i = word + 1; i < head; i++) {
      found |= (words[i].isPredicate() ? 1 : 0) | (words[i].hasComma() ? 2 : 0);
    }
    return found;
  }
}
