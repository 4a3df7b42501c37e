package org.madinlp.constituency.shiftreduce;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;

/**
 * An element of the input list: a word that may still be ambiguous.
 *
 * @param word the analyser's choice
 * @param source that choice as tokens; null if the word's morphemes are given, and must stay
 * @param rivals the other analyses, the best first
 */
record InputElement(InputWord word, @Nullable Eojeol source, List<Rival> rivals) {
  /**
   * Another analysis of a word.
   *
   * @param rank of the best analysis of the sentence that has it; the analyser's choice is 0
   * @param changes how it differs from that choice, told by tags alone and in full
   */
  record Rival(InputWord word, Eojeol source, int rank, List<String> changes) {}

  static InputElement unambiguous(List<PhraseTree> leaves, Ontology ontology) {
    return new InputElement(InputWord.of(leaves, ontology), null, List.of());
  }

  /** A slot for each eojeol, from analyses of the same tokens with the best first. */
  static List<InputElement> of(List<Sentence> analyses, Ontology ontology) {
    List<List<Eojeol>> ranked = analyses.stream().map(Sentence::eojeols).toList();
    List<InputElement> slots = new ArrayList<>();
    for (int position = 0; position < ranked.get(0).size(); position++) {
      List<PhraseTree> best = PhraseTree.leavesOf(ranked.get(0).get(position));
      InputWord word = InputWord.of(best, ontology);
      List<List<PhraseTree>> seen = new ArrayList<>(List.of(best));
      List<Rival> rivals = new ArrayList<>();
      for (int rank = 1; rank < ranked.size(); rank++) {
        List<PhraseTree> leaves = PhraseTree.leavesOf(ranked.get(rank).get(position));
        if (!seen.contains(leaves)) {
          seen.add(leaves);
          InputWord rival = InputWord.of(leaves, ontology);
          rivals.add(new Rival(rival, ranked.get(rank).get(position), rank, changes(word, rival)));
        }
      }
      slots.add(new InputElement(word, ranked.get(0).get(position), rivals));
    }
    return slots;
  }

  /** The choices and repairs that give this word some morphemes, or null if none do. */
  @Nullable List<Action> actionsTo(List<PhraseTree> wanted) {
    if (source == null) {
      return word.leaves().equals(wanted) ? List.of() : null;
    }
    List<Action> actions = new ArrayList<>();
    Eojeol chosen = source;
    for (Rival rival : rivals) {
      if (rival.word().leaves().equals(wanted)) {
        actions.add(Action.PREFER);
        chosen = rival.source();
        break;
      }
      actions.add(Action.DISMISS);
    }
    List<Action> repairs = Resegmenter.of(chosen).actionsTo(wanted);
    return repairs == null ? null : Stream.concat(actions.stream(), repairs.stream()).toList();
  }

  private static List<String> changes(InputWord from, InputWord to) {
    List<PhraseTree> a = from.leaves();
    List<PhraseTree> b = to.leaves();
    int shortest = Math.min(a.size(), b.size());
    int before = 0;
    while (before < shortest && a.get(before).equals(b.get(before))) {
      before++;
    }
    int after = 0;
    while (before + after < shortest
        && a.get(a.size() - 1 - after).equals(b.get(b.size() - 1 - after))) {
      after++;
    }
    InputWord old = from.part(before, a.size() - after);
    InputWord changed = to.part(before, b.size() - after);
    return List.of(old.tags() + ">" + changed.tags(), old + ">" + changed);
  }
}
