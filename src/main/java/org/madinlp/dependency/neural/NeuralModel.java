package org.madinlp.dependency.neural;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.madinlp.learn.BiLstm;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.ModelReader;
import org.madinlp.text.Internal;
import org.madinlp.text.Source;

/** A trained network: one encoder, and a scorer for each scheme. Immutable once trained. */
@Internal
public final class NeuralModel {
  /** The file format. */
  public static final ModelFormat FORMAT = new ModelFormat("neural parser", 1);

  private final Encoder encoder;
  private final List<SchemeModel> schemes;

  NeuralModel(Encoder encoder, List<SchemeModel> schemes) {
    this.encoder = encoder;
    this.schemes = List.copyOf(schemes);
  }

  /**
   * Reads a model.
   *
   * @throws org.madinlp.text.BadInputException if it is missing, damaged or of another kind
   */
  public static NeuralModel load(Source source) {
    return FORMAT.read(source, NeuralModel::read);
  }

  /** Writes the model atomically. */
  public void save(Path file) {
    FORMAT.write(
        file,
        out -> {
          encoder.write(out);
          out.writeInt(schemes.size());
          schemes.forEach(scheme -> scheme.write(out));
        });
  }

  /** The names of the schemes, in the order of their training sets. */
  public List<String> schemes() {
    return schemes.stream().map(SchemeModel::name).toList();
  }

  /** The parser of one of {@link #schemes()}. */
  public NeuralParser parser(String scheme) {
    return new NeuralParser(new Decoder(encoder, scheme(scheme)));
  }

  /** The multiply-adds of a scheme's weight matrices for one word, for the benchmark. */
  public int multiplyAdds(String scheme) {
    Scorer scorer = scheme(scheme).scorer();
    return encoder.layers().stream().mapToInt(BiLstm::multiplyAdds).sum()
        + scorer.roles().multiplyAdds()
        + scorer.query().multiplyAdds()
        + scorer.labeller().multiplyAdds();
  }

  Encoder encoder() {
    return encoder;
  }

  SchemeModel scheme(String name) {
    for (SchemeModel scheme : schemes) {
      if (scheme.name().equals(name)) {
        return scheme;
      }
    }
    throw new IllegalArgumentException("the model has no scheme " + name);
  }

  private static NeuralModel read(ModelReader in) {
    Encoder encoder = Encoder.read(in);
    List<SchemeModel> schemes = new ArrayList<>();
    for (int count = in.readCount(Integer.BYTES); count > 0; count--) {
      schemes.add(SchemeModel.read(in, encoder));
    }
    in.require(!schemes.isEmpty(), "it has no scheme");
    return new NeuralModel(encoder, schemes);
  }
}
