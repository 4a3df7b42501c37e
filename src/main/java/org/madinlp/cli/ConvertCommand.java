package org.madinlp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.EncodingOption;
import org.madinlp.cli.common.UsageException;
import org.madinlp.text.AtomicFile;
import org.madinlp.text.ProtectedFiles;
import org.madinlp.text.Rereadable;
import org.madinlp.text.Source;
import org.madinlp.treebank.convert.Conversion;
import org.madinlp.treebank.convert.Conversion.Conventions;
import org.madinlp.treebank.convert.PhraseConversion;
import org.madinlp.treebank.format.BracketNotation;
import org.madinlp.treebank.format.BracketReader;
import org.madinlp.treebank.format.TreebankFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code madi convert}. */
@Command(name = "convert", description = "Converts a treebank to another format or conventions.")
final class ConvertCommand implements Runnable {
  private enum Format {
    KLUE(TreebankFormat.KLUE, null),
    CONLLU(TreebankFormat.CONLLU, null),
    PENN(null, BracketNotation.PENN),
    KTB(null, BracketNotation.KTB),
    SEJONG(null, BracketNotation.SEJONG);

    private final @Nullable TreebankFormat columns;
    private final @Nullable BracketNotation brackets;

    Format(@Nullable TreebankFormat columns, @Nullable BracketNotation brackets) {
      this.columns = columns;
      this.brackets = brackets;
    }
  }

  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A KLUE-DP, CoNLL-U or bracket file. Default: standard input.")
  private @Nullable Path input;

  @Option(
      names = "--format",
      paramLabel = "klue|conllu|penn|ktb|sejong",
      description = "Format to write. Default: that of the input, or penn for any brackets.")
  private @Nullable Format format;

  @Option(
      names = "--head-final",
      description = "Turn UD trees into head-final ones with Sejong labels and tags, as in KLUE.")
  private boolean headFinal;

  @Option(
      names = "--update-kaist",
      description = "Bring the 2018 KAIST trees to the conventions of the current UD Korean-Kaist.")
  private boolean updateKaist;

  @Option(
      names = "--update-gsd",
      description = "Bring the 2022 UD Korean-GSD to the conventions of the current release.")
  private boolean updateGsd;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "File to write. Default: standard output.")
  private @Nullable Path output;

  @Mixin private final EncodingOption encoding = new EncodingOption();

  ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    if (Stream.of(headFinal, updateKaist, updateGsd).filter(Boolean::booleanValue).count() > 1) {
      throw new UsageException("--head-final, --update-kaist and --update-gsd exclude each other");
    }
    if (output == null) {
      convert(console.out());
      return;
    }
    new ProtectedFiles(input == null ? List.of() : List.of(input)).requireWritable(output);
    AtomicFile.write(
        output,
        out -> {
          try {
            convert(out);
          } catch (UncheckedIOException e) {
            throw e.getCause();
          }
        });
  }

  private void convert(OutputStream out) {
    Source source = Rereadable.twice(input == null ? console.in() : Source.of(input));
    boolean hasBrackets = BracketReader.recognizes(source, encoding.charset());
    if (!hasBrackets && (format == null || format.brackets == null)) {
      new Conversion(format == null ? null : format.columns, conventions())
          .run(source, encoding.charset(), console::report, text -> write(out, text));
    } else if (updateKaist || updateGsd) {
      throw new UsageException(
          "--update-kaist and --update-gsd are for dependencies, not brackets");
    } else {
      Format target = format == null ? Format.PENN : format;
      new PhraseConversion(target.brackets, target.columns)
          .run(source, hasBrackets, encoding.charset(), console::report, text -> write(out, text));
    }
  }

  private Conventions conventions() {
    if (updateKaist || updateGsd) {
      return updateKaist ? Conventions.CURRENT_KAIST : Conventions.CURRENT_GSD;
    }
    return headFinal ? Conventions.HEAD_FINAL : Conventions.SAME;
  }

  private static void write(OutputStream out, String text) {
    try {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
