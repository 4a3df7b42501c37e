package org.madinlp.bilingual.joint;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.madinlp.bilingual.EnglishTree;
import org.madinlp.bilingual.EnglishWord;
import org.madinlp.bilingual.Link;
import org.madinlp.bilingual.LinkSet;
import org.madinlp.bilingual.ParsedPair;
import org.madinlp.bilingual.ParsedPair.Search;
import org.madinlp.bilingual.WordSpan;
import org.madinlp.bilingual.alignment.TranslationModel;
import org.madinlp.bilingual.alignment.TranslationModel.Candidate;
import org.madinlp.bilingual.chart.Derivation;
import org.madinlp.bilingual.english.EnglishChart;
import org.madinlp.bilingual.english.EnglishModel;
import org.madinlp.bilingual.english.EnglishParser;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;

/** Finds the English tree, the Korean tree and their alignment together. Thread-safe. */
public final class JointParser {
  /** With more English tokens or Korean eojeols than this, each side is parsed alone. */
  public static final int MAX_WORDS = 60;

  /**
   * What a parse gains from each direction that found one of its links, on the scale of log
   * probabilities. It is finite because some sets of links fit no two trees.
   */
  private static final float VOTE = 4;

  /** A pair with the Korean tree as each of the paper's two filters leaves it. */
  public record Filtered(ParsedPair withAllPhrases, ParsedPair withHeadSpans) {
    public ParsedPair get(boolean headSpanFilter) {
      return headSpanFilter ? withHeadSpans : withAllPhrases;
    }
  }

  private final EnglishParser english;
  private final KoreanGrammar grammar;
  private final TranslationModel translation;
  private final LinkSet linkSet;

  public JointParser(
      EnglishModel english, KoreanGrammar grammar, TranslationModel translation, LinkSet linkSet) {
    this.english = new EnglishParser(english);
    this.grammar = grammar;
    this.translation = translation;
    this.linkSet = linkSet;
  }

  /**
   * Parses a Korean sentence that has its morphemes, with its translation.
   *
   * @throws IllegalArgumentException unless there are English words, in order and not empty
   */
  public Filtered parse(Sentence korean, List<EnglishWord> given) {
    List<EnglishWord> words = checked(given);
    WordPairs pairs = new WordPairs(korean, words, translation);
    List<List<PhraseTree>> koreanWords = pairs.koreanWords();
    if (Math.max(words.size(), koreanWords.size()) > MAX_WORDS) {
      Sentence parsed = new KoreanParser(grammar).parse(korean);
      ParsedPair apart =
          new ParsedPair(
              parsed,
              english.parse(words),
              pairs.spelled(pairs.agreed()),
              List.of(),
              Search.SEPARATE);
      return new Filtered(apart, apart);
    }
    EnglishChart englishChart = english.chart(words);
    KoreanChart koreanChart = new KoreanChart(grammar, koreanWords);
    JointSearch result =
        JointSearch.run(englishChart, koreanChart, pairs.weights(this::weight), JointSearch.WORK);
    JointChart.Parse parse = result.parse();
    EnglishTree tree = EnglishTree.of(words, englishChart.heads(parse.english()));
    HeadSpans headSpans = new HeadSpans(tree, parse.links());
    List<Candidate> chosen = pairs.chosen(parse.links());
    List<Link> links = pairs.spelled(chosen);
    List<Link> phrases =
        phrases(pairs, chosen, koreanChart, parse.korean(), headSpans)
            .filter(phrase -> !links.contains(phrase))
            .toList();
    Search search = result.isExact() ? Search.EXACT : Search.PRUNED;
    PhraseTree whole = koreanChart.tree(parse.korean(), span -> true);
    PhraseTree filtered =
        koreanChart.tree(parse.korean(), span -> headSpans.counterpart(span).isPresent());
    return new Filtered(
        new ParsedPair(korean.withPhrases(whole), tree, links, phrases, search),
        new ParsedPair(korean.withPhrases(filtered), tree, links, phrases, search));
  }

  private static List<EnglishWord> checked(List<EnglishWord> words) {
    int position = 0;
    for (EnglishWord word : words) {
      if (word.begin() < position || word.text().isEmpty()) {
        throw new IllegalArgumentException("word at " + word.begin() + " is empty or misplaced");
      }
      position = word.end();
    }
    if (words.isEmpty()) {
      throw new IllegalArgumentException("the English side needs a word");
    }
    return List.copyOf(words);
  }

  private double weight(Candidate link) {
    return link.votes() == 2 || linkSet == LinkSet.UNION ? VOTE * link.votes() : 0;
  }

  private static Stream<Link> phrases(
      WordPairs pairs,
      List<Candidate> links,
      KoreanChart chart,
      Derivation korean,
      HeadSpans headSpans) {
    Map<WordSpan, WordSpan> koreanOfEnglish = new HashMap<>();
    collectLowest(chart, korean, headSpans, koreanOfEnglish);
    PhrasePairs phrases = pairs.phrasePairs(links);
    return koreanOfEnglish.entrySet().stream()
        .flatMap(pair -> phrases.of(pairs.tokensOf(pair.getValue()), pair.getKey()).stream())
        .sorted(Comparator.comparingInt(Link::koreanBegin).thenComparingInt(l -> -l.koreanEnd()));
  }

  private static void collectLowest(
      KoreanChart chart,
      Derivation node,
      HeadSpans headSpans,
      Map<WordSpan, WordSpan> koreanOfEnglish) {
    if (chart.isConstituent(node.item())) {
      headSpans.counterpart(node.span()).ifPresent(span -> koreanOfEnglish.put(span, node.span()));
    }
    node.children().forEach(child -> collectLowest(chart, child, headSpans, koreanOfEnglish));
  }
}
