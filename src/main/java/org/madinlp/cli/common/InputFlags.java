package org.madinlp.cli.common;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.madinlp.format.batch.InputFormat;
import org.madinlp.format.batch.InputOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that read users' documents. */
public final class InputFlags {
  @Option(
      names = "--input-format",
      paramLabel = "NAME",
      description =
          "text; lines, where a line end ends a sentence; csv, tsv or jsonl, where a row is a"
              + " document; html; or klue or conllu, whose words and morphemes are kept. Default:"
              + " a table or a page if the file's name or start says so, and else text.")
  private @Nullable InputFormat format;

  @Mixin private TableFlags table = new TableFlags();

  @Mixin private EncodingOption encoding = new EncodingOption();

  /** The encoding that the user named, or null to detect it. */
  public @Nullable Charset charset() {
    return encoding.charset();
  }

  /**
   * What the user chose.
   *
   * @throws UsageException if a column is named of what is no table
   */
  public InputOptions options() {
    return table.inputOptions(format, encoding.charset());
  }
}
