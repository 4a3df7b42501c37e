package org.madinlp.lucene;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.granularity.Refiner;
import org.madinlp.sentence.Granularity;
import org.madinlp.sentence.Headword;
import org.madinlp.sentence.HeadwordList;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.Normalizer;

/**
 * Groups a token's morphemes into the words that a dictionary would list, and what inflects them.
 */
final class SearchTerms {
  /** Bounds a compound, and the cost of a text without spaces. */
  private static final int MOST_PARTS = 32;

  private final Token token;
  private final List<Morpheme> morphemes;
  private final List<SearchTerm> terms = new ArrayList<>();

  private SearchTerms(Token token) {
    this.token = token;
    // At this level 3.14 is one number.
    this.morphemes = Refiner.refine(token.morphemes(), Granularity.PUNC);
  }

  /** The terms in the order of the text. Punctuation and the plural 들 give none. */
  static List<SearchTerm> of(Sentence sentence) {
    List<Token> tokens = sentence.tokens();
    return tokens.size() == 1
        ? ofLoneWord(tokens.get(0))
        : tokens.stream().flatMap(token -> of(token).stream()).toList();
  }

  /**
   * A word alone is mostly a query, and has no context to go by. If the dictionary lists it as it
   * is written, that is what was meant: 모이다 is the verb, and not 모 with the copula.
   */
  private static List<SearchTerm> ofLoneWord(Token token) {
    List<SearchTerm> terms = of(token);
    String written = Normalizer.normalize(token.text()).text();
    int classes = HeadwordList.classesOf(written);
    if (classes == 0 || terms.stream().anyMatch(term -> term.text().equals(written))) {
      return terms;
    }
    return List.of(
        new SearchTerm(written, listedTag(classes), token.begin(), token.end(), List.of()));
  }

  private static Tag listedTag(int classes) {
    if ((classes & HeadwordList.NOUN) != 0) {
      return Tag.NNG;
    } else if ((classes & HeadwordList.VERB) != 0) {
      return Tag.VV;
    }
    // The list does not tell the other classes apart, and most of their words are adverbs.
    return (classes & HeadwordList.ADJECTIVE) != 0 ? Tag.VA : Tag.MAG;
  }

  private static List<SearchTerm> of(Token token) {
    SearchTerms all = new SearchTerms(token);
    for (int next = 0; next < all.morphemes.size(); ) {
      next = all.startsWord(next) ? all.addWord(next) : all.addAlone(next);
    }
    return all.terms;
  }

  private boolean startsWord(int index) {
    return !tag(index).isFunctional() && tag(index) != Tag.VCP && !isSilent(index);
  }

  private boolean isSilent(int index) {
    return tag(index).isPunctuation()
        || (tag(index) == Tag.XSN && morphemes.get(index).form().equals("들"));
  }

  /** Returns the index of the next morpheme, as {@link #addWord} does. */
  private int addAlone(int index) {
    if (!isSilent(index)) {
      terms.add(single(index));
    }
    return index + 1;
  }

  private int addWord(int from) {
    List<Morpheme> window = morphemes.subList(from, Math.min(from + MOST_PARTS, morphemes.size()));
    int begin = window.get(0).begin();
    int end = window.get(window.size() - 1).end();
    Headword word =
        new Headword(
            window, token.text().substring(begin - token.begin(), end - token.begin()), begin);
    int first = from + word.first();
    int last = from + word.end() - 1;
    // What has run into the word for want of a space, as 품질 in 품질좋아요.
    for (int i = from; i < first; i++) {
      addAlone(i);
    }
    List<SearchTerm> parts = new ArrayList<>();
    for (int i = first; i <= last; i++) {
      if (!tag(i).isFunctional() && !isSilent(i)) {
        parts.add(single(i));
      }
    }
    if (parts.size() > 1) {
      terms.add(
          new SearchTerm(
              word.lemma(),
              tagOf(word, last),
              parts.get(0).begin(),
              parts.get(parts.size() - 1).end(),
              parts));
    } else {
      terms.add(
          new SearchTerm(
              word.lemma(),
              first == last ? tag(first) : tagOf(word, last),
              morphemes.get(first).begin(),
              endOf(last),
              List.of()));
    }
    return last + 1;
  }

  private Tag tagOf(Headword word, int last) {
    return switch (word.upos()) {
      case "VERB" -> Tag.VV;
      case "ADJ" -> word.isPredicate() ? Tag.VA : Tag.MM;
      case "NOUN" -> Tag.NNG;
      case "PROPN" -> Tag.NNP;
      case "PRON" -> Tag.NP;
      case "NUM" -> Tag.NR;
      case "ADV" -> Tag.MAG;
      default -> tag(last);
    };
  }

  private SearchTerm single(int index) {
    Morpheme morpheme = morphemes.get(index);
    return new SearchTerm(
        dictionaryForm(morpheme), morpheme.tag(), morpheme.begin(), endOf(index), List.of());
  }

  /** The hyphen keeps a search for 적, an enemy, from finding 과학적. */
  private static String dictionaryForm(Morpheme morpheme) {
    Tag tag = morpheme.tag();
    if (tag.isPredicate()) {
      return morpheme.form() + "다";
    } else if (tag == Tag.XSN || tag.isFunctional()) {
      return "-" + morpheme.form();
    }
    return tag == Tag.XPN ? morpheme.form() + "-" : morpheme.form();
  }

  /** A stem is marked with its endings, since 걸 alone would cut 걸었다 in two. */
  private int endOf(int index) {
    int last = index;
    while (tag(index).isPredicate() && last + 1 < morphemes.size() && tag(last + 1).isEnding()) {
      last++;
    }
    return morphemes.get(last).end();
  }

  private Tag tag(int index) {
    return morphemes.get(index).tag();
  }
}
