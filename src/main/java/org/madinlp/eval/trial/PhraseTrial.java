package org.madinlp.eval.trial;

import java.util.List;
import java.util.function.Function;
import org.madinlp.constituency.LeafParser;
import org.madinlp.eval.BracketScores;
import org.madinlp.eval.Score;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.text.BadInputException;
import org.madinlp.treebank.convert.PhraseTreebank;
import org.madinlp.treebank.convert.PhraseTreebank.Entry;

/** Scores phrase structure against a gold treebank. */
public record PhraseTrial(PhraseTreebank gold) {
  /** The scores of a parser that is given the gold leaves. */
  public List<Score> of(LeafParser parser) {
    return of(entry -> parser.parse(parser.inputOf(entry.tree())));
  }

  /** The scores of a pipeline that is given the raw sentences, or their words and morphemes. */
  public List<Score> of(SystemUnderTest system, boolean keepsMorphemes) {
    return of(
        entry ->
            (keepsMorphemes
                    ? system.fromMorphemes(entry.sentence())
                    : system.fromText().apply(entry.text()).orElseThrow())
                .phrases()
                .orElseThrow());
  }

  /** The scores of another file's trees. */
  public List<Score> of(PhraseTreebank system) {
    int size = gold.entries().size();
    if (system.entries().size() != size) {
      throw new BadInputException(
          system.name(),
          "found " + system.entries().size() + " trees where " + gold.name() + " has " + size);
    }
    for (int i = 0; i < size; i++) {
      Entry found = system.entries().get(i);
      requireComparable(gold.entries().get(i), found.tree(), found.place());
    }
    return BracketScores.of(gold.trees(), system.trees());
  }

  private List<Score> of(Function<Entry, PhraseTree> parser) {
    List<PhraseTree> found = gold.entries().stream().map(parser).toList();
    for (int i = 0; i < found.size(); i++) {
      requireComparable(gold.entries().get(i), found.get(i), "Madi's output");
    }
    return BracketScores.of(gold.trees(), found);
  }

  private static void requireComparable(Entry wanted, PhraseTree found, String place) {
    if (!BracketScores.comparable(wanted.tree(), found)) {
      throw new BadInputException(place, "the words are not those of " + wanted.place());
    }
  }
}
