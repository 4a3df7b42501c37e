package org.madinlp.format.html;

import java.util.List;
import org.madinlp.format.writer.OutputBuffer;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;

/**
 * The figure of a sentence's words, with morphemes below and arcs above. It is a CSS grid in which
 * word n takes the two columns around line 2n, so the browser, which knows the widths of the
 * letters, finds where each arc ends.
 */
final class ArcFigure {
  private ArcFigure() {}

  static void append(OutputBuffer out, Sentence sentence) {
    out.text().append("<figure tabindex=\"0\"><div class=\"arcs\">\n");
    for (Token token : sentence.tokens()) {
      appendWord(out.text(), token);
    }
    sentence.dependencies().ifPresent(tree -> appendArcs(out, tree));
    out.text().append("</div></figure>\n");
  }

  private static void appendWord(StringBuilder out, Token token) {
    Html.escape(out.append("<div class=\"word\"><b>"), token.text()).append("</b><ol>");
    for (Morpheme morpheme : token.refined()) {
      appendMorpheme(out, morpheme.form(), morpheme.tag().name(), morpheme.tag());
    }
    out.append("</ol></div>\n");
  }

  /** Appends a form over its label, in the colour of a tag. */
  static void appendMorpheme(StringBuilder out, String form, String label, Tag tag) {
    out.append("<li class=\"").append(colorOf(tag)).append("\">");
    Html.term(Html.escape(out, form), label).append("</li>");
  }

  private static void appendArcs(OutputBuffer out, DependencyTree tree) {
    ArcLevels levels = new ArcLevels(tree);
    // The arcs on one side of a head leave it side by side, the longest nearest its middle.
    int[] lanes = new int[tree.size() + 1];
    int[] lanesTaken = new int[2 * tree.size() + 2];
    List<Integer> words = ArcLevels.shortestFirst(tree);
    for (int i = words.size() - 1; i >= 0; i--) {
      int word = words.get(i);
      lanes[word] = ++lanesTaken[2 * tree.head(word) + (word < tree.head(word) ? 0 : 1)];
    }
    for (int word = 1; word <= tree.size(); word++) {
      int level = tree.head(word) == 0 ? levels.highest() + 1 : levels.of(word);
      appendArc(out.text(), tree, word, level, lanes[word]);
    }
  }

  private static void appendArc(
      StringBuilder out, DependencyTree tree, int word, int level, int lane) {
    int head = tree.head(word);
    int left = head == 0 ? 2 * word - 1 : 2 * Math.min(word, head);
    int right = head == 0 ? 2 * word + 1 : 2 * Math.max(word, head);
    out.append("<div class=\"arc ").append(head == 0 ? "root" : word < head ? "left" : "right");
    out.append("\" style=\"grid-column:").append(left).append('/').append(right);
    out.append(";--level:").append(level).append(";--lane:").append(lane);
    out.append("\" data-word=\"").append(word).append("\" data-head=\"").append(head);
    tree.probability(word)
        .ifPresent(p -> out.append("\" data-percent=\"").append(Math.round(100 * p)));
    Html.escape(out.append("\" data-label=\""), tree.relation(word)).append("\">");
    Html.term(out, tree.relation(word)).append("</div>\n");
  }

  private static String colorOf(Tag tag) {
    if (tag.isNominal()) {
      return "nominal";
    }
    if (tag.isPredicate()) {
      return "predicate";
    }
    return tag.isParticle() ? "particle" : tag.isEnding() ? "ending" : "other";
  }
}
