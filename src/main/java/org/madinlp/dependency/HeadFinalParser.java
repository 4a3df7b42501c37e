package org.madinlp.dependency;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;

/**
 * A parser of head-final trees over eojeols. It keeps time linear in the length of a sentence by
 * parsing a very long one in {@link SentenceChunks}, and spreads the eojeols' arcs to their tokens.
 */
public abstract class HeadFinalParser implements DependencyParser {
  /**
   * The tree of one to {@link SentenceChunks#LONGEST} eojeols, in which the last is the root and
   * every other has a later head. Called from several threads at once.
   */
  protected abstract DependencyTree parseEojeols(List<Eojeol> eojeols);

  @Override
  public final Sentence parse(Sentence sentence) {
    List<Eojeol> eojeols = sentence.eojeols();
    DependencyTree tree =
        eojeols.size() <= SentenceChunks.LONGEST ? parseEojeols(eojeols) : parseInPieces(eojeols);
    return sentence.withDependencies(EojeolArcs.spread(eojeols, tree));
  }

  /**
   * Each piece is parsed with the sentence's last eojeol after it. So the arcs that leave a piece
   * are the parser's own choice, with its labels, and they cross no others.
   */
  private DependencyTree parseInPieces(List<Eojeol> eojeols) {
    int size = eojeols.size();
    SentenceChunks.Joiner joiner = new SentenceChunks.Joiner(size);
    for (List<Eojeol> piece : SentenceChunks.cut(eojeols.subList(0, size - 1), Eojeol::morphemes)) {
      List<Eojeol> closed = new ArrayList<>(piece);
      closed.add(eojeols.get(size - 1));
      DependencyTree tree = parseEojeols(closed);
      int offset = joiner.size();
      for (int word = 1; word <= piece.size(); word++) {
        int head = tree.head(word) == closed.size() ? size : offset + tree.head(word);
        joiner.add(head, tree.relation(word), tree.probability(word));
      }
      if (joiner.size() == size - 1) {
        joiner.add(0, tree.relation(closed.size()), tree.probability(closed.size()));
      }
    }
    return joiner.tree();
  }
}
