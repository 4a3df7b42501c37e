package org.madinlp.cli.common;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --encoding} of every command that reads text. */
public final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Encoding of the input. Default: detected among UTF-8, UTF-16 and CP949.")
  private @Nullable Charset charset;

  /** The encoding that the user named, or null to detect it. */
  public @Nullable Charset charset() {
    return charset;
  }
}
