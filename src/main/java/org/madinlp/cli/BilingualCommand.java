package org.madinlp.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.madinlp.Madi;
import org.madinlp.PairParser;
import org.madinlp.bilingual.LinkSet;
import org.madinlp.bilingual.PairReader;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.EncodingOption;
import org.madinlp.cli.common.PipelineFlags;
import org.madinlp.format.html.PairPage;
import org.madinlp.format.writer.PairJsonWriter;
import org.madinlp.format.writer.PairWriter;
import org.madinlp.models.PipelineOption;
import org.madinlp.text.BadInputException;
import org.madinlp.text.ProtectedFiles;
import org.madinlp.text.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code madi bilingual}: streams pairs of sentences through a {@link PairParser}. */
@Command(
    name = "bilingual",
    description = "Parses Korean sentences with their English translations, and aligns them.")
final class BilingualCommand implements Callable<Integer> {
  enum Format {
    JSON,
    HTML
  }

  private final Console console;

  @Parameters(
      paramLabel = "PAIRS",
      arity = "0..1",
      description = "TSV or CSV with Korean and English, or TMX. Default: standard input.")
  private @Nullable Path input;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "json|html",
      description = "A JSON line for each pair (default), or one page.")
  private Format format = Format.JSON;

  @Option(
      names = "--links",
      paramLabel = "SET",
      description = "The word links to choose from: intersection (default) or union.")
  private LinkSet links = LinkSet.INTERSECTION;

  @Option(
      names = "--head-span-filter",
      description = "Keep only Korean phrases that match an English head with its dependents.")
  private boolean headSpanFilter;

  @Mixin private final EncodingOption encoding = new EncodingOption();
  @Mixin private final PipelineFlags morphology;

  @Option(names = "--english-model", paramLabel = "MODEL", description = "Your own English parser.")
  private @Nullable String englishModel;

  @Option(names = "--grammar-model", paramLabel = "MODEL", description = "Your own Korean grammar.")
  private @Nullable String grammarModel;

  @Option(
      names = "--translation-model",
      paramLabel = "MODEL",
      description = "Your own word alignment.")
  private @Nullable String translationModel;

  private int status = Main.OK;

  BilingualCommand(Console console) {
    this.console = console;
    this.morphology = new PipelineFlags(PipelineOption.Scope.MORPHOLOGY, console::report);
  }

  @Override
  public Integer call() {
    boolean isPiped = input == null || input.toString().equals("-");
    Source source = input == null || isPiped ? console.in() : Source.of(input);
    if (input != null && !isPiped) {
      console.outFile().ifPresent(new ProtectedFiles(List.of(input))::requireWritable);
    }
    PairParser parser = parser();
    PairWriter writer =
        format == Format.HTML
            ? new PairPage(console.out(), source.name())
            : new PairJsonWriter(console.printer());
    try {
      PairReader.read(
          source,
          encoding.charset(),
          pair -> writer.write(pair, parser.parse(pair.korean(), pair.english())),
          fault -> report(fault, writer));
    } catch (BadInputException e) {
      report(e, writer);
    }
    writer.finish();
    return status;
  }

  private PairParser parser() {
    PairParser.Builder builder =
        PairParser.builder()
            .korean(morphology.build(Madi.Stage.MORPH, null))
            .links(links)
            .headSpanFilter(headSpanFilter);
    Optional.ofNullable(englishModel).ifPresent(builder::englishModel);
    Optional.ofNullable(grammarModel).ifPresent(builder::grammarModel);
    Optional.ofNullable(translationModel).ifPresent(builder::translationModel);
    return builder.build();
  }

  private void report(BadInputException fault, PairWriter writer) {
    String message = String.valueOf(fault.getMessage());
    console.report(message);
    writer.note(message);
    status = Main.BAD_INPUT;
  }
}
