package org.madinlp.bilingual.joint;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.bilingual.Link;
import org.madinlp.bilingual.WordSpan;
import org.madinlp.bilingual.alignment.ContentWords;
import org.madinlp.bilingual.alignment.TranslationModel.Candidate;
import org.madinlp.sentence.Token;

/**
 * Decides whether two constituents with the same links are translations, and spells them. The trees
 * put an unlinked word wherever it suits them, so each one is a reason for doubt.
 */
final class PhrasePairs {
  /** So many links outweigh one content word without a link. */
  private static final int LINKS_FOR_A_GAP = 4;

  private static final Pattern SEPARATOR = Pattern.compile("[,;:.!?]+");
  private static final String OPENERS = "([{“";
  private static final String CLOSERS = ")]}”";

  private final List<Token> korean;
  private final List<EnglishWord> english;
  private final List<Token> englishTokens;
  private final List<Candidate> links;

  PhrasePairs(List<Token> korean, List<EnglishWord> english, List<Candidate> links) {
    this.korean = korean;
    this.english = english;
    this.englishTokens = english.stream().map(w -> Token.of(w.text(), w.begin())).toList();
    this.links = links;
  }

  /** The two runs of tokens as a pair, if the links bear it out and no bracket is left open. */
  Optional<Link> of(WordSpan koreanSpan, WordSpan englishSpan) {
    if (!hasEvidence(koreanSpan, englishSpan)) {
      return Optional.empty();
    }
    return tidy(korean, koreanSpan)
        .flatMap(
            one ->
                tidy(englishTokens, englishSpan)
                    .map(
                        other ->
                            new Link(
                                text(one), one.get(0).begin(), text(other), other.get(0).begin())));
  }

  private boolean hasEvidence(WordSpan koreanSpan, WordSpan englishSpan) {
    if (links.stream()
        .anyMatch(l -> koreanSpan.contains(l.korean()) != englishSpan.contains(l.english()))) {
      return false;
    }
    List<Candidate> inside = links.stream().filter(l -> koreanSpan.contains(l.korean())).toList();
    long gaps =
        count(koreanSpan, k -> isKoreanGap(k, inside))
            + count(englishSpan, e -> isEnglishGap(e, inside));
    return inside.stream().anyMatch(link -> !link.isGuess())
        && gaps * LINKS_FOR_A_GAP <= inside.size();
  }

  private boolean isKoreanGap(int token, List<Candidate> inside) {
    return korean.get(token).morphemes().stream().anyMatch(ContentWords::has)
        && inside.stream().noneMatch(link -> link.korean() == token);
  }

  private boolean isEnglishGap(int word, List<Candidate> inside) {
    return ContentWords.has(english.get(word))
        && inside.stream().noneMatch(link -> link.english() == word);
  }

  private static long count(WordSpan span, IntPredicate test) {
    return IntStream.range(span.begin(), span.end()).filter(test).count();
  }

  /** The trees leave commas and stops at a phrase's edges, and brackets on either side of them. */
  private static Optional<List<Token>> tidy(List<Token> tokens, WordSpan span) {
    int begin = span.begin();
    int end = span.end();
    return Stream.of(
            Optional.of(span),
            ifMark(tokens, end, begin, end + 1),
            ifMark(tokens, begin - 1, begin - 1, end),
            ifMark(tokens, trimmed(tokens, span).end() - 1, begin, trimmed(tokens, span).end() - 1),
            ifMark(tokens, begin, begin + 1, end))
        .flatMap(Optional::stream)
        .map(run -> trimmed(tokens, run))
        .map(run -> tokens.subList(run.begin(), run.end()))
        .filter(run -> isBalanced(text(run)))
        .findFirst();
  }

  /** Another span, if the token by which it differs is a bracket or a quotation mark. */
  private static Optional<WordSpan> ifMark(List<Token> tokens, int token, int begin, int end) {
    return begin < end
            && token >= 0
            && token < tokens.size()
            && (OPENERS + CLOSERS + '"').contains(tokens.get(token).text())
        ? Optional.of(new WordSpan(begin, end))
        : Optional.empty();
  }

  private static WordSpan trimmed(List<Token> tokens, WordSpan span) {
    int begin = span.begin();
    int end = span.end();
    while (end - begin > 1 && SEPARATOR.matcher(tokens.get(begin).text()).matches()) {
      begin++;
    }
    while (end - begin > 1 && SEPARATOR.matcher(tokens.get(end - 1).text()).matches()) {
      end--;
    }
    return new WordSpan(begin, end);
  }

  private static boolean isBalanced(String text) {
    int depth = 0;
    for (int i = 0; i < text.length() && depth >= 0; i++) {
      depth += OPENERS.indexOf(text.charAt(i)) >= 0 ? 1 : 0;
      depth -= CLOSERS.indexOf(text.charAt(i)) >= 0 ? 1 : 0;
    }
    return depth == 0 && text.chars().filter(c -> c == '"').count() % 2 == 0;
  }

  private static String text(List<Token> tokens) {
    StringBuilder text = new StringBuilder();
    for (Token token : tokens) {
      text.append(" ".repeat(token.begin() - tokens.get(0).begin() - text.length()));
      text.append(token.text());
    }
    return text.toString();
  }
}
