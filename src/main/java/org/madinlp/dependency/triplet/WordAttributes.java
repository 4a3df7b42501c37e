package org.madinlp.dependency.triplet;

import java.util.List;
import org.madinlp.learn.FeatureHash;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;

/**
 * A word's attributes, Φ and Ψ in equations 1 and 2, as numbers. The numbers in brackets are those
 * of Table 5, for a modifier and for a candidate.
 *
 * @param headTag the part of speech of its head morpheme (1, 5)
 * @param headForm that morpheme's form (6); {@link #ABSENT} in Japanese
 * @param lastTag the part of speech of its last morpheme, marks aside (2, 7)
 * @param function its last particle or ending (3, 8)
 * @param adverb its form if it is an adverb (4); else, and in Japanese, {@link #ABSENT}
 * @param isQuotation whether it has 다고 or 라고 (9)
 * @param isTopic whether it has the topic marker (10)
 * @param hasComma whether it has a comma (11)
 * @param ending all its final particles and endings, tense aside
 * @param marks the tags of the marks at its two ends
 * @param quotes the number of its quotation marks and brackets
 */
record WordAttributes(
    long headTag,
    long headForm,
    long lastTag,
    long function,
    long adverb,
    boolean isQuotation,
    boolean isTopic,
    boolean hasComma,
    long ending,
    long marks,
    int quotes,
    boolean isPredicate) {
  /** An attribute that makes no feature. */
  static final long ABSENT = Long.MIN_VALUE;

  /** What lies beyond either end of a sentence. */
  static final WordAttributes EDGE =
      new WordAttributes(-1, -1, -1, -1, ABSENT, false, false, false, -1, -1, 0, false);

  static WordAttributes of(List<Morpheme> morphemes) {
    PhrasalUnit phrase = PhrasalUnit.of(morphemes);
    int head = headOf(morphemes, phrase.first());
    Tag headTag = wordClass(morphemes.get(head).tag());
    long headForm = formOf(morphemes, head);
    long function = 0;
    long ending = 0;
    for (Morpheme morpheme : morphemes.subList(head, morphemes.size())) {
      if (morpheme.tag().isFunctional() && morpheme.tag() != Tag.EP) {
        function = FunctionWords.usualForm(morpheme).hashCode();
        ending = FeatureHash.of(ending, function, morpheme.tag().id());
      }
    }
    boolean hasComma = phrase.is(phrase.size() - 1, FunctionWords.COMMA);
    // After a bare noun, a comma does the work of a conjunctive particle.
    boolean endsInComma = hasComma && ending == 0;
    return new WordAttributes(
        headTag.id(),
        headForm,
        (endsInComma ? Tag.SP : morphemes.get(phrase.last()).tag()).id(),
        endsInComma ? ',' : function,
        headTag == Tag.MAG || headTag == Tag.MAJ ? headForm : ABSENT,
        phrase.has(FunctionWords.QUOTATION),
        phrase.is(phrase.last(), FunctionWords.TOPIC),
        hasComma,
        ending,
        FeatureHash.of(mark(morphemes.get(0)), mark(morphemes.get(morphemes.size() - 1))),
        (int) morphemes.stream().filter(morpheme -> morpheme.tag() == Tag.SS).count(),
        headTag.isPredicate());
  }

  /** The last content morpheme; an auxiliary or a noun suffix only if there is no other. */
  private static int headOf(List<Morpheme> morphemes, int first) {
    for (int place = morphemes.size() - 1; place > first; place--) {
      Tag tag = morphemes.get(place).tag();
      if (!tag.isFunctional() && !tag.isPunctuation() && tag != Tag.VX && tag != Tag.XSN) {
        return place;
      }
    }
    return first;
  }

  /** 공부하다 is a verb like any other. */
  private static Tag wordClass(Tag tag) {
    return tag == Tag.XSV ? Tag.VV : tag == Tag.XSA ? Tag.VA : tag;
  }

  /** A suffix or the copula says little without the noun before it. */
  private static long formOf(List<Morpheme> morphemes, int head) {
    Morpheme morpheme = morphemes.get(head);
    if (morpheme.form().isEmpty()) {
      return ABSENT;
    }
    boolean isBound = wordClass(morpheme.tag()) != morpheme.tag() || morpheme.tag() == Tag.VCP;
    return FeatureHash.of(
        isBound && head > 0 ? morphemes.get(head - 1).form().hashCode() : 0,
        morpheme.form().hashCode());
  }

  private static int mark(Morpheme morpheme) {
    return morpheme.tag().isPunctuation() ? morpheme.tag().id() : 0;
  }
}
