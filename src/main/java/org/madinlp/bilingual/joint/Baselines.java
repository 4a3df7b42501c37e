package org.madinlp.bilingual.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.madinlp.bilingual.EnglishTree;
import org.madinlp.bilingual.WordSpan;
import org.madinlp.bilingual.alignment.TranslationModel;
import org.madinlp.bilingual.chart.Derivation;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Sentence;

/** Korean bracketings that need no Korean treebank (section 4.1). Their only label is X. */
public final class Baselines {
  private static final String LABEL = "X";

  /** The probability of a word that is aligned to nothing. */
  private static final double SINGLETON = 1e-2;

  /** The Korean half of an inversion transduction grammar's parse, as found and flattened. */
  public record Sitg(PhraseTree binary, PhraseTree flat) {}

  private enum Orientation {
    STRAIGHT,
    INVERTED,
    /** A child has no link. */
    NEITHER
  }

  private Baselines() {}

  public static PhraseTree leftBranching(Sentence korean) {
    return words(korean).stream().reduce(Baselines::pair).orElseThrow();
  }

  public static PhraseTree rightBranching(Sentence korean) {
    List<PhraseTree> words = words(korean);
    PhraseTree tree = words.get(words.size() - 1);
    for (int i = words.size() - 2; i >= 0; i--) {
      tree = pair(words.get(i), tree);
    }
    return tree;
  }

  /**
   * Parses with Wu's (1997) bracketing grammar, in which only the words have probabilities. That is
   * the joint search with two models that like all trees alike. It is exact up to 33 words a side.
   *
   * @param respectsEnglish whether no English bracket may cross a phrase of the given tree
   */
  public static Sitg sitg(
      Sentence korean, EnglishTree english, boolean respectsEnglish, TranslationModel translation) {
    List<PhraseTree> words = words(korean);
    LinkWeights weights =
        new WordPairs(korean, english.words(), translation)
            .weights(link -> Math.log(link.probability() / (SINGLETON * SINGLETON)));
    JointChart.Parse parse =
        JointSearch.run(
                new Bracketings(
                    english.words().size(), respectsEnglish ? english.headSpans() : List.of()),
                new Bracketings(words.size(), List.of()),
                weights,
                JointSearch.WORK)
            .parse();
    List<PhraseTree> flat = flatten(parse.korean(), Orientation.NEITHER, parse.links(), words);
    return new Sitg(
        binary(parse.korean(), words), flat.size() == 1 ? flat.get(0) : PhraseTree.of(LABEL, flat));
  }

  private static PhraseTree binary(Derivation node, List<PhraseTree> words) {
    List<Derivation> children = node.children();
    return children.isEmpty()
        ? words.get(node.span().begin())
        : pair(binary(children.get(0), words), binary(children.get(1), words));
  }

  /** Drops the brackets that the alignment does not decide: nested ones of one orientation. */
  private static List<PhraseTree> flatten(
      Derivation node, Orientation outer, int[] links, List<PhraseTree> words) {
    if (node.children().isEmpty()) {
      return List.of(words.get(node.span().begin()));
    }
    Orientation own = orientation(node, links);
    boolean isKept = own != Orientation.NEITHER && own != outer;
    List<PhraseTree> children = new ArrayList<>();
    for (Derivation child : node.children()) {
      children.addAll(flatten(child, isKept ? own : outer, links, words));
    }
    return isKept ? List.of(PhraseTree.of(LABEL, children)) : children;
  }

  private static Orientation orientation(Derivation node, int[] links) {
    OptionalInt left = firstLinked(node.children().get(0).span(), links);
    OptionalInt right = firstLinked(node.children().get(1).span(), links);
    if (left.isEmpty() || right.isEmpty()) {
      return Orientation.NEITHER;
    }
    return left.getAsInt() < right.getAsInt() ? Orientation.STRAIGHT : Orientation.INVERTED;
  }

  private static OptionalInt firstLinked(WordSpan korean, int[] links) {
    return IntStream.range(0, links.length).filter(e -> korean.contains(links[e])).findFirst();
  }

  private static List<PhraseTree> words(Sentence korean) {
    return korean.eojeols().stream()
        .map(eojeol -> PhraseTree.of(LABEL, PhraseTree.leavesOf(eojeol)))
        .toList();
  }

  private static PhraseTree pair(PhraseTree left, PhraseTree right) {
    return PhraseTree.of(LABEL, List.of(left, right));
  }
}
