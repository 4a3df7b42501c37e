package org.madinlp.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.madinlp.constituency.NullElements;
import org.madinlp.sentence.PhraseTree;

/**
 * Compares phrase-structure trees, bracket by bracket. Function tags and null elements are removed
 * first, as in Chung et al. (2010). Punctuation and the whole sentence's bracket count; tags do
 * not.
 */
public final class BracketScores {
  private static final int SHORT = 40;

  /** A phrase by its positions. A null element is a bracket of no width. */
  private record Bracket(int begin, int end, String label) {
    Bracket unlabelled() {
      return new Bracket(begin, end, "");
    }

    boolean crosses(Bracket that) {
      return (begin < that.begin && that.begin < end && end < that.end)
          || (that.begin < begin && begin < that.end && that.end < end);
    }
  }

  private final Map<String, Score> scores = new LinkedHashMap<>();
  private final int sentences;
  private int sentence;
  private boolean hasPronouns;

  private BracketScores(int sentences) {
    this.sentences = sentences;
  }

  /**
   * The scores of trees that are {@link #comparable} in pairs.
   *
   * <ul>
   *   <li>precision, recall, f1: labelled; with the prefix u, unlabelled
   *   <li>f1-40: of sentences with at most 40 leaves
   *   <li>eojeol-f1: unlabelled, of brackets over two or more words but not over all
   *   <li>crossing: system brackets a sentence that cross a gold one; no-crossing: share with none
   *   <li>exact: sentences whose labelled brackets are all right
   *   <li>tags: leaves with the right form and tag
   *   <li>pro-f1, if the system has dropped pronouns: those at the right place with the right label
   * </ul>
   */
  public static List<Score> of(List<PhraseTree> gold, List<PhraseTree> system) {
    if (gold.size() != system.size()) {
      throw new IllegalArgumentException("the trees differ in number");
    }
    BracketScores all = new BracketScores(gold.size());
    for (; all.sentence < gold.size(); all.sentence++) {
      all.add(gold.get(all.sentence), system.get(all.sentence));
    }
    if (!all.hasPronouns) {
      all.scores.remove("pro-f1");
    }
    return List.copyOf(all.scores.values());
  }

  /**
   * Precision, recall and crossing as Smith and Smith (2004) have them: of the phrases over two or
   * more words but not over all, with a chain of phrases counted as its lowest.
   */
  public static List<Score> ofInnerPhrases(List<PhraseTree> gold, List<PhraseTree> system) {
    BracketScores all = new BracketScores(gold.size());
    for (; all.sentence < gold.size(); all.sentence++) {
      List<Bracket> wanted = innerPhrases(gold.get(all.sentence));
      List<Bracket> found = innerPhrases(system.get(all.sentence));
      all.addShares("u", map(wanted, Bracket::unlabelled), map(found, Bracket::unlabelled));
      all.addShares("", wanted, found);
      long crossing = found.stream().filter(b -> wanted.stream().anyMatch(b::crosses)).count();
      all.score("crossing").add(all.sentence, (int) crossing, 100, 100);
    }
    return List.copyOf(all.scores.values());
  }

  private static List<Bracket> innerPhrases(PhraseTree full) {
    PhraseTree tree = NullElements.STRIP.apply(full);
    int[] wordOfLeaf = wordOfLeaf(tree);
    Map<Bracket, Bracket> lowest = new HashMap<>();
    brackets(tree, false, wordOfLeaf).forEach(b -> lowest.put(b.unlabelled(), b));
    return overWords(tree, wordOfLeaf).stream().map(b -> lowest.getOrDefault(b, b)).toList();
  }

  /** Whether two trees have the same forms, or else as many words, by which they are aligned. */
  public static boolean comparable(PhraseTree gold, PhraseTree system) {
    if (gold.size() == 0 || system.size() == 0) {
      return false;
    }
    PhraseTree a = NullElements.STRIP.apply(gold);
    PhraseTree b = NullElements.STRIP.apply(system);
    return forms(a).equals(forms(b)) || a.words().size() == b.words().size();
  }

