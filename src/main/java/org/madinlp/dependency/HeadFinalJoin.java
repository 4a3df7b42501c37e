package org.madinlp.dependency;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.madinlp.dependency.SentenceParts.Kind;
import org.madinlp.dependency.SentenceParts.Part;
import org.madinlp.sentence.DependencyTree;
import org.madinlp.sentence.Eojeol;
import org.madinlp.sentence.EojeolArcs;
import org.madinlp.sentence.Sentence;

/**
 * Joins the head-final trees of {@link SentenceParts} as KLUE does. In 어제 간 식당(역 앞)은, the modifier
 * 간 goes to the eojeol with the noun, that goes into the parenthesis, and the eojeol that closes it
 * has the noun's arc. A heading or a form of address goes to the root.
 */
final class HeadFinalJoin {
  private final List<Eojeol> eojeols;

  /** For each token of the whole sentence, the index of its eojeol. */
  private final int[] eojeolOf;

  private final int[] heads;
  private final String[] relations;
  private final float[] probabilities;

  private HeadFinalJoin(Sentence whole) {
    eojeols = whole.eojeols();
    eojeolOf = new int[whole.tokens().size()];
    for (int eojeol = 0, token = 0; eojeol < eojeols.size(); eojeol++) {
      int end = token + eojeols.get(eojeol).tokens().size();
      Arrays.fill(eojeolOf, token, end, eojeol);
      token = end;
    }
    heads = new int[eojeols.size()];
    relations = new String[eojeols.size()];
    probabilities = new float[eojeols.size()];
  }

  static Sentence join(Sentence whole, List<Part> parts, Iterator<Sentence> parsed) {
    HeadFinalJoin join = new HeadFinalJoin(whole);
    parts.forEach(part -> join.add(part, parsed.next()));
    return whole.withDependencies(EojeolArcs.spread(join.eojeols, join.tree()));
  }

  private void add(Part part, Sentence parsed) {
    List<Eojeol> words = parsed.eojeols();
    int[] firsts = new int[words.size()];
    int[] lasts = new int[words.size()];
    for (int word = 0, token = 0; word < words.size(); word++) {
      firsts[word] = eojeolOf[part.places().get(token).token()];
      token += words.get(word).tokens().size();
      lasts[word] = eojeolOf[part.places().get(token - 1).last()];
    }
    DependencyTree tree = EojeolArcs.fold(parsed);
    for (int word = 0; word < words.size(); word++) {
      int eojeol = lasts[word];
      // An eojeol that several parts share has the arc of the outermost, which comes first.
      if (relations[eojeol] == null) {
        int head = tree.head(word + 1);
        heads[eojeol] = head > 0 ? firsts[head - 1] + 1 : headOfRoot(part.kind(), eojeol);
        relations[eojeol] = tree.relation(word + 1);
        probabilities[eojeol] = (float) tree.probability(word + 1).orElse(1);
      }
    }
  }

  private int headOfRoot(Kind kind, int eojeol) {
    return switch (kind) {
      case MAIN -> 0;
      case HEADING, ADDRESS -> eojeols.size();
      case PARENTHESIS -> eojeol + 2;
    };
  }

  private DependencyTree tree() {
    // A space after an opening bracket leaves an eojeol in no part.
    for (int eojeol = heads.length - 2; eojeol >= 0; eojeol--) {
      if (relations[eojeol] == null) {
        heads[eojeol] = eojeol + 2;
        relations[eojeol] = relations[eojeol + 1];
        probabilities[eojeol] = 1;
      }
    }
    return DependencyTree.of(heads, Arrays.asList(relations)).withProbabilities(probabilities);
  }
}
