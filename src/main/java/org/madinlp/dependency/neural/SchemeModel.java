package org.madinlp.dependency.neural;

import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;

/**
 * The part of a model that belongs to one annotation scheme.
 *
 * @param treebank the id of the feature of the treebank whose conventions the parser follows
 */
record SchemeModel(String name, int treebank, Labels labels, Scorer scorer) {
  /** Whether trees are head-final and over eojeols, rather than of any shape and over tokens. */
  static boolean isHeadFinal(String name) {
    return name.equals(NeuralParser.SEJONG);
  }

  /** The first of the words that may head a word; they run to the end of the sentence. */
  int firstCandidate(int word, int size) {
    return isHeadFinal(name) ? Math.min(word + 1, size - 1) : 0;
  }

  void write(ModelWriter out) {
    out.writeString(name);
    out.writeInt(treebank);
    labels.write(out);
    scorer.write(out);
  }

  static SchemeModel read(ModelReader in, Encoder encoder) {
    SchemeModel scheme =
        new SchemeModel(in.readString(), in.readInt(), Labels.read(in), Scorer.read(in));
    in.require(
        scheme.treebank >= 0
            && scheme.treebank < encoder.features().size()
            && scheme.scorer.roles().inputs() == encoder.outputs()
            && scheme.scorer.labeller().outputs() == scheme.labels.size(),
        "a scheme does not fit the encoder");
    return scheme;
  }
}
