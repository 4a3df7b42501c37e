package org.madinlp.dependency.neural;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.madinlp.learn.JitWarmUp;
import org.madinlp.learn.ModelFormat;
import org.madinlp.learn.ModelReader;
import org.madinlp.text.Source;

/** A trained network, or several whose scores are averaged. Immutable once trained. */
public final class NeuralModel {
  /** The file format. */
  public static final ModelFormat FORMAT = new ModelFormat("neural parser", 1);

  private final List<Network> networks;

  NeuralModel(List<Network> networks) {
    this.networks = List.copyOf(networks);
  }

  /**
   * Reads a model.
   *
   * @throws org.madinlp.text.BadInputException if it is missing, damaged or of another kind
   */
  public static NeuralModel load(Source source) {
    JitWarmUp.run();
    return FORMAT.read(source, NeuralModel::read);
  }

  /** Writes the model atomically. */
  public void save(Path file) {
    FORMAT.write(file, out -> networks.forEach(network -> network.write(out)));
  }

  /** The names of the schemes, in the order of their training sets. */
  public List<String> schemes() {
    return networks.get(0).schemes().stream().map(SchemeModel::name).toList();
  }

  /** The parser of one of {@link #schemes()}. */
  public NeuralParser parser(String scheme) {
    return new NeuralParser(new Decoder(networks, networks.get(0).scheme(scheme)));
  }

  /** The multiply-adds of a scheme's weight matrices for one word, for the benchmark. */
  public int multiplyAdds(String scheme) {
    return networks.stream().mapToInt(network -> network.multiplyAdds(scheme)).sum();
  }

  List<Network> networks() {
    return networks;
  }

  private static NeuralModel read(ModelReader in) {
    List<Network> networks = new ArrayList<>();
    do {
      Network network = Network.read(in);
      in.require(networks.stream().allMatch(network::agreesWith), "its networks differ in labels");
      networks.add(network);
    } while (!in.atEnd());
    return new NeuralModel(networks);
  }
}
