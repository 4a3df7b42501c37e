package org.madinlp.constituency;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.text.Source;
import org.madinlp.treebank.format.BracketReader;

/** Small treebanks for tests. */
public final class Phrases {
  /** The first adverbial attaches low and the second high; only the particle's form tells which. */
  public static final String LOW =
      "(VP (VP (NP_AJT (NNG 집) (JKB 에서)) (VP (VV 먹) (EC 고))) (VP (VV 자) (EF 다)))";

  public static final String HIGH =
      "(VP (NP_AJT (NNG 집) (JKB 으로)) (VP (VP (VV 먹) (EC 고)) (VP (VV 자) (EF 다))))";

  public static final String CLAUSE =
      "(S (NP_SBJ (NNG 아이) (JKS 가)) (VP (NP_OBJ (NNG 밥) (JKO 을)) (VP (VV 먹) (EP 었) (EF 다) (SF .))))";

  private Phrases() {}

  public static PhraseTree tree(String brackets) {
    return trees(brackets).get(0);
  }

  public static List<PhraseTree> trees(String brackets) {
    return BracketReader.readAll(Source.ofText("trees", brackets), null);
  }

  /** A treebank that a plain grammar cannot get all right. */
  public static List<PhraseTree> treebank() {
    return trees(String.join("\n", LOW, HIGH, CLAUSE, "").repeat(20));
  }

  /** What a parser makes of the leaves of a tree. */
  public static String reparse(LeafParser parser, String brackets) {
    return parser.parse(parser.inputOf(tree(brackets))).toString();
  }

  /** The words of a tree, so many times over. */
  public static List<List<PhraseTree>> repeated(String brackets, int times) {
    List<List<PhraseTree>> words = new ArrayList<>();
    for (int i = 0; i < times; i++) {
      words.addAll(tree(brackets).words());
    }
    return words;
  }
}
