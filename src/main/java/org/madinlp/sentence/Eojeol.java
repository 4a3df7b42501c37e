package org.madinlp.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The tokens between two spaces: the unit of Korean spelling, and of Sejong-scheme syntax.
 *
 * @param tokens one or more tokens that touch
 */
public record Eojeol(List<Token> tokens) {
  /** Copies the tokens, of which there must be some. */
  public Eojeol {
    tokens = List.copyOf(tokens);
    if (tokens.isEmpty()) {
      throw new IllegalArgumentException("an eojeol needs a token");
    }
  }

  /** Where the eojeol starts in the document, in UTF-16 units. */
  public int begin() {
    return tokens.get(0).begin();
  }

  /** Where the eojeol ends, exclusive. */
  public int end() {
    return tokens.get(tokens.size() - 1).end();
  }

  /** The characters as the document has them. */
  public String text() {
    if (tokens.size() == 1) {
      return tokens.get(0).text();
    }
    StringBuilder text = new StringBuilder();
    tokens.forEach(token -> text.append(token.text()));
    return text.toString();
  }

  /** The morphemes of all its tokens. */
  public List<Morpheme> morphemes() {
    return gather(Token::morphemes);
  }

  /** The refined morphemes of all its tokens. */
  public List<Morpheme> refined() {
    return gather(Token::refined);
  }

  private List<Morpheme> gather(Function<Token, List<Morpheme>> layer) {
    if (tokens.size() == 1) {
      return layer.apply(tokens.get(0));
    }
    List<Morpheme> all = new ArrayList<>();
    tokens.forEach(token -> all.addAll(layer.apply(token)));
    return List.copyOf(all);
  }
}
