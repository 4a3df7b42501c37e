package org.madinlp.treebank.format;

import java.util.List;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.PhraseTree.Spacing;

/** The ways to write a phrase-structure tree. {@link BracketReader} reads them all. */
public enum BracketNotation {
  /** A tree a line: {@code (NP_SBJ (NNG 비) (JKS 가))}. */
  PENN,
  /** The Penn Korean Treebank: {@code (NP-SBJ 비/NNC+가/PCA)} and {@code (NP-SBJ *pro*)}. */
  KTB,
  /** The Sejong treebank: {@code (NP_SBJ 비/NNG + 가/JKS)}. */
  SEJONG;

  /** The tree with its line end. Where the notation has a place for it, the text goes first. */
  public String write(PhraseTree tree, String text) {
    if (this == PENN) {
      return tree + "\n";
    }
    StringBuilder out = new StringBuilder();
    if (!text.isEmpty()) {
      Cells.append(out.append(this == KTB ? ";; " : "; "), text).append('\n');
    }
    append(out, tree, 1);
    return out.append("\n\n").toString();
  }

  private void append(StringBuilder out, PhraseTree node, int level) {
    if (node.isLeaf()) {
      out.append(node);
      return;
    }
    out.append('(').append(PhraseTree.escape(node.label()));
    List<PhraseTree> children = node.children();
    for (int i = 0; i < children.size(); i++) {
      PhraseTree child = children.get(i);
      if (child.isLeaf()) {
        boolean followsLeaf =
            i > 0 && children.get(i - 1).isLeaf() && children.get(i - 1).size() > 0;
        boolean joined =
            child.spacing() == Spacing.USUAL ? followsLeaf : child.spacing() == Spacing.JOINED;
        out.append(!joined || child.size() == 0 ? " " : this == KTB ? "+" : " + ");
        out.append(morpheme(child));
      } else {
        append(out.append(i == 0 ? "\t" : "\n" + "\t".repeat(level)), child, level + 1);
      }
    }
    out.append(')');
  }

  private static String morpheme(PhraseTree leaf) {
    String form = leaf.form().matches("[()]") ? leaf.form() : PhraseTree.escape(leaf.form());
    if (leaf.size() == 0 && form.startsWith("*")) {
      return form;
    }
    return BracketLeaves.canFollowSlash(leaf.label()) ? form + "/" + leaf.label() : leaf.toString();
  }
}
