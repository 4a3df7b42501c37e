package org.madinlp.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.madinlp.uima.type.Eojeol;

/** Keeps the eojeols of a CAS true to its tokens, whoever wrote or joined those. */
public final class Eojeols {
  private Eojeols() {}

  /** Makes the eojeols the runs of touching tokens, cut where a sentence starts or ends. */
  public static void update(JCas jcas) {
    List<TextSpan> runs = runsOfTokens(jcas);
    if (!runs.equals(Layers.spans(jcas, Eojeol.class))) {
      Layers.list(jcas, Eojeol.class).forEach(Eojeol::removeFromIndexes);
      runs.forEach(run -> new Eojeol(jcas, run.begin(), run.end()).addToIndexes());
    }
  }

  private static List<TextSpan> runsOfTokens(JCas jcas) {
    BitSet edges = new BitSet();
    for (TextSpan sentence : Layers.spans(jcas, Sentence.class)) {
      edges.set(sentence.begin());
      edges.set(sentence.end());
    }
    List<TextSpan> runs = new ArrayList<>();
    int end = -1;
    for (TextSpan token : Layers.spans(jcas, Token.class)) {
      if (token.begin() > end || (token.begin() == end && edges.get(end))) {
        runs.add(token);
      } else if (token.end() > end) {
        runs.add(new TextSpan(runs.remove(runs.size() - 1).begin(), token.end()));
      }
      end = Math.max(end, token.end());
    }
    return runs;
  }
}
