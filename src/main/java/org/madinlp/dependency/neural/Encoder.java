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

/** The part of the network that all schemes share: from features to each word in its context. */
record Encoder(FeatureTable features, Embeddings embeddings, List<BiLstm> layers) {
  int outputs() {
    return layers.get(layers.size() - 1).outputs();
  }

  /** Encodes one sentence in the manner of a treebank, given as the id of its feature. */
  Signal encode(List<Word> words, int treebank) {
    int[][] ids = new int[words.size()][];
    for (int i = 0; i < ids.length; i++) {
      int[] own = features.idsOf(WordFeatures.of(words.get(i)));
      ids[i] = Arrays.copyOf(own, own.length + 1);
      ids[i][own.length] = treebank;
    }
    return encode(ids, new int[] {ids.length}, null);
  }

  /** Encodes sentences of the given lengths, laid end to end. */
  Signal encode(int[][] featuresOfWords, int[] lengths, @Nullable Tape tape) {
    Signal signal = embeddings.apply(featuresOfWords, tape).withDropout();
    for (BiLstm layer : layers) {
      signal = layer.apply(signal, lengths).withDropout();
    }
    return signal;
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
