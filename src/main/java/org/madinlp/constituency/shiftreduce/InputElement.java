package org.madinlp.constituency.shiftreduce;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;

/**
 * An element of the input list: a word that may still be ambiguous.
 *
 * @param word the analyser's choice
 * @param rivals the other analyses, the best first
 */
record InputElement(InputWord word, List<Rival> rivals) {
  /**
   * Another analysis of a word.
   *
   * @param rank of the best analysis of the sentence that has it; the analyser's choice is 0
   * @param changes how it differs from that choice, told by tags alone and in full
   */
  record Rival(InputWord word, int rank, List<String> changes) {}

  static InputElement unambiguous(List<PhraseTree> leaves, Ontology ontology) {
    return new InputElement(InputWord.of(leaves, ontology), List.of());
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
          rivals.add(new Rival(rival, rank, changes(word, rival)));
        }
      }
      slots.add(new InputElement(word, rivals));
    }
    return slots;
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
