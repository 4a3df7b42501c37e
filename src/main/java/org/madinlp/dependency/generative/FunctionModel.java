package org.madinlp.dependency.generative;

import static org.madinlp.dependency.generative.GenerationStep.Trait.BETWEEN;
import static org.madinlp.dependency.generative.GenerationStep.Trait.CLOSED_WORD;
import static org.madinlp.dependency.generative.GenerationStep.Trait.DISTANCE;
import static org.madinlp.dependency.generative.GenerationStep.Trait.FUNCTION;
import static org.madinlp.dependency.generative.GenerationStep.Trait.FUNCTION_TAG;
import static org.madinlp.dependency.generative.GenerationStep.Trait.HEAD_CATEGORY;
import static org.madinlp.dependency.generative.GenerationStep.Trait.HEAD_CLOSED_WORD;
import static org.madinlp.dependency.generative.GenerationStep.Trait.HEAD_CONTENT;
import static org.madinlp.dependency.generative.GenerationStep.Trait.HEAD_FUNCTION;
import static org.madinlp.dependency.generative.GenerationStep.Trait.HEAD_FUNCTION_TAG;
import static org.madinlp.dependency.generative.GenerationStep.Trait.HEAD_PATTERN;
import static org.madinlp.dependency.generative.GenerationStep.Trait.IS_ADJACENT;
import static org.madinlp.dependency.generative.GenerationStep.Trait.PATTERN;
import static org.madinlp.dependency.generative.GenerationStep.Trait.SIBLING_FUNCTION_TAG;
import static org.madinlp.dependency.generative.GenerationStep.Trait.STOPS;

import java.util.List;
import org.madinlp.dependency.generative.GenerationStep.Trait;

/** The unlexicalised term of equations 3 and 4, in three versions. */
public enum FunctionModel {
  /** The paper's P(f, dist | f_h), over patterns of tags. */
  PAPER,

  /**
   * Over the same patterns, but a head may stop, the distance is given and not generated, and a
   * rare pattern of the head backs off to its category.
   */
  PATTERNS,

  /**
   * A head either stops or generates the particles and endings of one more dependent, and then its
   * content tag. The first two are each the geometric mean of two estimates: one knows the distance
   * and what lies between, and the other the dependent before.
   */
  EXTENDED;

  // The numbers under which the factors store their counts.
  private static final int PATTERN_AND_DISTANCE = 0;
  private static final int STOP_BY_DISTANCE = 1;
  private static final int STOP_BY_SIBLING = 2;
  private static final int FUNCTION_BY_DISTANCE = 3;
  private static final int FUNCTION_BY_SIBLING = 4;
  private static final int WORD_BY_FUNCTION = 5;

  private static final int STOP_BY_PATTERN = 6;
  private static final int PATTERN_BY_DISTANCE = 7;

  private static final float CAUTION = 5;

  List<Factor> factors() {
    if (this == PAPER) {
      return List.of(
          new Factor(
              PATTERN_AND_DISTANCE,
              1,
              1,
              List.of(PATTERN, DISTANCE),
              List.of(List.of(HEAD_PATTERN), List.of())));
    }
    if (this == PATTERNS) {
      List<List<Trait>> contexts =
          List.of(List.of(HEAD_PATTERN, DISTANCE), List.of(HEAD_CATEGORY, DISTANCE), List.of());
      return List.of(
          new Factor(STOP_BY_PATTERN, 1, CAUTION, List.of(STOPS), contexts),
          new Factor(PATTERN_BY_DISTANCE, 1, CAUTION, List.of(PATTERN), contexts));
    }
    List<List<Trait>> byDistance =
        List.of(
            List.of(HEAD_CLOSED_WORD, HEAD_FUNCTION, DISTANCE, BETWEEN),
            List.of(HEAD_CONTENT, HEAD_FUNCTION_TAG, DISTANCE, BETWEEN),
            List.of(HEAD_CATEGORY, DISTANCE, BETWEEN),
            List.of(HEAD_CATEGORY, IS_ADJACENT),
            List.of());
    List<List<Trait>> bySibling =
        List.of(
            List.of(HEAD_CLOSED_WORD, HEAD_FUNCTION, SIBLING_FUNCTION_TAG),
            List.of(HEAD_CONTENT, HEAD_FUNCTION_TAG, SIBLING_FUNCTION_TAG),
            List.of(HEAD_CATEGORY, SIBLING_FUNCTION_TAG),
            List.of(HEAD_CATEGORY, IS_ADJACENT),
            List.of());
    List<List<Trait>> byFunction =
        List.of(
            List.of(FUNCTION, HEAD_CLOSED_WORD, HEAD_FUNCTION_TAG, IS_ADJACENT),
            List.of(FUNCTION_TAG, HEAD_CONTENT, DISTANCE),
            List.of(FUNCTION_TAG, HEAD_CATEGORY, IS_ADJACENT),
            List.of(FUNCTION_TAG));
    return List.of(
        new Factor(STOP_BY_DISTANCE, 0.5f, CAUTION, List.of(STOPS), byDistance),
        new Factor(STOP_BY_SIBLING, 0.5f, CAUTION, List.of(STOPS), bySibling),
        new Factor(FUNCTION_BY_DISTANCE, 0.5f, CAUTION, List.of(FUNCTION), byDistance),
        new Factor(FUNCTION_BY_SIBLING, 0.5f, CAUTION, List.of(FUNCTION), bySibling),
        new Factor(WORD_BY_FUNCTION, 1, CAUTION, List.of(CLOSED_WORD), byFunction));
  }
}
