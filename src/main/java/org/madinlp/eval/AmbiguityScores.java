package org.madinlp.eval;

import java.util.List;
import java.util.function.Function;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Sentence;

/** Morphology on the ambiguous eojeols alone, as in Table 4 of Smith and Smith (2004). */
public final class AmbiguityScores {
  private AmbiguityScores() {}

  /**
   * The share of eojeols on which a sentence's analyses disagree, and the share of those in which
   * the first analysis has the right tags, forms, first tag and first form. Spelling is folded. An
   * eojeol without gold morphemes is left out, as is an analysis with other eojeols.
   *
   * @param analyses gives those of a gold sentence, the best first
   */
  public static List<Score> of(List<Sentence> gold, Function<Sentence, List<Sentence>> analyses) {
    List<Score> scores =
        List.of("share", "all_tags", "all_morphemes", "first_tag", "first_morpheme").stream()
            .map(name -> new Score(name, gold.size()))
            .toList();
    for (int sentence = 0; sentence < gold.size(); sentence++) {
      List<Eojeol> expected = gold.get(sentence).eojeols();
      List<List<Eojeol>> found =
          analyses.apply(gold.get(sentence)).stream()
              .map(Sentence::eojeols)
              .filter(eojeols -> eojeols.size() == expected.size())
              .toList();
      for (int word = 0; word < expected.size() && !found.isEmpty(); word++) {
        int at = word;
        if (expected.get(at).tokens().stream().noneMatch(token -> token.morphemes().isEmpty())) {
          List<List<TaggedForm>> options =
              found.stream().map(eojeols -> tagged(eojeols.get(at))).distinct().toList();
          add(scores, sentence, tagged(expected.get(at)), options);
        }
      }
    }
    return scores;
  }

  private static void add(
      List<Score> scores, int sentence, List<TaggedForm> gold, List<List<TaggedForm>> options) {
    List<TaggedForm> best = options.get(0);
    boolean[] outcomes = {
      options.size() > 1,
      column(gold, TaggedForm::tag).equals(column(best, TaggedForm::tag)),
      column(gold, TaggedForm::form).equals(column(best, TaggedForm::form)),
      gold.get(0).tag().equals(best.get(0).tag()),
      gold.get(0).form().equals(best.get(0).form())
    };
    for (int i = 0; i < (options.size() > 1 ? outcomes.length : 1); i++) {
      scores.get(i).add(sentence, outcomes[i] ? 1 : 0, 1, 1);
    }
  }

  private static List<String> column(
      List<TaggedForm> morphemes, Function<TaggedForm, String> field) {
    return morphemes.stream().map(field).toList();
  }

  private static List<TaggedForm> tagged(Eojeol eojeol) {
    return MorphemeEquivalence.strict(
        eojeol.morphemes().stream().map(m -> new TaggedForm(m.form(), m.tag().name())).toList());
  }
}