  private void add(PhraseTree fullGold, PhraseTree fullSystem) {
    if (!comparable(fullGold, fullSystem)) {
      throw new IllegalArgumentException(
          "the trees of sentence " + (sentence + 1) + " differ in their words");
    }
    PhraseTree gold = NullElements.STRIP.apply(fullGold);
    PhraseTree system = NullElements.STRIP.apply(fullSystem);
    boolean sameLeaves = forms(gold).equals(forms(system));
    int[] goldWords = wordOfLeaf(gold);
    int[] systemWords = sameLeaves ? goldWords : wordOfLeaf(system);
    List<Bracket> wanted = brackets(gold, sameLeaves, goldWords);
    List<Bracket> found = brackets(system, sameLeaves, systemWords);
    int right = addShares("", wanted, found);
    addShares("u", map(wanted, Bracket::unlabelled), map(found, Bracket::unlabelled));
    int weight = gold.size() <= SHORT ? 1 : 0;
    score("f1-40").add(sentence, weight * right, weight * wanted.size(), weight * found.size());
    addF1("eojeol-f1", overWords(gold, goldWords), overWords(system, systemWords));
    int crossing = (int) found.stream().filter(b -> wanted.stream().anyMatch(b::crosses)).count();
    // A score is a percentage, so a count out of 100 a sentence comes out as the mean.
    score("crossing").add(sentence, crossing, 100, 100);
    score("no-crossing").add(sentence, crossing == 0 ? 1 : 0, 1, 1);
    score("exact").add(sentence, right == wanted.size() && right == found.size() ? 1 : 0, 1, 1);
    addF1("tags", tags(gold, sameLeaves, goldWords), tags(system, sameLeaves, systemWords));
    List<Bracket> pronouns = pronouns(fullSystem);
    hasPronouns |= !pronouns.isEmpty();
    addF1("pro-f1", pronouns(fullGold), pronouns);
  }

  private int addShares(String prefix, List<Bracket> wanted, List<Bracket> found) {
    int right = matches(wanted, found);
    score(prefix + "precision").add(sentence, right, found.size(), found.size());
    score(prefix + "recall").add(sentence, right, wanted.size(), wanted.size());
    addF1(prefix + "f1", wanted, found);
    return right;
  }

  private void addF1(String name, List<Bracket> wanted, List<Bracket> found) {
    score(name).add(sentence, matches(wanted, found), wanted.size(), found.size());
  }

  private Score score(String name) {
    return scores.computeIfAbsent(name, key -> new Score(key, sentences));
  }

  private static int matches(List<Bracket> wanted, List<Bracket> found) {
    Map<Bracket, Integer> left = new HashMap<>();
    wanted.forEach(bracket -> left.merge(bracket, 1, Integer::sum));
    int right = 0;
    for (Bracket bracket : found) {
      right += left.merge(bracket, -1, Integer::sum) >= 0 ? 1 : 0;
    }
    return right;
  }

  private static List<Bracket> brackets(PhraseTree tree, boolean byLeaf, int[] wordOfLeaf) {
    List<Bracket> brackets = new ArrayList<>();
    visit(
        tree,
        0,
        (node, at) -> {
          if (!node.isLeaf()) {
            brackets.add(new Bracket(at, at + node.size(), node.category()));
          }
        });
    return byLeaf
        ? brackets
        : map(brackets, b -> new Bracket(wordOfLeaf[b.begin], wordOfLeaf[b.end - 1] + 1, b.label));
  }

  private static List<Bracket> overWords(PhraseTree tree, int[] wordOfLeaf) {
    int words = wordOfLeaf[wordOfLeaf.length - 1] + 1;
    return brackets(tree, false, wordOfLeaf).stream()
        .filter(bracket -> bracket.end - bracket.begin > 1 && bracket.end - bracket.begin < words)
        .map(Bracket::unlabelled)
        .distinct()
        .toList();
  }

  private static List<Bracket> tags(PhraseTree tree, boolean byLeaf, int[] wordOfLeaf) {
    List<Bracket> tags = new ArrayList<>();
    for (PhraseTree leaf : tree.leaves()) {
      int at = byLeaf ? tags.size() : wordOfLeaf[tags.size()];
      tags.add(new Bracket(at, at + 1, leaf.toString()));
    }
    return tags;
  }

  private static List<Bracket> pronouns(PhraseTree tree) {
    List<Bracket> pronouns = new ArrayList<>();
    visit(
        tree,
        0,
        (node, at) -> {
          if (node.size() == 0
              && node.isWord()
              && NullElements.classOf(node.children().get(0)).equals("pro")) {
            pronouns.add(new Bracket(at, at, NullElements.withoutIndex(node.label())));
          }
        });
    return pronouns;
  }

  private static void visit(PhraseTree node, int begin, ObjIntConsumer<PhraseTree> visitor) {
    visitor.accept(node, begin);
    int at = begin;
    for (PhraseTree child : node.children()) {
      visit(child, at, visitor);
      at += child.size();
    }
  }

  private static int[] wordOfLeaf(PhraseTree tree) {
    List<List<PhraseTree>> words = tree.words();
    return IntStream.range(0, words.size())
        .flatMap(word -> words.get(word).stream().mapToInt(leaf -> word))
        .toArray();
  }

  private static List<String> forms(PhraseTree tree) {
    return map(tree.leaves(), leaf -> PhraseTree.escape(leaf.form()));
  }

  private static <A, B> List<B> map(List<A> items, Function<A, B> function) {
    return items.stream().map(function).toList();
  }
}
