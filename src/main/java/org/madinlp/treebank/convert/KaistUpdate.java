package org.madinlp.treebank.convert;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.madinlp.treebank.format.RawSentence;
import org.madinlp.treebank.format.WordLine;

/** Brings a tree of the 2018 KAIST conversion to the conventions of the current UD Korean-Kaist. */
final class KaistUpdate {
  private final List<WordLine> rows;
  private final int size;
  private final int[] heads;
  private final String[] relations;

  /** By head. {@link #attach} keeps it in step, so that no change has to search the sentence. */
  private final List<NavigableSet<Integer>> dependents = new ArrayList<>();

  private KaistUpdate(List<WordLine> rows) {
    this.rows = rows;
    size = rows.size();
    heads = new int[size + 1];
    relations = new String[size + 1];
    relations[0] = "";
    for (int word = 1; word <= size; word++) {
      heads[word] = row(word).head();
      relations[word] = row(word).relation();
    }
    for (int head = 0; head <= size; head++) {
      dependents.add(new TreeSet<>());
    }
    for (int word = 1; word <= size; word++) {
      dependents.get(heads[word]).add(word);
    }
  }

  /** The sentence updated. Its heads must be a tree. */
  static RawSentence apply(RawSentence block) {
    KaistUpdate update = new KaistUpdate(block.rows());
    update.turnFixedExpressions();
    update.promoteUnits();
    List<WordLine> relabelled = update.relabel(block);
    update.turnLeftward("flat");
    update.turnLeftward("conj");
    update.demoteFinalStop();
    update.pairMarks();
    List<WordLine> rows = new ArrayList<>();
    for (int word = 1; word <= update.size; word++) {
      rows.add(relabelled.get(word - 1).withArc(update.heads[word], update.relations[word]));
    }
    return block.withRows(rows);
  }

  /** In 갈 수 있다, 수 depended on 있다. Now it is the verb's oblique, and 있다 is fixed to it. */
  private void turnFixedExpressions() {
    for (int word = 1; word <= size; word++) {
      int head = heads[word];
      if (head > word && relations[word].equals("fixed")) {
        swap(word, head, "fixed");
        moveDependents(head, word);
        if (relations[word].equals("aux")) {
          relations[word] = row(word).upos().equals("ADV") ? "advmod" : "obl";
        }
      }
    }
  }

  /** A unit such as % heads its number. */
  private void promoteUnits() {
    for (int word = 2; word <= size; word++) {
      boolean isUnit = row(word).xpos().equals("su") && relations[word].equals("punct");
      if (isUnit && heads[word] == word - 1) {
        swap(word, word - 1, "nummod");
      }
    }
  }

  /** Changes the relations in place, and returns the rows with their new UPOS and lemma. */
  private List<WordLine> relabel(RawSentence block) {
    List<WordLine> changed = new ArrayList<>(rows);
    for (int word = 1; word <= size; word++) {
      WordLine row =
          Relabelling.KAIST.apply(block, row(word).withArc(heads[word], relations[word]));
      relations[word] = row.relation();
      String stem = block.forms(row).get(0);
      if (row.upos().equals("AUX") && !row.lemma().equals(stem)) {
        row = row.withAttribute("OrigLemma", row.lemma()).withMorphemes(stem, row.xpos());
      }
      changed.set(word - 1, row);
    }
    return changed;
  }

  /**
   * Makes the first conjunct, or part of a name, the head. Sweeping from the left until nothing
   * turns is what nests conjuncts and places their commas as the current release has them.
   */
  private void turnLeftward(String relation) {
    for (boolean turned = true; turned; ) {
      turned = false;
      for (int word = 1; word <= size; word++) {
        if (heads[word] > word && relations[word].equals(relation)) {
          turn(word, heads[word], relation);
          turned = true;
        }
      }
    }
  }

  private void turn(int word, int head, String relation) {
    swap(word, head, relation);
    int beforePeers = relation.equals("flat") ? word : head;
    List<Integer> peers =
        dependents.get(head).tailSet(beforePeers, false).stream()
            .filter(other -> relations[other].equals(relation))
            .toList();
    List<Integer> commas =
        dependents.get(word).subSet(word, false, head, false).stream()
            .filter(other -> row(other).form().equals(","))
            .toList();
    peers.forEach(peer -> attach(peer, word));
    commas.forEach(comma -> attach(comma, head));
  }

  /** A final stop that was the root has now become a conjunct, and gives up its dependents. */
  private void demoteFinalStop() {
    if (row(size).upos().equals("PUNCT") && relations[size].equals("conj")) {
      relations[size] = "punct";
      moveDependents(size, heads[size]);
    }
  }

  /** An opening bracket or quotation mark attaches where the closing one does. */
  private void pairMarks() {
    boolean[] governs = new boolean[size + 1];
    for (int word = 1; word <= size; word++) {
      governs[heads[word]] = true;
    }
    Deque<Integer> open = new ArrayDeque<>();
    for (int word = 1; word <= size; word++) {
      if (row(word).xpos().equals("sl")) {
        open.push(word);
      } else if (row(word).xpos().equals("sr") && !open.isEmpty()) {
        int opening = open.pop();
        if (!governs[opening]
            && heads[opening] != 0
            && heads[word] > opening
            && heads[word] < word) {
          attach(opening, heads[word]);
        }
      }
    }
  }

  /** A word takes its head's place, and the head attaches to it. */
  private void swap(int word, int head, String relation) {
    attach(word, heads[head]);
    relations[word] = relations[head];
    attach(head, word);
    relations[head] = relation;
  }

  private void moveDependents(int from, int to) {
    List.copyOf(dependents.get(from)).forEach(word -> attach(word, to));
  }

  private void attach(int word, int head) {
    dependents.get(heads[word]).remove(word);
    dependents.get(head).add(word);
    heads[word] = head;
  }

  private WordLine row(int word) {
    return rows.get(word - 1);
  }
}
