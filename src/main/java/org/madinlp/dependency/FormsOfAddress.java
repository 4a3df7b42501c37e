package org.madinlp.dependency;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.Normalizer;
import org.madinlp.text.Table;

/** Recognises the words with which a sentence calls its hearer: 민수야, or 김 과장님, with a comma. */
final class FormsOfAddress {
  private static final int LONGEST = 4;

  /** How many tokens after the comma can show that it is the comma of a list. */
  private static final int LOOKAHEAD = 3;

  private static final Set<String> TITLES = words("TITLE");
  private static final Set<String> LIST_WORDS = words("LIST");

  private FormsOfAddress() {}

  /** The token after the comma of a form of address that starts at a token; else that one. */
  static int end(List<Token> tokens, int start) {
    for (int last = start; last < start + LONGEST && last + 2 < tokens.size(); last++) {
      Token token = tokens.get(last);
      if (isComma(tokens.get(last + 1))) {
        boolean calls =
            lastTag(token) == Tag.JKV || (isTitle(token) && !continuesList(tokens, last + 2));
        return calls ? last + 2 : start;
      }
      if (!isModifier(token)) {
        break;
      }
    }
    return start;
  }

  /** As after 선생님, in 선생님, 학생, 학부모가 모였다. */
  private static boolean continuesList(List<Token> tokens, int from) {
    for (Token token : tokens.subList(from, Math.min(from + LOOKAHEAD, tokens.size()))) {
      if (isComma(token)
          || token.morphemes().stream().anyMatch(FormsOfAddress::joinsList)
          || (isTitle(token) && token.morphemes().size() > 1)) {
        return true;
      }
      if (!isBareNoun(token)) {
        break;
      }
    }
    return false;
  }

  private static boolean joinsList(Morpheme morpheme) {
    return morpheme.tag() == Tag.JC
        || (!morpheme.tag().isEnding() && LIST_WORDS.contains(morpheme.form()));
  }

  private static boolean isTitle(Token token) {
    return TITLES.stream().anyMatch(Normalizer.composed(token.text())::endsWith);
  }

  private static boolean isModifier(Token token) {
    return switch (lastTag(token)) {
      case ETM, JKG, MM, MMA, MMD, MMN -> true;
      default -> isBareNoun(token);
    };
  }

  private static boolean isBareNoun(Token token) {
    Tag tag = lastTag(token);
    return tag.isNominal() || tag == Tag.XSN || tag == Tag.SL;
  }

  private static boolean isComma(Token token) {
    return token.text().equals(",");
  }

  static Tag lastTag(Token token) {
    List<Morpheme> morphemes = token.morphemes();
    return morphemes.isEmpty() ? Tag.NA : morphemes.get(morphemes.size() - 1).tag();
  }

  private static Set<String> words(String kind) {
    return Table.shipped("dependency/address.tsv").stream()
        .filter(row -> row.get(0).equals(kind))
        .flatMap(row -> row.words(1).stream())
        .collect(Collectors.toUnmodifiableSet());
  }
}
