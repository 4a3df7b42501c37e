package org.madinlp.constituency.shiftreduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.madinlp.constituency.shiftreduce.ShiftReduceSamples.sentence;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.madinlp.text.BadInputException;
import org.madinlp.text.Source;

class BackgroundKnowledgeTest {
  /** 나는 어제 (그 책을) * 샀다. */
  private static final ParseState BEFORE_VERB =
      ShiftReduceSamples.derivation(ShiftReduceSamples.BOUGHT).after(5);

  private static Set<String> values(String line, ParseState state) {
    Feature feature = BackgroundKnowledge.load(Source.ofText("f", line), null).features().get(0);
    Set<String> values = new LinkedHashSet<>();
    feature.forEachValue(state, values::add);
    assertThat(values).allMatch(value -> feature.has(state, value));
    assertThat(feature.has(state, "no such value")).isFalse();
    return values;
  }

  private static Set<String> values(String line) {
    return values(line, BEFORE_VERB);
  }

  private static void assertRefused(String features, String ontology, String message) {
    assertThatThrownBy(
            () ->
                BackgroundKnowledge.load(
                    Source.ofText("f", features), Source.ofText("o", ontology)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void featuresDescribeTheStackAndTheInput() {
    assertThat(values("synt of -1")).containsExactly("NP");
    assertThat(values("synt of -4")).containsExactly(Feature.UNAVAILABLE);
    assertThat(values("synt of dependents of -1")).containsExactly("DP");
    assertThat(values("tags of 1")).containsExactly("VV+EP+EF+SF");
    assertThat(values("length of -1")).containsExactly("1+", "2+");
    assertThat(values("form of last particle of -3")).containsExactly("는");
    assertThat(values("form of first stem of words of -1")).containsExactly("그", "책");
    assertThat(values("form of first stem of start of -1")).containsExactly("그");
    assertThat(values("syllable of last noun of -2")).containsExactly("제");
  }

  @Test
  void featuresLookAheadAndAtRoles() {
    ActionSequence bought = ShiftReduceSamples.derivation(ShiftReduceSamples.BOUGHT);
    assertThat(values("distance of next predicate", bought.after(2)))
        .containsExactly("1+", "2+", "3+");
    assertThat(values("form of last stem of second noun", bought.after(0))).containsExactly("책");
    assertThat(values("form of last particle of rest", bought.after(0))).containsExactly("는", "을");
    assertThat(values("roles of -1", bought.after(8))).contains("_AJT", "_OBJ");
  }

  @Test
  void aMorphemeIsAllThatItsConceptsAre() {
    assertThat(values("class of last morpheme of -2"))
        .contains("NNG", "noun", "deictic-time", "temporal", "morpheme")
        .doesNotContain("day-of-the-week");
    assertThat(values("class of last stem of -1 = class of last stem of -3"))
        .containsExactlyInAnyOrder("nominal", "stem", "word-part", "morpheme");
  }

  @Test
  void aRivalIsToldByWhereItDiffers() {
    ParseState state =
        new ParseState(
            InputElement.of(
                List.of(sentence("31/SN+일/NNG+에/JKB"), sentence("31/SN+일/NNB+에/JKB")),
                ShiftReduceSamples.SHIPPED.ontology()),
            ShiftReduceSamples.SHIPPED.ontology());
    assertThat(values("change of rival", state)).containsExactly("NNG>NNB", "일/NNG>일/NNB");
    assertThat(values("tags of rival", state)).containsExactly("SN+NNB+JKB");
  }

  @Test
  void refusesAMalformedFileByLine() {
    assertRefused("\nsynt", "", "f:2: expected a feature such as");
    assertRefused("colour of -1", "", "f:1: '-1' has no attribute 'colour'");
    assertRefused("synt of 0", "", "f:1: expected a place");
    assertRefused("synt of tail of 1", "", "f:1: a phrase has no part 'tail'");
    assertRefused("form of -1", "", "f:1: expected a morpheme");
    assertRefused("form of last noun of 1", "", "f:1: the ontology has no concept or tag 'noun'");
    assertRefused("# none", "", "f: the file has no feature");
    assertRefused("synt of 1", "a\tb", "o:1: the parent 'b' is not defined");
    assertRefused("synt of 1", "a\t-\nb\ta\na\tb", "o:3: 'a' has another parent");
  }
}
