package org.madinlp.constituency.shiftreduce;

import java.util.List;
import java.util.Locale;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;

/** Counts what a parser does to the analyser's words. Right is what a tree has, to the letter. */
public final class WordChanges {
  private final ShiftReduceParser parser;
  private int words;
  private int wrong;
  private int mended;
  private int harmed;
  private int stillWrong;

  public WordChanges(ShiftReduceParser parser) {
    this.parser = parser;
  }

  /** Parses the analyses of a tree's text, unless they have other words than the tree. */
  public void add(PhraseTree gold, List<Sentence> analyses) {
    List<List<PhraseTree>> wanted = parser.inputOf(gold);
    List<Eojeol> given = analyses.get(0).eojeols();
    List<Eojeol> taken = parser.parseChoosing(analyses).eojeols();
    for (int i = 0; given.size() == wanted.size() && i < given.size(); i++) {
      List<PhraseTree> before = PhraseTree.leavesOf(given.get(i));
      List<PhraseTree> after = PhraseTree.leavesOf(taken.get(i));
      words++;
      if (before.equals(wanted.get(i))) {
        harmed += after.equals(before) ? 0 : 1;
      } else {
        wrong++;
        mended += after.equals(wanted.get(i)) ? 1 : 0;
        stillWrong += after.equals(wanted.get(i)) || after.equals(before) ? 0 : 1;
      }
    }
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "words=%d wrong=%d mended=%d harmed=%d changed-in-vain=%d",
        words,
        wrong,
        mended,
        harmed,
        stillWrong);
  }
}
