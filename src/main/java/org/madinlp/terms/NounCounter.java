package org.madinlp.terms;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;
import org.madinlp.text.Hangul;
import org.madinlp.text.Normalizer;

/**
 * Counts the nouns of analysed text, to find those that belong in a user dictionary. Nouns that are
 * written together count as one, however the analyser divided them. Not thread-safe.
 */
public final class NounCounter {
  private static final Set<Tag> NOUNS = EnumSet.of(Tag.NNG, Tag.NNP);
  private static final Set<Tag> PARTS = EnumSet.of(Tag.NNG, Tag.NNP, Tag.XPN, Tag.XR, Tag.XSN);

  /** A name seldom follows 각 or 모든, or takes 들 or 하다. */
  private static final Set<Tag> DETERMINERS = EnumSet.of(Tag.MM, Tag.MMA, Tag.MMD, Tag.MMN);

  private static final Set<Tag> SUFFIXES = EnumSet.of(Tag.XSN, Tag.XSV);

  /** These go on any noun and make no new term, unlike the 화 of 직렬화. */
  private static final Set<String> TAILS =
      Set.of("들 님 씨 적 별 용 당 상 씩 쯤 끼리 간 중 시 등 내 외 때 속 안 전 후 당시 자체 이상 이하 이후 하 네 분".split(" ", -1));

  private static final int LONGEST_NOUN = 20;
  private static final int CONTEXT = 25;

  /** Beyond so many nouns the rarest are forgotten, so that any corpus fits in memory. */
  private static final int MOST_NOUNS = 200_000;

  /**
   * A noun for the dictionary.
   *
   * @param parts how the analyser first divided it, joined by +; empty if it mostly stayed whole
   * @param example the first use, with some text around it
   */
  public record Candidate(String form, Tag tag, long count, String parts, String example) {
    /** A line of a user dictionary, with the evidence as its comment. */
    public String line() {
      String divided = parts.isEmpty() ? "" : ", read as " + parts;
      return form
          + "\t"
          + tag
          + "\t# "
          + count
          + (count == 1 ? " use" : " uses")
          + divided
          + ": "
          + example;
    }
  }

  private static final class Uses {
    long count;
    long asNoun;
    long asName;
    long asCommonNoun;
    long divided;
    long asSeveralNouns;
    long withParticle;
    String parts = "";
    String example = "";
  }

  private final Map<String, Uses> nouns = new HashMap<>();
  private final Set<String> particles = new HashSet<>();

  public void add(Sentence sentence) {
    for (int token = 0; token < sentence.tokens().size(); token++) {
      List<Morpheme> morphemes = sentence.tokens().get(token).morphemes();
      int end = 0;
      while (end < morphemes.size() && isPart(morphemes, end)) {
        end++;
      }
      while (end > 0 && isNoEndOfTerm(morphemes.get(end - 1))) {
        end--;
      }
      if (isWord(morphemes.subList(0, end))) {
        add(sentence, token, end);
      }
    }
    for (long least = 1; nouns.size() > MOST_NOUNS; least *= 2) {
      long limit = least;
      nouns.values().removeIf(uses -> uses.count <= limit);
    }
  }

  /**
   * The nouns of at least so many uses that the lexicon lacks or the analyser divides into several,
   * the commonest first.
   */
  public List<Candidate> candidates(Predicate<String> isKnown, long leastCount) {
    return nouns.entrySet().stream()
        .filter(noun -> noun.getValue().count >= leastCount)
        .filter(noun -> isCandidate(noun.getKey(), noun.getValue(), isKnown))
        .map(noun -> candidate(noun.getKey(), noun.getValue()))
        .sorted(comparingLong(Candidate::count).reversed().thenComparing(Candidate::form))
        .toList();
  }

  /** Counts the noun that the first morphemes of a token spell. */
  private void add(Sentence sentence, int token, int size) {
    List<Morpheme> morphemes = sentence.tokens().get(token).morphemes();
    List<Morpheme> parts = morphemes.subList(0, size);
    Morpheme last = parts.get(size - 1);
    Uses uses = nouns.computeIfAbsent(spelling(parts, ""), unused -> new Uses());
    if (uses.count++ == 0) {
      uses.example = context(sentence, parts.get(0).begin(), last.end());
    }
    if (size > 1 && uses.divided++ == 0) {
      uses.parts = spelling(parts, "+");
    }
    Tag before = lastTag(sentence, token - 1);
    Tag after = size < morphemes.size() ? morphemes.get(size).tag() : Tag.NA;
    if (after.isParticle()) {
      uses.withParticle++;
      particles.add(morphemes.get(size).form());
    }
    boolean isInPhrase = NOUNS.contains(before) || NOUNS.contains(firstTag(sentence, token + 1));
    uses.asNoun += after != Tag.NA || isInPhrase ? 1 : 0;
    uses.asName += last.tag() == Tag.NNP ? 1 : 0;
    uses.asCommonNoun += DETERMINERS.contains(before) || SUFFIXES.contains(after) ? 1 : 0;
    uses.asSeveralNouns += countNouns(parts) > 1 ? 1 : 0;
  }

