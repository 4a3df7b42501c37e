package org.madinlp.morph.train;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.morph.NormalizedToken;
import org.madinlp.morph.lattice.Edge;
import org.madinlp.morph.lattice.LatticePath;
import org.madinlp.morph.lattice.Lemma;
import org.madinlp.morph.lattice.Lexeme;
import org.madinlp.morph.lattice.WordCandidate;
import org.madinlp.morph.lattice.WordLattice;
import org.madinlp.morph.lexicon.Grammar;
import org.madinlp.morph.lexicon.MorphemeKeys;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.morph.user.UserDictionary;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;

/**
 * A treebank's word, as training compares paths with it.
 *
 * @param text what the lattice reads
 * @param gapAfter the gap after the last word of its sentence
 * @param morphemes the right analysis; empty if the treebank has none
 * @param looseKey if the morphemes are a teacher's, the {@link LooseAnalysis} that is enough; else
 *     0
 */
record GoldWord(
    String text, int gapBefore, int gapAfter, List<GoldWord.Part> morphemes, int looseKey) {
  /** Who labelled a word. */
  enum Origin {
    PRIMARY_TREEBANK,
    OTHER_TREEBANK,
    TEACHER
  }

  /**
   * A right morpheme.
   *
   * @param form the key of its form, and {@code basicForm} that of its basic shape
   * @param tags the tags that count as right
   * @param key its key under the treebank's own tag
   */
  record Part(int form, int basicForm, long tags, int key) {}

  private static final long DETERMINERS = TagSets.parse("MM");
  private static final long SYMBOLS = TagSets.parse("S");
  private static final long NOUNS = TagSets.parse("NNG NNP");
  private static final long STEMS = TagSets.parse("VV VA");

  /** The words of a sentence that are not all punctuation. */
  static List<GoldWord> of(Sentence sentence, Origin origin) {
    boolean isPrimary = origin == Origin.PRIMARY_TREEBANK;
    List<GoldWord> gold = new ArrayList<>();
    NormalizedToken[] words = NormalizedToken.of(sentence, UserDictionary.EMPTY);
    boolean followsLink = false;
    for (NormalizedToken word : words) {
      if (word.text.isEmpty()) {
        continue;
      }
      List<Part> parts = new ArrayList<>();
      if (word.text.charAt(0) == WordLattice.ATTACHED) {
        parts.add(new Part(0, 0, SYMBOLS, 0));
      }
      for (Morpheme morpheme : withWholeNumbers(word.token.morphemes())) {
        Tag tag = morpheme.tag();
        // Other treebanks call more verbs auxiliary than KLUE does, so there the model decides.
        boolean isOpen = tag == Tag.VX && !isPrimary && !followsLink;
        int basic = MorphemeKeys.basicForm(morpheme.form(), tag);
        followsLink = Grammar.isAuxiliaryLink(MorphemeKeys.morpheme(basic, tag));
        parts.add(
            new Part(
                MorphemeKeys.form(morpheme.form()),
                basic,
                isOpen ? STEMS | TagSets.of(tag) : rightTags(tag, isPrimary),
                MorphemeKeys.morpheme(basic, tag)));
      }
      int looseKey =
          origin == Origin.TEACHER && !word.token.morphemes().isEmpty() ? looseKey(word.token) : 0;
      gold.add(
          new GoldWord(
              word.text, word.gapBefore, words[words.length - 1].gapAfter, parts, looseKey));
    }
    return gold;
  }

  /** A teacher's word, of which only the loose analysis is kept. */
  static GoldWord loose(NormalizedToken word, int gapAfter) {
    return new GoldWord(word.text, word.gapBefore, gapAfter, List.of(), looseKey(word.token));
  }

  /** This word and the next, written without the space. */
  GoldWord joinedTo(GoldWord next) {
    List<Part> parts = new ArrayList<>(morphemes);
    parts.addAll(next.morphemes);
    return new GoldWord(text + next.text, gapBefore, gapAfter, parts, 0);
  }

  /** This word in a sentence that has no final stop. */
  GoldWord withoutStop() {
    return new GoldWord(text, gapBefore, MorphemeKeys.EMPTY_FORM, morphemes, looseKey);
  }

  /** Whether an edge is the right step after a path that is right so far. */
  boolean allows(LatticePath path, Edge edge) {
    int index = path.length();
    if (edge.tag == TagSets.EDGE || index >= morphemes.size()) {
      return edge.tag == TagSets.EDGE && index == morphemes.size();
    }
    Part part = morphemes.get(index);
    Lexeme lexeme = edge.lexeme();
    return TagSets.has(part.tags, edge.tag)
        && (lexeme.origin == Lexeme.SYMBOL
            || lexeme.formKey == part.basicForm
            || lexeme.formKey == part.form);
  }

  boolean isRight(WordCandidate candidate) {
    if (looseKey != 0 && looseKey == LooseAnalysis.of(candidate.morphemes(), candidate.lemma)) {
      return true;
    }
    LatticePath step = candidate.path;
    for (LatticePath before = step.previous();
        before != null;
        step = before, before = step.previous()) {
      if (!allows(before, step.edge())) {
        return false;
      }
    }
    return true;
  }

  private static int looseKey(Token token) {
    return LooseAnalysis.of(
        token.morphemes(), Lemma.of(token.morphemes(), token.text(), token.begin()));
  }

  private static long rightTags(Tag tag, boolean isPrimary) {
    if (tag == Tag.NF || tag == Tag.NV) {
      return tag == Tag.NF ? NOUNS : STEMS;
    }
    if (TagSets.has(SYMBOLS, tag)) {
      return SYMBOLS;
    }
    return TagSets.has(DETERMINERS, tag) && !isPrimary ? DETERMINERS : TagSets.of(tag);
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
