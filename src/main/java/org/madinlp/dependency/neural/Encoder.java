package org.madinlp.dependency.neural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.learn.BiLstm;
import org.madinlp.learn.Embeddings;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.learn.Signal;
import org.madinlp.learn.Tape;
import org.madinlp.learn.WordRows;
import org.madinlp.sentence.Morpheme;

/** The part of the network that all schemes share: from features to each word in its context. */
record Encoder(FeatureTable features, Embeddings embeddings, List<BiLstm> layers) {
  int outputs() {
    return layers.get(layers.size() - 1).outputs();
  }

  /**
   * Encodes sentences in the manner of a treebank, given as the id of its feature.
   *
   * @param remembered what this encoder has computed for earlier words, in that same manner
   */
  Signal encode(List<List<ParserWord>> sentences, int treebank, WordRows remembered) {
    int[] lengths = new int[sentences.size()];
    List<long[]> keys = new ArrayList<>();
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = sentences.get(i).size();
      for (ParserWord word : sentences.get(i)) {
        keys.add(EmbeddingFeatures.of(word));
      }
    }
    return read(
        remembered.of(keys.toArray(long[][]::new), words -> gates(words, treebank)), lengths);
  }

  private Signal gates(long[][] keys, int treebank) {
    int[][] ids = features.idsOf(keys);
    for (int word = 0; word < ids.length; word++) {
      ids[word] = Arrays.copyOf(ids[word], ids[word].length + 1);
      ids[word][ids[word].length - 1] = treebank;
    }
    return gates(ids, null);
  }

  /** Encodes sentences of the given lengths, laid end to end. */
  Signal encode(int[][] featuresOfWords, int[] lengths, @Nullable Tape tape) {
    return read(gates(featuresOfWords, tape), lengths);
  }

  private Signal gates(int[][] featuresOfWords, @Nullable Tape tape) {
    return layers.get(0).gates(embeddings.apply(featuresOfWords, tape).withDropout());
  }

  private Signal read(Signal gates, int[] lengths) {
    Signal signal = layers.get(0).read(gates, lengths).withDropout();
    for (BiLstm layer : layers.subList(1, layers.size())) {
      signal = layer.apply(signal, lengths).withDropout();
    }
    return signal;
  }

  /** The embedding of the stem of a word that has morphemes, or null if it has none. */
  float @Nullable [] stemVector(List<Morpheme> word) {
    int id = features.idOf(EmbeddingFeatures.stem(word));
    return id == FeatureTable.ABSENT ? null : embeddings.view(id);
  }

  void write(ModelWriter out) {
    features.write(out);
    embeddings.write(out);
    out.writeInt(layers.size());
    layers.forEach(layer -> layer.write(out));
  }

  static Encoder read(ModelReader in) {
    FeatureTable features = FeatureTable.read(in);
    Embeddings embeddings = Embeddings.read(in);
    in.require(features.size() == embeddings.size(), "a feature has no embedding");
    List<BiLstm> layers = new ArrayList<>();
    int width = embeddings.width();
    for (int count = in.readCount(Integer.BYTES); count > 0; count--) {
      BiLstm layer = BiLstm.read(in);
      in.require(layer.inputs() == width, "its layers do not fit together");
      width = layer.outputs();
      layers.add(layer);
    }
    return new Encoder(features, embeddings, List.copyOf(layers));
  }
}
