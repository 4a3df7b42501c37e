package org.madinlp.constituency.pcfg;

import java.util.List;
import org.madinlp.constituency.pcfg.GrammarSymbol.Kind;
import org.madinlp.sentence.PhraseTree;

/**
 * The leaves of a sentence, and which symbols may cover which of them. Where words are phrases, no
 * span cuts across a word, so a chart is cubic in the words and not in the morphemes.
 */
public final class SpanConstraints {
  private final List<PhraseTree> leaves;
  private final boolean wordsArePhrases;

  /** For each position between leaves, where the word starts that goes on from there. */
  private final int[] wordStart;

  public SpanConstraints(List<List<PhraseTree>> words, boolean wordsArePhrases) {
    this.leaves = words.stream().flatMap(List::stream).toList();
    this.wordsArePhrases = wordsArePhrases;
    wordStart = new int[leaves.size() + 1];
    int position = 0;
    for (List<PhraseTree> word : words) {
      for (int i = 0; i < word.size(); i++) {
        wordStart[position + i] = position;
      }
      position += word.size();
    }
    wordStart[position] = position;
  }

  public List<PhraseTree> leaves() {
    return leaves;
  }

  public int size() {
    return leaves.size();
  }

  /**
   * Whether any symbol may cover the leaves from begin up to end. Parts of a word start with it.
   */
  public boolean allows(int begin, int end) {
    return !wordsArePhrases
        || isWholeWords(begin, end)
        || (isInOneWord(begin, end) && (end == begin + 1 || wordStart[begin] == begin));
  }

  /** Whether a symbol of this kind may cover a span that is allowed at all. */
  public boolean allows(int begin, int end, Kind kind) {
    if (!wordsArePhrases || !isInOneWord(begin, end)) {
      return true;
    }
    return isWholeWords(begin, end) == (kind == Kind.PHRASE);
  }

  private boolean isWholeWords(int begin, int end) {
    return wordStart[begin] == begin && wordStart[end] == end;
  }

  private boolean isInOneWord(int begin, int end) {
    return wordStart[end - 1] <= begin;
  }
}
