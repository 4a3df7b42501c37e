package org.madinlp.entity;

import java.util.Arrays;
import org.madinlp.learn.Embeddings;
import org.madinlp.learn.Matrices;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;

/** A vector for each of some feature keys. Only training changes them. */
public final class KeyedVectors {
  final KeyIndex index;
  final Embeddings vectors;

  KeyedVectors(KeyIndex index, Embeddings vectors) {
    this.index = index;
    this.vectors = vectors;
  }

  /** Vectors of zeros, with one key that no feature has, since there must be some. */
  static KeyedVectors empty(int width) {
    return new KeyedVectors(KeyIndex.of(new int[1]), new Embeddings(Matrices.zeros(1, width)));
  }

  /** A copy that can be trained, with more keys and perhaps wider. What is new is zero. */
  KeyedVectors extended(int[] keys, int width) {
    KeyIndex all = KeyIndex.of(index.keys());
    Arrays.stream(keys).forEach(all::add);
    float[][] rows = new float[all.size()][];
    Arrays.setAll(
        rows, id -> id < index.size() ? Arrays.copyOf(vectors.view(id), width) : new float[width]);
    return new KeyedVectors(all, new Embeddings(rows));
  }

  void write(ModelWriter out) {
    out.writeInts(index.keys());
    vectors.write(out);
  }

  static KeyedVectors read(ModelReader in) {
    KeyedVectors read = new KeyedVectors(KeyIndex.of(in.readInts()), Embeddings.read(in));
    in.require(read.index.size() == read.vectors.size(), "a feature has no vector");
    return read;
  }
}
