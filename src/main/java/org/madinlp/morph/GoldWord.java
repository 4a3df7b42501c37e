package org.madinlp.morph;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;

/**
 * A treebank's eojeol, as training compares paths with it.
 *
 * @param text what the lattice reads
 * @param morphemes the right analysis; empty if the treebank has none
 */
record GoldWord(String text, List<GoldWord.Part> morphemes) {
  /**
   * A right morpheme.
   *
   * @param form the key of its form
   * @param tags the tags that count as right
   * @param identity its key under the treebank's own tag
   */
  record Part(int form, long tags, int identity) {}

  private static final long DETERMINERS = Tags.parse("MM");
  private static final long SYMBOLS = Tags.parse("S");
  private static final long NOUNS = Tags.parse("NNG NNP");
  private static final long STEMS = Tags.parse("VV VA");

  static GoldWord of(Eojeol eojeol, boolean isPrimary) {
    List<Part> parts = new ArrayList<>();
    if (eojeol.tokens().stream().noneMatch(token -> token.morphemes().isEmpty())) {
      for (Token token : eojeol.tokens()) {
        for (Morpheme morpheme : withWholeNumbers(token.morphemes())) {
          Tag tag = morpheme.tag();
          String form = tag.isEnding() ? Grammar.basicShape(morpheme.form()) : morpheme.form();
          parts.add(new Part(Keys.form(form), rightTags(tag, isPrimary), Keys.morpheme(form, tag)));
        }
      }
    }
    return new GoldWord(new Word(eojeol.tokens()).text, parts);
  }

  /** This eojeol and the next, written without the space. */
  GoldWord joinedTo(GoldWord next) {
    List<Part> parts = new ArrayList<>(morphemes);
    parts.addAll(next.morphemes);
    return new GoldWord(text + next.text, parts);
  }

  /** Whether an edge is the right step after a path that is right so far. */
  boolean allows(Path path, Edge edge) {
    int index = path.length();
    if (edge.tag == Tags.EDGE || index >= morphemes.size()) {
      return edge.tag == Tags.EDGE && index == morphemes.size();
    }
    Part part = morphemes.get(index);
    return Tags.has(part.tags, edge.tag)
        && (edge.origin == Edge.SYMBOL
            || edge.identity == Keys.morpheme(part.form, Tags.byId(edge.tag)));
  }

  boolean isRight(Path path) {
    Path step = path;
    for (Path before = step.previous(); before != null; step = before, before = step.previous()) {
      if (!allows(before, step.edge())) {
        return false;
      }
    }
    return true;
  }

  private static long rightTags(Tag tag, boolean isPrimary) {
    if (tag == Tag.NF || tag == Tag.NV) {
      return tag == Tag.NF ? NOUNS : STEMS;
    }
    if (Tags.has(SYMBOLS, tag) && !(isPrimary && tag.isPunctuation())) {
      return SYMBOLS;
    }
    return Tags.has(DETERMINERS, tag) && !isPrimary ? DETERMINERS : Tags.of(tag);
  }

  /** Treebanks split 2.75 at the point, and the lattice does not. */
  private static List<Morpheme> withWholeNumbers(List<Morpheme> morphemes) {
    List<Morpheme> whole = new ArrayList<>();
    for (Morpheme morpheme : morphemes) {
      int size = whole.size();
      if (morpheme.tag() == Tag.SN
          && size > 1
          && whole.get(size - 2).tag() == Tag.SN
          && List.of(".", ",").contains(whole.get(size - 1).form())) {
        whole.remove(size - 1);
      } else {
        whole.add(morpheme);
      }
    }
    return whole;
  }
}
