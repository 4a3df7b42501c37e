package org.madinlp.uima;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.util.List;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.madinlp.entity.NounChunker;
import org.madinlp.uima.cas.CasSentence;
import org.madinlp.uima.cas.ChunkWriter;
import org.madinlp.uima.cas.Layers;
import org.madinlp.uima.cas.MorphologyReader;
import org.madinlp.uima.cas.TypeNames;

/**
 * Writes a Chunk for each base noun phrase, without its last particle, so that a chunk may end
 * inside a token. It needs no parser, and replaces earlier chunks.
 */
@ResourceMetaData(name = "Madi Korean Chunker")
@LanguageCapability("ko")
@TypeCapability(
    inputs = {TypeNames.SENTENCE, TypeNames.TOKEN, TypeNames.MORPHEME},
    outputs = TypeNames.CHUNK)
public final class KoreanChunker extends KoreanAnnotator {
  @Override
  void load() {}

  @Override
  void annotate(JCas jcas) {
    List<CasSentence> views = CasSentence.all(jcas);
    if (views.isEmpty()) {
      return;
    }
    MorphologyReader morphology = new MorphologyReader(jcas, views);
    Layers.clear(jcas, Chunk.class, views);
    for (CasSentence view : views) {
      ChunkWriter.add(view, NounChunker.chunk(morphology.read(view)).nounPhrases().orElseThrow());
    }
  }
}
