package org.madinlp.constituency.pcfg;

import java.util.Set;
import org.madinlp.constituency.NullElements;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;

/**
 * What a parser must know about its training trees besides their rules.
 *
 * @param wordsArePhrases whether each word was a phrase of its leaves, as in Sejong-style trees
 * @param choosesTags whether the given tags are ignored
 */
public record TreeConventions(boolean wordsArePhrases, boolean choosesTags, NullElements nulls) {
  void write(ModelWriter out) {
    out.writeInt(wordsArePhrases ? 1 : 0);
    out.writeInt(choosesTags ? 1 : 0);
    out.writeStrings(nulls.kept().stream().sorted().toList());
    out.writeStrings(nulls.marked().stream().sorted().toList());
  }

  static TreeConventions read(ModelReader in) {
    return new TreeConventions(
        in.readInt() != 0,
        in.readInt() != 0,
        new NullElements(Set.copyOf(in.readStrings()), Set.copyOf(in.readStrings())));
  }
}
