package org.madinlp.morph.lattice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.morph.lexicon.MorphemeKeys;
import org.madinlp.morph.lexicon.TagSets;
import org.madinlp.sentence.Headword;
import org.madinlp.sentence.HeadwordList;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;

/**
 * What the models ask about the {@link Headword} of an analysis.
 *
 * @param key stands for the lemma in its word class
 * @param division stands for the morphemes into which the lemma is divided
 * @param isListed whether the national dictionary has it in this class
 * @param first the index of its first morpheme, and {@code end} that after its last
 */
public record Lemma(
    int key,
    int division,
    WordClass wordClass,
    int length,
    boolean isListed,
    boolean hasName,
    int first,
    int end) {
  /** The number of different {@link #shape}s. */
  public static final int SHAPES = 16 * WordClass.values().length;

  static final Lemma NONE = new Lemma(0, 0, WordClass.OTHER, 0, false, false, 0, 0);

  private static final long NOUN_PARTS = TagSets.parse("NNG NNP NNB XPN XSN");
  private static final long DECLENSION = TagSets.parse("J VCP EP EF EC ETM");
  private static final String EXISTENTIAL = "있다";
  private static final int PLURAL = MorphemeKeys.form("들");

  /** The universal tags, less the distinctions on which treebanks and teachers disagree. */
  public enum WordClass {
    OTHER(0, 0),
    NOUN(1, HeadwordList.NOUN),
    PRONOUN(2, HeadwordList.NOUN),
    NUMERAL(3, HeadwordList.NOUN),
    VERB(4, HeadwordList.VERB),
    ADJECTIVE(5, HeadwordList.ADJECTIVE),
    ADVERB(6, HeadwordList.OTHER),
    DETERMINER(7, HeadwordList.OTHER),
    INTERJECTION(8, HeadwordList.OTHER);

    /** Its number in features. */
    final int id;

    private final int listedAs;

    WordClass(int id, int listedAs) {
      this.id = id;
      this.listedAs = listedAs;
    }

    private static WordClass of(Headword headword, Tag last) {
      // Only KLUE tells a numeral determiner from the others, and codes go with the numbers.
      if (last == Tag.MMN || last == Tag.SN) {
        return last == Tag.MMN ? DETERMINER : NUMERAL;
      }
      return switch (headword.upos()) {
        case "NOUN", "PROPN" -> NOUN;
        case "PRON" -> PRONOUN;
        case "NUM" -> NUMERAL;
        case "VERB" -> VERB;
        case "AUX" -> listedClass(headword.lemma());
        case "ADJ" -> headword.isPredicate() ? ADJECTIVE : DETERMINER;
        case "ADV", "CCONJ" -> ADVERB;
        case "DET" -> DETERMINER;
        case "INTJ" -> INTERJECTION;
        default -> OTHER;
      };
    }

    private static WordClass listedClass(String auxiliary) {
      return HeadwordList.classesOf(auxiliary) == HeadwordList.ADJECTIVE ? ADJECTIVE : VERB;
    }
  }

  /** The lemma of some morphemes, which lie in a text that begins at an offset. */
  public static Lemma of(List<Morpheme> morphemes, String text, int offset) {
    // The model must see how rare 품질좋다 is, or any noun could begin a word.
    Headword headword = Headword.withGluedNoun(morphemes, text, offset);
    String form = headword.lemma();
    WordClass wordClass = WordClass.of(headword, morphemes.get(headword.end() - 1).tag());
    int division = MorphemeKeys.EMPTY_FORM;
    boolean hasName = false;
    for (int i = headword.first(); i < headword.end(); i++) {
      Morpheme piece = morphemes.get(i);
      hasName |= piece.tag() == Tag.NNP;
      // The treebanks' and the teachers' shapes of an ending differ.
      String spelt = piece.tag().isEnding() ? "" : NonHangulMorphemes.generalized(piece.form());
      division = MorphemeKeys.extend(division, spelt, 0, spelt.length());
      division = MorphemeKeys.extend(division, piece.tag() == Tag.NNP ? '*' : '+');
    }
    return new Lemma(
        key(form, wordClass),
        MorphemeKeys.extend(division, (char) wordClass.id),
        wordClass,
        form.length(),
        (HeadwordList.classesOf(form) & wordClass.listedAs) != 0,
        hasName,
        headword.first(),
        headword.end());
  }

  /**
   * The same for a path that is a noun as the text spells it, and then only inflection; else null.
   * Most paths are, and theirs needs no morphemes to be spelt out.
   */
  static @Nullable Lemma ofPlainNoun(Edge[] edges, String text) {
    int end = 0;
    int division = MorphemeKeys.EMPTY_FORM;
    boolean hasName = false;
    for (; end < edges.length && isPartOfNoun(edges[end], text); end++) {
      Edge piece = edges[end];
      boolean isName = piece.tag == Tag.NNP.id();
      hasName |= isName;
      division = MorphemeKeys.extend(division, text, piece.begin, piece.end);
      division = MorphemeKeys.extend(division, isName ? '*' : '+');
    }
    boolean isPlain = end > 0;
    for (int i = end; i < edges.length; i++) {
      isPlain &= TagSets.has(DECLENSION, edges[i].tag) || (i == end && isPlural(edges[i]));
    }
    if (!isPlain) {
      return null;
    }
    int from = edges[0].begin;
    int to = edges[end - 1].end;
    if (text.startsWith(EXISTENTIAL, from)) {
      return null;
    }

    return new Lemma(
        key(MorphemeKeys.extend(MorphemeKeys.EMPTY_FORM, text, from, to), WordClass.NOUN),
        MorphemeKeys.extend(division, (char) WordClass.NOUN.id),
        WordClass.NOUN,
        to - from,
        (HeadwordList.classesOf(text, from, to) & HeadwordList.NOUN) != 0,
        hasName,
        0,
        end);
  }

  /** A user's entry has a form of its own, which may hold digits or spaces. */
  private static boolean isPartOfNoun(Edge edge, String text) {
    return TagSets.has(NOUN_PARTS, edge.tag)
        && edge.lexeme().form == null
        && edge.isSpelt(text)
        && (edge.begin == 0 || text.charAt(edge.begin - 1) != ' ')
        && !isPlural(edge);
  }

  private static boolean isPlural(Edge edge) {
    return edge.tag == Tag.XSN.id() && edge.lexeme().formKey == PLURAL;
  }

  public static int key(String lemma, WordClass wordClass) {
    // Whether 있다 is a verb is a convention, which only the treebank may teach.
    WordClass folded = lemma.equals(EXISTENTIAL) ? WordClass.VERB : wordClass;
    return key(MorphemeKeys.form(NonHangulMorphemes.generalized(lemma)), folded);
  }

  /** The key of a lemma, from the key of its form. It is apart from those of all morphemes. */
  public static int key(int form, WordClass wordClass) {
    return MorphemeKeys.extend(form, (char) (Long.SIZE + wordClass.id));
  }

  /** A small number for the lemmas that look alike, such as names of three syllables. */
  public int shape() {
    int kind = wordClass.id << 2 | (hasName ? 2 : 0) | (end - first > 1 ? 1 : 0);
    return kind << 2 | Math.max(0, Math.min(length, 4) - 1);
  }
}
