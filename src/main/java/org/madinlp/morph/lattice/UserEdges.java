package org.madinlp.morph.lattice;

import java.util.List;
import org.madinlp.morph.lexicon.Lexicons;
import org.madinlp.morph.lexicon.MorphemeKeys;
import org.madinlp.morph.lexicon.TreebankLexicon;
import org.madinlp.morph.user.UserEntry;

/** Puts a user's entry into a lattice, as a chain of edges that outweighs the model's guesses. */
final class UserEdges {
  /** The dictionary cost of a common word, which is what a user's word is taken for. */
  private static final int COST = 2500;

  /** The same as a level of frequency. */
  private static final int FREQUENCY = 14;

  /**
   * The longer a match, the less it can be chance. One syllable gains little, so that a name 이 does
   * not displace the particle, and one long entry beats two short ones.
   */
  private static final float BONUS_PER_CHARACTER = 6;

  private static final float BONUS_OFFSET = -5;

  private UserEdges() {}

  static void add(
      WordLattice lattice, UserEntry entry, LatticeNode from, LatticeNode to, Lexicons lexicons) {
    List<UserEntry.Piece> pieces = entry.pieces();
    LatticeNode state = from;
    int begin = from.nextBegin;
    for (int i = 0; i < pieces.size(); i++) {
      UserEntry.Piece piece = pieces.get(i);
      boolean isLast = i == pieces.size() - 1;
      LatticeNode next = isLast ? to : innerState(lattice, from);
      Edge edge = new Edge(lexeme(piece, lexicons), state, next);
      // A piece that the text spells has its own characters; any other shares what is left.
      int end = begin + piece.form().length();
      boolean isSpelt = end < to.previousEnd && lattice.text.startsWith(piece.form(), begin);
      edge.begin = begin;
      edge.end = isSpelt && !isLast ? end : to.previousEnd;
      begin = isSpelt ? end + (lattice.text.charAt(end) == ' ' ? 1 : 0) : begin;
      // The bonus comes first, so that no part of the chain is pruned for want of it.
      if (i == 0) {
        edge.isUsers = true;
        edge.score +=
            BONUS_PER_CHARACTER * (entry.surface().length() + pieces.size() - 1) + BONUS_OFFSET;
      }
      lattice.addUnscored(edge);
      state = next;
    }
  }

  private static LatticeNode innerState(WordLattice lattice, LatticeNode from) {
    LatticeNode state = new LatticeNode(from.position, from.position);
    state.isFixed = true;
    lattice.states.add(state);
    return state;
  }

  private static Lexeme lexeme(UserEntry.Piece piece, Lexicons lexicons) {
    TreebankLexicon lexicon = lexicons.treebank();
    Lexeme lexeme = Lexeme.of(piece.form(), piece.tag());
    lexeme.cost = COST;
    lexeme.edition = lexicons.edition();
    lexeme.frequency = Math.max(FREQUENCY, lexicons.statistics().frequency(lexeme.key));
    int entry = lexicon.find(piece.form(), piece.tag());
    if (entry < 0) {
      lexeme.origin = Lexeme.LISTED;
      lexeme.key = MorphemeKeys.unseen(piece.tag());
    } else {
      lexeme.setCounts(lexicon.counts.primary(entry), lexicon.counts.secondary(entry));
    }
    return lexeme;
  }
}
