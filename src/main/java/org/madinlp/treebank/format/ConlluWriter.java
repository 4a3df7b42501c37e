package org.madinlp.treebank.format;

import java.util.List;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Morpheme;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

/** Writes CoNLL-U: a row a token, morphemes joined by {@code +} in LEMMA, their tags in XPOS. */
public final class ConlluWriter {
  private ConlluWriter() {}

  /**
   * Appends a sentence and the blank line after it. A layer that it lacks is written as {@code _}.
   *
   * @param defaultId the {@code sent_id} if the sentence has no name of its own
   * @param refined whether to write the refined morphemes and not the fine ones
   */
  public static void append(
      StringBuilder out, Sentence sentence, String defaultId, boolean refined) {
    Cells.append(out.append("# sent_id = "), sentence.id().orElse(defaultId));
    Cells.append(out.append("\n# text = "), PlainText.of(sentence)).append('\n');
    sentence.phrases().ifPresent(tree -> out.append("# phrases = ").append(tree).append('\n'));
    List<Token> tokens = sentence.tokens();
    DependencyTree tree = sentence.dependencies().orElse(null);
    for (int word = 1; word <= tokens.size(); word++) {
      Token token = tokens.get(word - 1);
      Cells.append(out.append(word).append('\t'), PlainText.of(token)).append('\t');
      appendMorphology(out, refined ? token.refined() : token.morphemes(), token.upos());
      if (tree == null) {
        out.append("\t_\t_\t_");
      } else {
        Cells.append(out.append("\t_\t").append(tree.head(word)).append('\t'), tree.relation(word));
      }
      boolean touches = word < tokens.size() && tokens.get(word).begin() == token.end();
      out.append(touches ? "\t_\tSpaceAfter=No\n" : "\t_\t_\n");
    }
    out.append('\n');
  }

  private static void appendMorphology(StringBuilder out, List<Morpheme> morphemes, String upos) {
    if (morphemes.isEmpty()) {
      Cells.append(out.append("_\t"), upos.equals("X") ? WordLine.BLANK : upos).append("\t_");
      return;
    }
    for (int i = 0; i < morphemes.size(); i++) {
      if (i > 0) {
        out.append('+');
      }
      Cells.append(out, morphemes.get(i).form());
    }
    Cells.append(out.append('\t'), upos).append('\t');
    Cells.appendTags(out, morphemes);
  }
}
