package org.madinlp.uima.cas;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.NC;
import java.util.List;
import org.madinlp.sentence.NounPhrase;

/** Writes noun phrases as DKPro's noun chunks. */
public final class ChunkWriter {
  private ChunkWriter() {}

  public static void add(CasSentence view, List<NounPhrase> phrases) {
    for (NounPhrase phrase : phrases) {
      NC chunk = new NC(view.jcas(), phrase.begin(), phrase.end());
      chunk.setChunkValue("NP");
      chunk.addToIndexes();
    }
  }
}
