package org.madinlp.dependency.neural;

import java.util.ArrayList;
import java.util.List;
import org.madinlp.learn.BiLstm;
import org.madinlp.learn.ModelReader;
import org.madinlp.learn.ModelWriter;
import org.madinlp.learn.Signal;
import org.madinlp.learn.WordRows;

/** One encoder, and a scorer for each scheme. Only training changes its weights. */
record Network(Encoder encoder, List<SchemeModel> schemes) {
  SchemeModel scheme(String name) {
    for (SchemeModel scheme : schemes) {
      if (scheme.name().equals(name)) {
        return scheme;
      }
    }
    throw new IllegalArgumentException("the model has no scheme " + name);
  }

  /** The scores of sentences whose words are numbered through them all. */
  Scorer.Scores score(List<List<ParserWord>> sentences, String name, WordRows remembered) {
    SchemeModel scheme = scheme(name);
    Signal encoded = encoder.encode(sentences, scheme.treebank(), remembered);
    return scheme.scorer().apply(encoded);
  }

  /** Whether both have the same schemes with the same labels, so that their scores can be added. */
  boolean agreesWith(Network other) {
    return labelNames().equals(other.labelNames());
  }

  private List<List<Object>> labelNames() {
    return schemes.stream()
        .map(scheme -> List.<Object>of(scheme.name(), scheme.labels().names()))
        .toList();
  }

  int multiplyAdds(String name) {
    Scorer scorer = scheme(name).scorer();
    return encoder.layers().stream().mapToInt(BiLstm::multiplyAdds).sum()
        + scorer.roles().multiplyAdds()
        + scorer.query().multiplyAdds()
        + scorer.labeller().multiplyAdds();
  }

  void write(ModelWriter out) {
    encoder.write(out);
    out.writeInt(schemes.size());
    schemes.forEach(scheme -> scheme.write(out));
  }

  static Network read(ModelReader in) {
    Encoder encoder = Encoder.read(in);
    List<SchemeModel> schemes = new ArrayList<>();
    for (int count = in.readCount(Integer.BYTES); count > 0; count--) {
      schemes.add(SchemeModel.read(in, encoder));
    }
    in.require(!schemes.isEmpty(), "it has no scheme");
    return new Network(encoder, List.copyOf(schemes));
  }
}
