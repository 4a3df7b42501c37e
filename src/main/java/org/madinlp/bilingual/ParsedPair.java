package org.madinlp.bilingual;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;
import org.madinlp.text.Internal;

/** A Korean sentence and its English translation, parsed and aligned. Immutable. */
public final class ParsedPair {
  /** How the trees were found. */
  public enum Search {
    /** Together, and no other trees and links score higher under the models. */
    EXACT,
    /** Together, among the likelier trees of each side. */
    PRUNED,
    /** Each alone, because the pair is too long. The links need not fit the trees. */
    SEPARATE
  }

  private final Sentence korean;
  private final EnglishTree english;
  private final List<Link> links;
  private final List<Link> phrases;
  private final Search search;

  @Internal
  public ParsedPair(
      Sentence korean, EnglishTree english, List<Link> links, List<Link> phrases, Search search) {
    this.korean = korean;
    this.english = english;
    this.links = List.copyOf(links);
    this.phrases = List.copyOf(phrases);
    this.search = search;
  }

  /** The Korean tokens with their morphemes. */
  public Sentence korean() {
    return korean;
  }

  /** The Korean phrase structure, over morphemes. */
  public PhraseTree koreanTree() {
    return korean.phrases().orElseThrow();
  }

  /** The English words in order. */
  public List<EnglishWord> english() {
    return english.words();
  }

  /** The English dependencies, which have no labels but {@code root} and {@code dep}. */
  public DependencyTree englishTree() {
    return english.tree();
  }

  /**
   * The one-to-one links between tokens, in Korean order. Other tokens align to nothing. Of a
   * compound's English words it has the last, which as a rule is their head.
   */
  public List<Link> links() {
    Map<Integer, Link> lastOfToken = new LinkedHashMap<>();
    links.forEach(link -> lastOfToken.put(link.koreanBegin(), link));
    return List.copyOf(lastOfToken.values());
  }

  /** The {@link #links()}, and one more for each other word that translates a part of a token. */
  public List<Link> allLinks() {
    return links;
  }

  /**
   * English heads with all their dependents, each with the Korean constituent that has the same
   * links, in Korean order and the outer first. A pair is left out unless nearly all its content
   * words are linked. Pairs of single words are not repeated here.
   */
  public List<Link> phrases() {
    return phrases;
  }

  /** How the trees were found. */
  public Search search() {
    return search;
  }
}
