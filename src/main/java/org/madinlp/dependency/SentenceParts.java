package org.madinlp.dependency;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.madinlp.segment.Outline;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.treebank.convert.UdRules;

/**
 * Takes out of a sentence what is no part of its grammar, so that each can be parsed by itself:
 * headings, a form of address, and each parenthesis that leans on a word. What is left of
 * 가격(41.2%)을 is 가격을, as the treebanks would have it.
 */
public final class SentenceParts {
  /** The relations with which {@link #joinUniversal} attaches the parts. */
  public static final Set<String> UD_RELATIONS =
      Set.of("appos", "case", "cop", "dep", "punct", "vocative");

  enum Kind {
    MAIN,
    HEADING,
    ADDRESS,
    PARENTHESIS
  }

  /**
   * A token of a part, by its places among the tokens of the whole sentence.
   *
   * @param particle the particle or copula that was joined to it across a parenthesis, or else
   *     {@code token}
   * @param last the last of it, its parentheses and its particle
   */
  record Place(int token, int particle, int last) {}

  /** A sentence of its own, with a place for each of its tokens. */
  record Part(Kind kind, Sentence sentence, List<Place> places) {
    int first() {
      return places.get(0).token();
    }

    int last() {
      return places.get(places.size() - 1).last();
    }
  }

  private final Sentence whole;
  private final List<Token> tokens;
  private final Outline outline;
  private final boolean onlyClauses;

  /** The main part is the first, and a parenthesis follows the part that it was taken from. */
  private final List<Part> parts = new ArrayList<>();

  /**
   * Divides a sentence whose tokens have morphemes.
   *
   * @param onlyClauses whether to leave a parenthesis in its place unless it holds a predicate
   */
  public SentenceParts(Sentence sentence, boolean onlyClauses) {
    this.onlyClauses = onlyClauses;
    whole = sentence;
    tokens = sentence.tokens();
    outline = Outline.of(tokens);
    int lastWord = tokens.size() - 1;
    while (lastWord > 0 && !isWord(lastWord)) {
      lastWord--;
    }
    int headings = 0;
    for (int token = 0; token < lastWord && !closesModifier(token); token++) {
      headings = outline.endsHeading(token) ? token + 1 : headings;
    }
    int address = FormsOfAddress.end(tokens, headings);
    int main = address <= lastWord ? address : headings;
    add(Kind.MAIN, main, tokens.size());
    for (int start = 0, token = 0; token < headings; token++) {
      if (outline.endsHeading(token)) {
        add(Kind.HEADING, start, token + 1);
        start = token + 1;
      }
    }
    if (main > headings) {
      add(Kind.ADDRESS, headings, main);
    }
  }

  /** The sentences to parse. Most sentences are their own one part. */
  public List<Sentence> sentences() {
    return parts.stream().map(Part::sentence).toList();
  }

  /** The whole sentence with a head-final tree. It takes {@link #sentences}, parsed, in order. */
  public Sentence joinHeadFinal(Iterator<Sentence> parsed) {
    return parts.size() == 1 ? parsed.next() : HeadFinalJoin.join(whole, parts, parsed);
  }

  /** The whole sentence with a UD tree. It takes {@link #sentences}, parsed, in order. */
  public Sentence joinUniversal(Iterator<Sentence> parsed) {
    return parts.size() == 1 ? parsed.next() : UniversalJoin.join(whole, parts, parsed);
  }

  private void add(Kind kind, int from, int to) {
    List<Place> places = new ArrayList<>(to - from);
    List<Integer> openers = new ArrayList<>();
    for (int token = from; token < to; ) {
      int next = token + 1;
      while (next < to && opensParenthesis(next, to)) {
        openers.add(next);
        next = outline.partner(next) + 1;
      }
      boolean joins = next > token + 1 && next < to && isWord(token) && isParticle(next);
      places.add(new Place(token, joins ? next : token, joins ? next : next - 1));
      token = joins ? next + 1 : next;
    }
    parts.add(new Part(kind, places.size() == tokens.size() ? whole : sentence(places), places));
    openers.forEach(opener -> add(Kind.PARENTHESIS, opener + 1, outline.partner(opener)));
  }

  /** Brackets with nothing to lean on are the phrase itself, as in 정답은 (나)이다. */
  private boolean opensParenthesis(int token, int limit) {
    int closer = outline.partner(token);
    if (!outline.opensAside(token) || closer == token + 1 || closer >= limit || !touches(token)) {
      return false;
    }
    if (onlyClauses && tokens.subList(token, closer).stream().noneMatch(SentenceParts::hasEnding)) {
      return false;
    }
    int hostsPartner = outline.partner(token - 1);
    if (hostsPartner != Outline.NONE) {
      return hostsPartner < token;
    }
    return isWord(token - 1) || isSymbol(token - 1) || !(touches(closer + 1) && isWord(closer + 1));
  }

  /** As in (새로 산) 가방은, which has no heading. */
  private boolean closesModifier(int token) {
    if (token == 0 || !outline.endsHeading(token)) {
      return false;
    }
    Tag tag = FormsOfAddress.lastTag(tokens.get(token - 1));
    return tag == Tag.ETM || tag == Tag.JKG;
  }

  private Sentence sentence(List<Place> places) {
    StringBuilder text = new StringBuilder();
    List<Token> moved = new ArrayList<>(places.size());
    for (Place place : places) {
      Token token = tokens.get(place.token());
      String form = token.text();
      List<Morpheme> morphemes = token.morphemes();
      if (place.particle() != place.token()) {
        Token particle = tokens.get(place.particle());
        form += particle.text();
        morphemes = Stream.concat(morphemes.stream(), particle.morphemes().stream()).toList();
      }
      text.append(moved.isEmpty() || touches(place.token()) ? "" : " ");
      moved.add(Token.of(form, text.length()).withMorphemes(morphemes));
      text.append(form);
    }
    return Sentence.of(text.toString(), 0, moved);
  }

  private boolean touches(int token) {
    return token < tokens.size() && tokens.get(token).begin() == tokens.get(token - 1).end();
  }

  private boolean isParticle(int token) {
    List<Morpheme> morphemes = tokens.get(token).morphemes();
    return touches(token)
        && !morphemes.isEmpty()
        && (morphemes.get(0).tag().isParticle() || morphemes.get(0).tag() == Tag.VCP);
  }

  private static boolean hasEnding(Token token) {
    return UdRules.hasEnding(token.morphemes());
  }

  private boolean isSymbol(int token) {
    return tokens.get(token).morphemes().stream().anyMatch(m -> m.tag() == Tag.SW);
  }

  private boolean isWord(int token) {
    return Character.isLetterOrDigit(tokens.get(token).text().codePointAt(0));
  }
}
