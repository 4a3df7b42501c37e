package org.madinlp.entity;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.NounPhrase;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.text.Table;

/** Finds nouns and base noun phrases by the tags of the morphemes. */
public final class NounChunker {
  /** Nouns that stand without a particle as adverbs, and so belong to no neighbour's phrase. */
  private static final Set<String> ADVERBIAL = words("adverbial");

  /** Suffixes that a term does not end in. */
  private static final Set<String> INFLECTING = words("inflecting");

  /** Dependent nouns that are part of a phrase even without a number before them. */
  private static final Set<String> TITLES = words("title");

  private static final String JOINING_MARKS = "-·ㆍ&./,";

  private final Sentence sentence;
  private final List<Morpheme> morphemes = new ArrayList<>();
  private final List<NounPhrase> phrases = new ArrayList<>();

  private NounChunker(Sentence sentence) {
    this.sentence = sentence;
    sentence.tokens().forEach(token -> morphemes.addAll(token.morphemes()));
  }

  private static Set<String> words(String kind) {
    return Table.shipped("entity/noun-phrases.tsv").stream()
        .filter(row -> row.get(0).equals(kind))
        .flatMap(row -> row.words(1).stream())
        .collect(Collectors.toUnmodifiableSet());
  }

  /** The forms of the common nouns, names and foreign words, in order and with repeats. */
  public static List<String> nouns(Sentence sentence) {
    return sentence.tokens().stream()
        .flatMap(token -> token.morphemes().stream())
        .filter(morpheme -> isNoun(morpheme.tag()))
        .map(Morpheme::form)
        .toList();
  }

  /** The sentence with its noun phrases: the longest runs of nouns that no particle divides. */
  public static Sentence chunk(Sentence sentence) {
    NounChunker chunker = new NounChunker(sentence);
    int first = 0;
    for (int i = 0; i <= chunker.morphemes.size(); i++) {
      if (i == chunker.morphemes.size() || !chunker.isPart(i)) {
        chunker.add(first, i);
        first = i + 1;
      } else if (chunker.isAdverbial(i) || (i > first && chunker.startsPhrase(i))) {
        chunker.add(first, i);
        first = i;
        if (chunker.isAdverbial(i)) {
          chunker.add(i, ++first);
        }
      }
    }
    return sentence.withNounPhrases(chunker.phrases);
  }

  private static boolean isNoun(Tag tag) {
    return tag == Tag.NNG || tag == Tag.NNP || tag == Tag.NF || tag == Tag.SL || tag == Tag.SH;
  }

  private static boolean isNumber(Tag tag) {
    return tag == Tag.SN || tag == Tag.NR || tag == Tag.MMN;
  }

  private boolean isPart(int i) {
    Tag tag = tag(i);
    String form = morphemes.get(i).form();
    if (formsPredicate(i)) {
      return false;
    } else if (tag == Tag.NNB) {
      return isNumber(tag(i - 1))
          || (TITLES.contains(form) && isNoun(tag(i - 1)))
          || (touches(i) && tag(i - 1) == Tag.XSN && isNumber(tag(i - 2)));
    } else if (tag == Tag.SW && touches(i) && isNumber(tag(i - 1))) {
      return true;
    } else if (form.length() == 1 && JOINING_MARKS.contains(form)) {
      // K-POP and 3·1 are one word, while 연구·개발 lists two.
      boolean isInside = touches(i) && touches(i + 1);
      boolean joinsNumbers = tag(i - 1) == Tag.SN && tag(i + 1) == Tag.SN;
      return isInside
          && (joinsNumbers
              || ("-&".contains(form) && (isNoun(tag(i - 1)) || isNumber(tag(i - 1)))));
    }
    return isNoun(tag) || isNumber(tag) || tag == Tag.XPN || tag == Tag.XSN || tag == Tag.XR;
  }

  /** The noun of 변경한다, 현대화된 and 효율적인 is part of a predicate. */
  private boolean formsPredicate(int i) {
    int next = tag(i + 1) == Tag.XSN && touches(i + 1) ? i + 2 : i + 1;
    boolean isAdjective = tag(next) == Tag.VCP && morphemes.get(next - 1).form().equals("적");
    return touches(next) && (tag(next) == Tag.XSV || tag(next) == Tag.XSA || isAdjective);
  }

  private boolean isAdverbial(int i) {
    return ADVERBIAL.contains(morphemes.get(i).form()) && !touches(i) && !touches(i + 1);
  }

  /** An amount is a phrase of its own, as in 직원 세 명, and so is what follows a plural. */
  private boolean startsPhrase(int i) {
    if (touches(i)) {
      return false;
    }
    Morpheme last = morphemes.get(i - 1);
    boolean isInAmount = isNumber(last.tag()) || last.tag() == Tag.NNB;
    return (isNumber(tag(i)) && !isInAmount)
        || (last.tag() == Tag.XSN && last.form().equals("들"))
        || (last.tag() == Tag.NNB && !isNumber(tag(i)))
        || text(/* begin= */ last.end(), /* end= */ morphemes.get(i).begin()).contains("\t");
  }

  private void add(int from, int to) {
    int first = from;
    int last = to - 1;
    while (first <= last && (tag(first) == Tag.XSN || tag(first).isPunctuation())) {
      first++;
    }
    while (last >= first && cannotEnd(morphemes.get(last))) {
      last--;
    }
    List<Morpheme> parts = morphemes.subList(first, Math.max(first, last + 1));
    if (parts.stream()
        .map(Morpheme::tag)
        .anyMatch(tag -> isNoun(tag) || tag == Tag.NNB || tag == Tag.SW)) {
      int begin = parts.get(0).begin();
      int end = morphemes.get(last).end();
      phrases.add(new NounPhrase(text(begin, end), begin, end));
    }
  }

  private static boolean cannotEnd(Morpheme morpheme) {
    Tag tag = morpheme.tag();
    return tag == Tag.XPN
        || tag == Tag.MMN
        || tag.isPunctuation()
        || (tag == Tag.XSN && INFLECTING.contains(morpheme.form()));
  }

  private String text(int begin, int end) {
    return sentence.text().substring(begin - sentence.begin(), end - sentence.begin());
  }

  /** Whether no space stands between a morpheme and the one before. */
  private boolean touches(int i) {
    return i > 0 && i < morphemes.size() && morphemes.get(i).begin() <= morphemes.get(i - 1).end();
  }

  private Tag tag(int i) {
    return i < 0 || i >= morphemes.size() ? Tag.NA : morphemes.get(i).tag();
  }
}
