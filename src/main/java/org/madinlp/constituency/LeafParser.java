package org.madinlp.constituency;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;

/**
 * A parser that needs only tags and forms, so that it also serves treebanks with other tags than
 * Sejong's. It keeps time linear in the length of a sentence by parsing a long one in pieces.
 */
public abstract class LeafParser implements ConstituencyParser {
  /** The most leaves that are parsed at once. */
  public static final int LONGEST = 120;

  /** With more leaves than this, a sentence is a list or a text that has lost its stops. */
  private static final int ENDLESS = 4 * LONGEST;

  /** A leaf costs the square of its piece's length, and an endless sentence is not worth that. */
  private static final int LONGEST_OF_ENDLESS = 32;

  /** The label of a phrase that only holds pieces together. */
  protected static final String JOINED = "S";

  /** A piece ends after one of these tags if it can: an ending, a full stop or a comma. */
  private static final Set<String> CLAUSE_ENDS =
      Set.of("EF", "EC", "SF", "SP", "EFN", "ECS", "SFN", "SCM", "PU");

  /** The tree over words of at most {@link #LONGEST} leaves in all. Called from several threads. */
  protected abstract PhraseTree parsePiece(List<List<PhraseTree>> words);

  /** The words of a gold tree as this parser is to be given them: without null elements. */
  public List<List<PhraseTree>> inputOf(PhraseTree gold) {
    return NullElements.STRIP.apply(gold).words();
  }

  @Override
  public final Sentence parse(Sentence sentence) {
    return sentence.withPhrases(
        parse(sentence.eojeols().stream().map(PhraseTree::leavesOf).toList()));
  }

  /** The tree over one or more words, each a list of leaves. */
  public final PhraseTree parse(List<List<PhraseTree>> words) {
    List<PhraseTree> pieces = new ArrayList<>();
    int longest =
        words.stream().mapToInt(List::size).sum() > ENDLESS ? LONGEST_OF_ENDLESS : LONGEST;
    for (int start = 0, end; start < words.size(); start = end) {
      end = endOfPiece(words, start, longest);
      pieces.add(
          words.get(start).size() > LONGEST
              ? PhraseTree.of("X", words.get(start))
              : parsePiece(words.subList(start, end)));
    }
    return pieces.size() == 1 ? pieces.get(0) : PhraseTree.of(JOINED, pieces);
  }

  private static int endOfPiece(List<List<PhraseTree>> words, int start, int longest) {
    int end = start + 1;
    int clauseEnd = 0;
    for (int leaves = words.get(start).size(); end < words.size(); end++) {
      List<PhraseTree> last = words.get(end - 1);
      if (leaves > longest / 2 && CLAUSE_ENDS.contains(last.get(last.size() - 1).label())) {
        clauseEnd = end;
      }
      leaves += words.get(end).size();
      if (leaves > longest) {
        return clauseEnd > 0 ? clauseEnd : end;
      }
    }
    return end;
  }
}
