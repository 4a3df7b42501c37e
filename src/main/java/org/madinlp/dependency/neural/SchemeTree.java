package org.madinlp.dependency.neural;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;
import org.madinlp.sentence.Token;

/**
 * A parsed sentence's tree and tags over the words of a scheme.
 *
 * @param fitsScheme false if the scheme is head-final and the tree is not
 */
record SchemeTree(DependencyTree arcs, List<String> tags, boolean fitsScheme) {
  static SchemeTree of(Sentence sentence, String scheme) {
    if (!SchemeModel.isHeadFinal(scheme)) {
      List<String> tags = sentence.tokens().stream().map(Token::upos).toList();
      return new SchemeTree(sentence.dependencies().orElseThrow(), tags, true);
    }
    DependencyTree arcs = EojeolArcs.fold(sentence);
    return new SchemeTree(
        arcs,
        Collections.nCopies(arcs.size(), Labels.NO_TAG),
        IntStream.range(1, arcs.size()).allMatch(word -> arcs.head(word) > word));
  }
}
