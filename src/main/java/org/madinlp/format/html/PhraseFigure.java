package org.madinlp.format.html;

import org.madinlp.format.writer.OutputBuffer;
import org.madinlp.sentence.PhraseTree;
import org.madinlp.sentence.Tag;

/** The figure of a phrase-structure tree: nested boxes, whose edges page.css draws as branches. */
final class PhraseFigure {
  private PhraseFigure() {}

  static void append(OutputBuffer out, PhraseTree tree) {
    out.text().append("<figure tabindex=\"0\"><div class=\"phrases\">\n");
    appendNode(out, tree);
    out.text().append("</div></figure>\n");
  }

  private static void appendNode(OutputBuffer out, PhraseTree node) {
    if (node.isLeaf()) {
      appendWord(out.text().append("<div class=\"phrase\">"), node).append("</div>");
      return;
    }
    Html.escape(out.text().append("<div class=\"phrase\" data-label=\""), node.label());
    Html.term(out.text().append("\">"), node.label());
    if (node.isWord()) {
      appendWord(out.text(), node);
    } else {
      node.children().forEach(child -> appendNode(out, child));
    }
    out.text().append("</div>\n");
  }

  private static StringBuilder appendWord(StringBuilder out, PhraseTree word) {
    out.append("<div class=\"word\"><ol>");
    for (PhraseTree leaf : word.leaves()) {
      ArcFigure.appendMorpheme(
          out, leaf.form(), leaf.label(), Tag.named(leaf.label()).orElse(Tag.NA));
    }
    return out.append("</ol></div>");
  }
}
