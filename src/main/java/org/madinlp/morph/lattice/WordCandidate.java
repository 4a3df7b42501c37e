package org.madinlp.morph.lattice;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.morph.lexicon.Edition;
import org.madinlp.morph.lexicon.Spelling;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.runtime.OutOfLine;
import org.madinlp.sentence.Morpheme;

/** A complete path through the lattice of a word, as it is typed or as it was meant. */
public final class WordCandidate {
  private static final long CONTENT = TagSets.parse("NNG VV VA MAG");

  public final LatticePath path;
  public final Lemma lemma;

  /** The path without the sign of an attached word before it and the space after it. */
  final Edge[] edges;

  final Spelling spelling;

  /** The path's score with that of {@link LemmaFeatures}, less the cost of any typo. */
  float score;

  WordCandidate(LatticePath path, Spelling spelling, Edition edition) {
    this.path = path;
    this.spelling = spelling;
    String text = spelling.text();
    edges = path.innerEdges(text.charAt(0) == WordLattice.ATTACHED ? 1 : 0);
    Lemma plain = edition == Edition.FIRST ? Lemma.NONE : Lemma.ofPlainNoun(edges, text);
    lemma = plain != null ? plain : OutOfLine.call(() -> Lemma.of(morphemes(), text, 0));
    score = path.score() - spelling.cost();
  }

  /** Its morphemes, with offsets into the word as it was meant. */
  public List<Morpheme> morphemes() {
    List<Morpheme> morphemes = new ArrayList<>(edges.length);
    for (Edge edge : edges) {
      morphemes.add(
          new Morpheme(edge.form(spelling.text()), TagSets.byId(edge.tag), edge.begin, edge.end));
    }
    return morphemes;
  }

  /** Whether a character is the user's, or lies inside a headword and so is no typo: 앗 in 빼앗았다. */
  boolean vouchesFor(int index) {
    boolean isUsers = false;
    for (Edge edge : edges) {
      isUsers = edge.isUsers || (isUsers && edge.from.isFixed);
      if (edge.begin <= index
          && index < edge.end
          && (isUsers || (edge.begin < index && isListed(edge)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isListed(Edge edge) {
    return TagSets.has(edge.lexeme().entry().headwordTags() & CONTENT, edge.tag);
  }

  /** Whether a morpheme with one of some tags covers the character at an index. */
  boolean hasTagAt(int index, long tags) {
    for (Edge edge : edges) {
      if (edge.begin <= index && index < edge.end && TagSets.has(tags, edge.tag)) {
        return true;
      }
    }
    return false;
  }
}
