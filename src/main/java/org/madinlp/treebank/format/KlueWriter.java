package org.madinlp.treebank.format;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Tag;
import org.madinlp.sentence.Token;

/** Writes KLUE-DP: a row an eojeol, with the arcs of its tokens folded into one. */
public final class KlueWriter {
  private KlueWriter() {}

  /**
   * Appends a sentence and the blank line after it. A layer that it lacks is written as {@code _}.
   *
   * @param defaultId the name in the comment if the sentence has none of its own
   * @param refined whether to write the refined morphemes and not the fine ones
   */
  public static void append(
      StringBuilder out, Sentence sentence, String defaultId, boolean refined) {
    Cells.append(out.append("## "), sentence.id().orElse(defaultId)).append('\t');
    Cells.append(out, PlainText.of(sentence)).append('\n');
    DependencyTree tree = sentence.dependencies().isPresent() ? EojeolArcs.fold(sentence) : null;
    int word = 0;
    for (Eojeol eojeol : sentence.eojeols()) {
      out.append(++word).append('\t');
      for (Token token : eojeol.tokens()) {
        Cells.append(out, PlainText.of(token));
      }
      appendMorphology(out.append('\t'), morphemes(eojeol.tokens(), refined));
      if (tree == null) {
        out.append("\t_\t_\n");
      } else {
        out.append('\t').append(tree.head(word)).append('\t');
        Cells.append(out, tree.relation(word)).append('\n');
      }
    }
    out.append('\n');
  }

  /** A token without morphemes is NA if others of its eojeol have some. */
  private static List<Morpheme> morphemes(List<Token> tokens, boolean refined) {
    if (tokens.size() == 1) {
      return refined ? tokens.get(0).refined() : tokens.get(0).morphemes();
    }
    List<Morpheme> all = new ArrayList<>();
    boolean analysed = false;
    for (Token token : tokens) {
      if (token.morphemes().isEmpty()) {
        all.add(new Morpheme(token.text(), Tag.NA, token.begin(), token.end()));
      } else {
        all.addAll(refined ? token.refined() : token.morphemes());
        analysed = true;
      }
    }
    return analysed ? all : List.of();
  }

  private static void appendMorphology(StringBuilder out, List<Morpheme> morphemes) {
    if (morphemes.isEmpty()) {
      out.append("_\t_");
      return;
    }
    for (int i = 0; i < morphemes.size(); i++) {
      String form = morphemes.get(i).form();
      int begin = out.length();
      // A space separates morphemes here, so one inside a form (a user's entry) has to go.
      for (int j = 0; j < form.length(); j++) {
        char c = form.charAt(j);
        if (c > ' ' && c != '\u0085' && !Character.isSpaceChar(c)) {
          out.append(c);
        }
      }
      out.append(out.length() == begin ? WordLine.BLANK : "");
      out.append(i + 1 < morphemes.size() ? ' ' : '\t');
    }
    Cells.appendTags(out, morphemes);
  }
}
