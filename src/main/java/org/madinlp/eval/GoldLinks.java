package org.madinlp.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.madinlp.bilingual.Link;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;
import org.madinlp.text.Table;

/**
 * The labelled links of one pair, each sure or possible (Och and Ney 2003). A system's link is
 * matched by the characters that it covers, so its tokens need not be the treebank's.
 */
public final class GoldLinks {
  private static final Pattern LABEL = Pattern.compile("(\\d{1,6})([-?])(\\d{1,6})");

  /** The English words that a phrase may neither add nor lose. */
  private static final Set<String> MEANINGFUL =
      Set.of("NOUN", "PROPN", "PRON", "VERB", "ADJ", "ADV", "NUM", "SYM", "X");

  private record Label(Token korean, Token english, boolean isSure) {
    boolean hasKoreanIn(Link link) {
      return korean.begin() < link.koreanEnd() && link.koreanBegin() < korean.end();
    }

    boolean hasEnglishIn(Link link) {
      return english.begin() < link.englishEnd() && link.englishBegin() < english.end();
    }

    boolean isIn(Link link) {
      return hasKoreanIn(link) && hasEnglishIn(link);
    }
  }

  private final List<Label> labels;

  private GoldLinks(List<Label> labels) {
    this.labels = labels;
  }

  /** From a row whose second cell has links such as {@code 1-2 3?4}, between these sentences. */
  public static GoldLinks of(Table.Row row, Sentence korean, Sentence english) {
    List<Label> labels = new ArrayList<>();
    for (String item : row.size() > 1 ? row.words(1) : List.<String>of()) {
      Matcher label = LABEL.matcher(item);
      if (!label.matches()) {
        throw row.error("expected a link such as 1-2 or 1?2, found '" + item + "'");
      }
      labels.add(
          new Label(
              word(row, korean, label.group(1)),
              word(row, english, label.group(3)),
              label.group(2).equals("-")));
    }
    return new GoldLinks(labels);
  }

  private static Token word(Table.Row row, Sentence sentence, String id) {
    int index = Integer.parseInt(id) - 1;
    if (index < 0 || index >= sentence.tokens().size()) {
      throw row.error("no word " + id + " in a sentence of " + sentence.tokens().size());
    }
    Token token = sentence.tokens().get(index);
    return Token.of(token.text(), token.begin() - sentence.begin()).withUpos(token.upos());
  }

  public long sure() {
    return labels.stream().filter(Label::isSure).count();
  }

  /** How many of the sure links are among these. */
  public long sureAmong(List<Link> links) {
    return labels.stream().filter(l -> l.isSure() && links.stream().anyMatch(l::isIn)).count();
  }

  /** Whether a link between two words is sure or possible. */
  public boolean allows(Link link) {
    return labels.stream().anyMatch(label -> label.isIn(link));
  }

  /**
   * Whether two phrases translate each other: a link joins them, no sure link leaves them, and a
   * content word or pronoun whose links are only possible has one of them inside.
   */
  public boolean allowsPhrase(Link phrase) {
    for (Label label : labels) {
      if (label.hasKoreanIn(phrase) != label.hasEnglishIn(phrase)) {
        Function<Label, Token> inside = label.hasKoreanIn(phrase) ? Label::korean : Label::english;
        boolean hasAnother =
            labels.stream()
                .anyMatch(l -> l.isIn(phrase) && inside.apply(l).equals(inside.apply(label)));
        if (label.isSure() || (!hasAnother && MEANINGFUL.contains(label.english().upos()))) {
          return false;
        }
      }
    }
    return allows(phrase);
  }

  /** Whether a pair of phrases holds every link, as the two whole sentences do. */
  public boolean isWhole(Link phrase) {
    return labels.stream().allMatch(label -> label.isIn(phrase));
  }
}
