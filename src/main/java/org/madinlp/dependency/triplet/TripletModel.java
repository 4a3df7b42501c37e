package org.madinlp.dependency.triplet;

import java.nio.file.Path;
import org.madinlp.dependency.ArcLabeler;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.text.Source;

/**
 * A trained parser of either {@link Method}, with the rules that it was trained under. Immutable.
 */
public final class TripletModel {
  final Method method;
  final FeatureSet features;
  final CandidateRules rules;
  final float[] weights;
  final ArcLabeler labeler;

  TripletModel(
      Method method,
      FeatureSet features,
      CandidateRules rules,
      float[] weights,
      ArcLabeler labeler) {
    this.method = method;
    this.features = features;
    this.rules = rules;
    this.weights = weights;
    this.labeler = labeler;
  }

  static TripletModel load(Source source, Method method) {
    return method.format().read(source, in -> read(in, method, source.name()));
  }

  public void save(Path file) {
    method.format().write(file, this::write);
  }

  private void write(ModelWriter out) {
    out.writeString(features.name());
    rules.write(out);
    out.writeRoundedFloats(weights);
    labeler.write(out);
  }

  private static TripletModel read(ModelReader in, Method method, String name) {
    FeatureSet features = FeatureSet.valueOf(in.readString());
    CandidateRules rules = CandidateRules.read(in, name);
    float[] weights = in.readRoundedFloats();
    in.require(weights.length == HeadChoice.WEIGHTS, "it has the wrong number of weights");
    return new TripletModel(method, features, rules, weights, ArcLabeler.read(in));
  }
}
