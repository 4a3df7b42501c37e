package org.madinlp.cli.train;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.madinlp.cli.common.EncodingOption;
import org.madinlp.text.ProtectedFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that every {@code madi train} subcommand has. */
final class TrainingOptions {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "MODEL",
      description = "The model file to write.")
  private Path output = Path.of("");

  @Option(
      names = "--dev",
      paramLabel = "FILE",
      description = "Held-out data to report scores on. May be repeated.")
  private List<Path> dev = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed and data give the same model. Default: ${DEFAULT-VALUE}.")
  private long seed = 1;

  @Mixin private EncodingOption encoding = new EncodingOption();

  /**
   * Where the model goes. Ask before training, so that a bad place is refused at once.
   *
   * @param inputs the files that training reads, none of which may be overwritten
   */
  Path output(List<Path> inputs) {
    List<Path> all = new ArrayList<>(inputs);
    all.addAll(dev);
    new ProtectedFiles(all).requireWritable(output);
    return output;
  }

  List<Path> dev() {
    return dev;
  }

  long seed() {
    return seed;
  }

  /** The encoding that the user named, or null to detect it. */
  @Nullable Charset encoding() {
    return encoding.charset();
  }
}