  /** Any unknown word is guessed to be a noun, so some of its uses must show that it is one. */
  private boolean isCandidate(String form, Uses uses, Predicate<String> isKnown) {
    return (2 * uses.asSeveralNouns > uses.count || !isKnown.test(form))
        && 3 * uses.asNoun >= uses.count
        && !isShorterNounWithTail(form, uses);
  }

  /** The analyser sometimes takes a particle or suffix for the end of a noun that is new to it. */
  private boolean isShorterNounWithTail(String form, Uses uses) {
    for (int end = 2; end < form.length(); end++) {
      Uses shorter = nouns.get(form.substring(0, end));
      String tail = form.substring(end);
      if (shorter != null
          && (particles.contains(tail) || TAILS.contains(tail))
          && (uses.withParticle == 0 || shorter.count >= 5 * uses.count)) {
        return true;
      }
    }
    return false;
  }

  /** A particle with a noun right after it is most often a syllable of a name: 참으로식품. */
  private static boolean isPart(List<Morpheme> morphemes, int at) {
    Tag tag = morphemes.get(at).tag();
    return PARTS.contains(tag)
        || (tag.isParticle()
            && at > 0
            && at + 1 < morphemes.size()
            && NOUNS.contains(morphemes.get(at + 1).tag()));
  }

  private static boolean isWord(List<Morpheme> parts) {
    String form = countNouns(parts) == 0 ? "" : spelling(parts, "");
    return form.length() > 1
        && form.length() <= LONGEST_NOUN
        && form.chars().allMatch(c -> Hangul.isSyllable((char) c));
  }

  private static boolean isNoEndOfTerm(Morpheme part) {
    return part.tag() == Tag.XPN || part.tag().isParticle() || TAILS.contains(part.form());
  }

  private static long countNouns(List<Morpheme> parts) {
    return parts.stream().filter(part -> NOUNS.contains(part.tag())).count();
  }

  private static String spelling(List<Morpheme> parts, String separator) {
    return parts.stream().map(Morpheme::form).collect(joining(separator));
  }

  private static Tag firstTag(Sentence sentence, int token) {
    List<Morpheme> morphemes = morphemes(sentence, token);
    return morphemes.isEmpty() ? Tag.NA : morphemes.get(0).tag();
  }

  private static Tag lastTag(Sentence sentence, int token) {
    List<Morpheme> morphemes = morphemes(sentence, token);
    return morphemes.isEmpty() ? Tag.NA : morphemes.get(morphemes.size() - 1).tag();
  }

  private static List<Morpheme> morphemes(Sentence sentence, int token) {
    List<Token> tokens = sentence.tokens();
    return token >= 0 && token < tokens.size() ? tokens.get(token).morphemes() : List.of();
  }

  private static Candidate candidate(String form, Uses uses) {
    return new Candidate(
        form,
        2 * uses.asName > uses.count && 30 * uses.asCommonNoun < uses.count ? Tag.NNP : Tag.NNG,
        uses.count,
        2 * uses.divided > uses.count ? uses.parts : "",
        uses.example);
  }

  /** The whole words near a span, on one line. */
  private static String context(Sentence sentence, int begin, int end) {
    String text = sentence.text();
    int from = begin - sentence.begin();
    int to = end - sentence.begin();
    int first = from;
    for (int at = from - 1; at >= Math.max(from - CONTEXT, 0); at--) {
      first = at == 0 || Character.isWhitespace(text.charAt(at - 1)) ? at : first;
    }
    int last = to;
    for (int at = to + 1; at <= Math.min(to + CONTEXT, text.length()); at++) {
      last = at == text.length() || Character.isWhitespace(text.charAt(at)) ? at : last;
    }
    String words = Normalizer.normalize(text.substring(first, last)).text().replaceAll("\\s+", " ");
    return (first > 0 ? "…" : "") + words.strip() + (last < text.length() ? "…" : "");
  }
}
