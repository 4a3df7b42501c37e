package org.madinlp.sentence;

import java.util.Arrays;
import java.util.List;
import org.madinlp.text.Internal;

/**
 * Moves a tree between eojeols and tokens. One token of an eojeol, its carrier, has the eojeol's
 * arcs, and the other tokens attach to the carrier.
 */
@Internal
public final class EojeolArcs {
  /** The relation of a punctuation mark to its eojeol's carrier. */
  public static final String MARK = "punct";

  /** The relation of any other token to the carrier: Sejong's label for a part of a phrase. */
  public static final String PART = "X";

  private EojeolArcs() {}

  /** The tree over the tokens of these eojeols. Arcs inside an eojeol have probability 1. */
  public static DependencyTree spread(List<Eojeol> eojeols, DependencyTree eojeolTree) {
    if (eojeols.size() != eojeolTree.size()) {
      throw new IllegalArgumentException("the tree does not have a word for each eojeol");
    }
    int[] carriers = new int[eojeols.size() + 1];
    int size = 0;
    for (int e = 1; e <= eojeols.size(); e++) {
      List<Token> tokens = eojeols.get(e - 1).tokens();
      carriers[e] = size + carrier(tokens) + 1;
      size += tokens.size();
    }
    int[] heads = new int[size];
    String[] relations = new String[size];
    float[] probabilities = new float[size];
    int i = 0;
    for (int e = 1; e <= eojeols.size(); e++) {
      for (Token token : eojeols.get(e - 1).tokens()) {
        boolean carries = i + 1 == carriers[e];
        heads[i] = carriers[carries ? eojeolTree.head(e) : e];
        relations[i] = carries ? eojeolTree.relation(e) : isMark(token) ? MARK : PART;
        probabilities[i++] = carries ? (float) eojeolTree.probability(e).orElse(1) : 1;
      }
    }
    DependencyTree tree = DependencyTree.of(heads, Arrays.asList(relations));
    return eojeolTree.probability(1).isPresent() ? tree.withProbabilities(probabilities) : tree;
  }

  /**
   * The tree over the sentence's eojeols: the inverse of {@link #spread}. Any other token tree
   * folds too, each eojeol taking the arc of its token nearest the root.
   *
   * @throws IllegalArgumentException if the sentence has no tree
   */
  public static DependencyTree fold(Sentence sentence) {
    DependencyTree tree =
        sentence
            .dependencies()
            .orElseThrow(() -> new IllegalArgumentException("the sentence has no tree"));
    List<Token> tokens = sentence.tokens();
    int[] ranks = ranks(tokens, tree);
    int[] eojeolOf = new int[tokens.size() + 1];
    int[] tops = new int[tokens.size() + 1];
    int size = 0;
    for (int word = 1; word <= tokens.size(); word++) {
      if (word == 1 || tokens.get(word - 1).begin() > tokens.get(word - 2).end()) {
        tops[++size] = word;
      } else if (ranks[word] < ranks[tops[size]]) {
        tops[size] = word;
      }
      eojeolOf[word] = size;
    }
    if (size == tokens.size()) {
      return tree;
    }
    int[] heads = new int[size];
    String[] relations = new String[size];
    float[] probabilities = new float[size];
    for (int e = 0; e < size; e++) {
      heads[e] = eojeolOf[tree.head(tops[e + 1])];
      relations[e] = tree.relation(tops[e + 1]);
      probabilities[e] = (float) tree.probability(tops[e + 1]).orElse(1);
    }
    DependencyTree folded = DependencyTree.of(heads, Arrays.asList(relations));
    return tree.probability(1).isPresent() ? folded.withProbabilities(probabilities) : folded;
  }

  /**
   * Each word's depth. A mark that is a leaf ranks below all words, since UD hangs it on the head
   * of a whole phrase. A head always outranks its dependents, so folding makes no cycle.
   */
  private static int[] ranks(List<Token> tokens, DependencyTree tree) {
    int size = tree.size();
    int[] ranks = new int[size + 1];
    boolean[] governs = new boolean[size + 1];
    int[] path = new int[size];
    for (int start = 1; start <= size; start++) {
      governs[tree.head(start)] = true;
      int length = 0;
      int word = start;
      for (; word != 0 && ranks[word] == 0; word = tree.head(word)) {
        path[length++] = word;
      }
      for (int depth = ranks[word]; length > 0; ) {
        ranks[path[--length]] = ++depth;
      }
    }
    for (int word = 1; word <= size; word++) {
      if (!governs[word] && isMark(tokens.get(word - 1))) {
        ranks[word] += size;
      }
    }
    return ranks;
  }

  /** The last content word that is not a gloss in brackets: 어머니 in 어머니(60)에게. */
  public static int carrier(List<Token> tokens) {
    if (tokens.size() == 1) {
      return 0;
    }
    int carrier = -1;
    int firstWord = -1;
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (isMark(token)) {
        int type = Character.getType(token.text().charAt(0));
        if (type == Character.START_PUNCTUATION && carrier >= 0) {
          depth++;
        } else if (type == Character.END_PUNCTUATION && depth > 0) {
          depth--;
        }
      } else {
        firstWord = firstWord < 0 ? i : firstWord;
        carrier = depth == 0 && startsWithContent(token) ? i : carrier;
      }
    }
    return carrier >= 0 ? carrier : Math.max(firstWord, 0);
  }

  private static boolean startsWithContent(Token token) {
    if (token.morphemes().isEmpty()) {
      return true;
    }
    Tag tag = token.morphemes().get(0).tag();
    return switch (tag) {
      case VCP, XSN, XSV, XSA, SW -> false;
      default -> !tag.isFunctional();
    };
  }

  private static boolean isMark(Token token) {
    if (token.morphemes().isEmpty()) {
      return token.text().codePoints().noneMatch(Character::isLetterOrDigit);
    }
    for (Morpheme morpheme : token.morphemes()) {
      if (!morpheme.tag().isPunctuation()) {
        return false;
      }
    }
    return true;
  }
}
