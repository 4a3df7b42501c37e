package org.madinlp.morph.lattice;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.morph.lexicon.Adjacency;
import org.madinlp.morph.lexicon.Edition;
import org.madinlp.morph.lexicon.Lexicons;
import org.madinlp.morph.lexicon.Phonotactics;
import org.madinlp.morph.lexicon.StemClass;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.text.Hangul;

/** The analyses of one word, as a graph whose edges are morphemes. */
public final class WordLattice {
  /** Opens the text of a word that follows a mark directly, as 를 does in ‘봄’을. */
  public static final char ATTACHED = '\u0001';

  private static final long HOSTS_OF_LOST_COPULA = TagSets.parse("N XSN JKB JX ETN SS SW SL SH SN");

  private static final int USUAL_SIZE = 16;

  final String text;
  final Adjacency adjacency;

  /** The states that can be reached, each after all that lead to it. */
  final List<LatticeNode> states = new ArrayList<>(USUAL_SIZE);

  /** The edges that have a lexeme of their own, whose score is yet to be added. */
  final List<Edge> unscored = new ArrayList<>(USUAL_SIZE);

  private final Lexeme lostCopula;
  private final LatticeNode[] boundaries;
  private final @Nullable LatticeNode[] junctures;

  WordLattice(String text, Lexicons lexicons, boolean mayRunOn, Lexeme lostCopula) {
    this.text = text;
    this.adjacency = Adjacency.of(lexicons.edition(), mayRunOn);
    this.lostCopula = lostCopula;
    boundaries = new LatticeNode[text.length() + 1];
    junctures = new LatticeNode[text.length()];
    int next = text.length();
    for (int at = text.length(); at >= 0; at--) {
      next = at < text.length() && text.charAt(at) != ' ' ? at : next;
      boundaries[at] = new LatticeNode(at, next);
    }
    boolean hasClasses = lexicons.edition() != Edition.FIRST;
    lexicons
        .junctures()
        .forEach(
            text,
            (at, width, rule, tail, secondTail, head) -> {
              LatticeNode node =
                  LatticeNode.juncture(text, at, width, rule, tail, secondTail, head);
              node.stemClass = hasClasses ? rule.stemClass() : 0;
              node.sibling = junctures[at];
              junctures[at] = node;
            });
    for (int at = 1; hasClasses && at < text.length(); at++) {
      boundaries[at].rightTags = ~Phonotactics.barred(text.charAt(at - 1), text.charAt(at));
      boundaries[at].stemClass = StemClass.changesStem(text.charAt(at)) ? StemClass.REGULAR.bit : 0;
    }
    boundaries[0].expected = adjacency.successors(TagSets.EDGE);
  }

  LatticeNode boundary(int at) {
    return boundaries[at];
  }

  /** The first of the junctures in the syllable at an index. */
  @Nullable LatticeNode junctures(int at) {
    return junctures[at];
  }

  boolean isEnd(LatticeNode state) {
    return state.position == text.length() && state.head == 0 && !state.isFixed;
  }

  /** Adds an edge that has a lexeme of its own. */
  void addUnscored(Edge edge) {
    unscored.add(edge);
    add(edge, edge.lexeme().last);
  }

  /** Adds an edge whose form ends in the given character. */
  void add(Edge edge, char last) {
    edge.sibling = edge.from.edges;
    edge.from.edges = edge;
    LatticeNode to = edge.to;
    to.expected |= adjacency.successors(edge.tag) & to.rightTags;
    edge.mayLoseCopula = mayLoseCopula(edge, last);
    if (edge.mayLoseCopula && !isEnd(to)) {
      to.expected |= TagSets.ENDINGS & to.rightTags;
      if (to.copula == null) {
        to.copula = new Edge(lostCopula, to, to);
        to.copula.end = to.nextBegin + 1;
        unscored.add(to.copula);
      }
    }
  }

  /** The copula 이 is left unwritten after a vowel (친구다), as it may be after any symbol. */
  private static boolean mayLoseCopula(Edge edge, char last) {
    return TagSets.has(HOSTS_OF_LOST_COPULA, edge.tag)
        && (edge.to.rule != 0 || !Hangul.isSyllable(last) || Hangul.coda(last) == Hangul.NO_CODA);
  }
}
